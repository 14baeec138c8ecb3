# Macaulay2 and Sage. Each runs a script on our algebra, which prints its seconds and then its answer.
Joined := {items, separator} -> JoinStringsWithSeparator(List(items, String), separator);
IsInstalled := program -> Filename(DirectoriesSystemPrograms(), program) <> fail;
RunFrom := words -> rec(seconds := Float(words[1]), result := List(words{[2 .. Length(words)]}, Rat));

# Encodings as polynomials, before the relations reduce them.
Written := function(A, encodings)
  local free;
  free := T.WithOptions(A, rec(relations := []));
  return Joined(List(encodings, x -> ElementOfCDGA(free, x)), ", ");
end;

# In the script S is the free algebra, with generators of degree 1, and newIdeal() gives its ideal.
# The result is fail after `limit` seconds.
Macaulay := function(A, field, script, limit)
  local words;
  words := Peer(StringFormatted("(timeout {} M2 --script /dev/stdin || echo $?)", limit),
    StringFormatted("""
      S = {}[{}, SkewCommutative => {}];
      newIdeal = () -> (use S; ideal({}));
      report = (duration, answer) -> print demark(" ", apply(prepend(duration, answer), toString));
      {}
      """, field, Joined(NamesOfCDGA(A), ","), IsOddInt(DegreesOfCDGA(A)[1]),
      Written(A, OptionsOfCDGA(A).relations), script));
  if words = ["124"] then
    return fail;
  fi;
  Check(Length(words) > 1, "Macaulay2 failed");
  return RunFrom(words);
end;

# A script that times R = call, where A is the algebra over Q. The answer is a list, made from R.
SageScript := function(A, call, answer)
  local order, python;
  # Sage wants ascending degrees.
  order := [1 .. Length(DegreesOfCDGA(A))];
  StableSortBy(order, i -> DegreesOfCDGA(A)[i]);
  python := encodings -> ReplacedString(Written(A, encodings), "^", "**");
  return StringFormatted("""
import time
from sage.all import GradedCommutativeAlgebra, QQ
F = GradedCommutativeAlgebra(QQ, names='{}', degrees={})
globals().update(F.gens_dict())
relations, images = [{}], [{}]
if relations:
    F = F.quotient(F.ideal(relations))
A = F.cdg_algebra(dict((x, F(y)) for x, y in zip(F.gens(), images) if y != 0))
start = time.perf_counter()
R = {}
print(time.perf_counter() - start, *({}), end=' ')
""", Joined(NamesOfCDGA(A){order}, ","), String(List(DegreesOfCDGA(A){order})),
    python(OptionsOfCDGA(A).relations), python(EncodingOfCDGA(A)[2]{order}), call, answer);
end;

Sage := {A, call, answer} -> RunFrom(Peer("sage -python -", SageScript(A, call, answer)));

# The runs of such scripts, in one process, which has warmed up on another.
SageRuns := function(warmUp, scripts)
  local words;
  words := Peer("sage -python -", Concatenation(warmUp, "print()\n",
                                                Joined(scripts, "print(';', end=' ')\n")));
  return List(SplitString(Joined(words, " "), ";"), text -> RunFrom(SplitString(text, "", " ")));
end;

# HAP takes the Lie ring, with the same constants.
LieRing := function(A)
  local differentials, table, brackets, k, term, pair;
  differentials := EncodingOfCDGA(A)[2];
  table := EmptySCTable(Length(differentials), 0, "antisymmetric");
  brackets := List(differentials, x -> List(differentials, y -> []));
  for k in [1 .. Length(differentials)] do
    for term in CDGA_Pairs(differentials[k]) do
      Append(brackets[term[1][1]][term[1][3]], [-term[2], k]);
    od;
  od;
  for pair in Combinations([1 .. Length(differentials)], 2) do
    SetEntrySCTable(table, pair[1], pair[2], brackets[pair[1]][pair[2]]);
  od;
  return LieAlgebraByStructureConstants(Integers, table);
end;

# A row by Against or AtMost, for our seconds and those of peer(), whose answer must be `expected`.
# Returns the peer's seconds, or fail.
Beside := function(program, name, seconds, expected, peer, row, target...)
  if not IsInstalled(program) then
    Row(name, Duration(seconds), "not installed", "", "");
    return fail;
  fi;
  peer := peer();
  if peer = fail then
    return fail;
  fi;
  Check(peer.result = expected, Concatenation(name, " in ", program));
  CallFuncList(row, Concatenation([name, seconds, peer.seconds], target));
  return peer.seconds;
end;

# A row for a run of Timed, beside that call in release 1.1.0, on the algebra A that `make` gives.
AgainstRelease := function(name, run, make, call, target...)
  local words;
  if not IsExistingFile("build/bench/release-1.1.0/bin") then
    Row(name, Duration(run.seconds), "no release to compare", "", "");
    return;
  fi;
  words := Peer("build/bench/release-1.1.0/etc/gap -A -q", StringFormatted("""
    LoadPackage("cdga");; SetPrintFormattingStatus("*stdout*", false);
    F := ReadAsFunction("tst/cases/families.g")();; times := [];;
    repeat A := {}; start := NanosecondsSinceEpoch(); result := {};
      Add(times, NanosecondsSinceEpoch() - start);
    until Length(times) = 5 or Sum(times) > 5 * 10 ^ 9;
    Print(SortedList(times)[QuoInt(Length(times) + 1, 2)], " ",
          Filtered(String(result), c -> c <> ' '), "\n");""", make, call));
  Check(EvalString(words[2]) = run.result, Concatenation(name, " by release 1.1.0"));
  CallFuncList(Against, Concatenation(
    [Concatenation(name, ", and release 1.1.0"), run.seconds, Float(words[1]) / 10 ^ 9], target));
end;
