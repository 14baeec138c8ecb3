# All jumps of families of Lie algebras, beside Smith forms over Q[t] in Sage. Sage gets each
# coboundary matrix whole, and is not timed for reading it.
Read("tst/random-families.g");
Patience := 10;
Seeded := RandomSource(IsMersenneTwister, 10);

FamilyOf := {entries, parameters} ->
  ChevalleyEilenbergCDGA(Joined(entries, ","), rec(parameters := parameters));

# The graded filiform algebras with a parameter, of dimension 7 to 10.
Filiform := n -> FamilyOf(["0", "0", "12", "13", "14+(2+t)*23", "15+(2+t)*24", "16+(1+t)*25+34",
  "17+t*26+35", "(2t+5)*18+(2t^2+3t-2)*27+(2t+2)*36+3*45",
  "19+(2t^2+t-1)*28+(2t-1)*37+3*46"]{[1 .. n]}, "t");

# A random sum of some of those products, with a parameter in about one coefficient of three.
RandomForm := function(pairs, terms, parameters)
  local coefficient;
  coefficient := {} -> Random(Seeded, [1, -1, 2, 3,
    StringFormatted("({}+{})", Random(Seeded, parameters), Random(Seeded, -3, 3)),
    Random(Seeded, parameters)]);
  return Joined(List([1 .. terms], k -> Concatenation(String(coefficient()), " e^{",
                                                      Joined(Random(Seeded, pairs), ","), "}")), "+");
end;

TwoStep := {n, centre, terms, parameters} -> FamilyOf(Concatenation(
  List([1 .. n - centre], i -> 0),
  List([1 .. centre], i -> RandomForm(Combinations([1 .. n - centre], 2), terms, parameters))),
  parameters);

# The first basis vector acts on the others by a triangular matrix.
Solvable := n -> FamilyOf(Concatenation([0], List([2 .. n], i -> Concatenation(
  RandomForm([[1, i]], 1, ["t"]), "+", RandomForm(List([2 .. i], j -> [1, j]), 2, ["t"])))), "t");

# For each degree the generic dimension, and the number of special values.
Outline := {A, jumps} -> Concatenation(Cohomology(A),
                                       List(jumps, pairs -> Sum(pairs, pair -> Degree(pair[1]))));

SageSmith := function(A)
  local t, matrices, words;
  t := PolynomialRingOfCDGA(CDGA([0], [0], rec(names := "t", ring := Rationals))).1;
  matrices := List([0 .. Length(DegreesOfCDGA(A)) - 1], n -> T.MatrixOfFamily(A, n, t));
  words := Peer("sage -python -", StringFormatted("""
import time
from sage.all import QQ, matrix, prod, sage_eval
from cysignals.alarm import alarm, AlarmInterrupt
R = QQ['t']
matrices = [matrix(R, rows) for rows in sage_eval('{}', locals=dict(t=R.gen()))]
start = time.perf_counter()
try:
    alarm({})
    divisors = [[]] + [[f for f in M.elementary_divisors() if f] for M in matrices] + [[]]
    both = [a + b for a, b in zip(divisors, divisors[1:])]
    sizes = [M.nrows() for M in matrices] + [1]
    roots = [sum(g.degree() for g, _ in prod(fs, R.one()).factor()) for fs in both]
    print(time.perf_counter() - start, *[n - len(fs) for n, fs in zip(sizes, both)], *roots)
except AlarmInterrupt:
    print('late')
""", String(matrices), Patience));
  if words = ["late"] then
    return fail;
  fi;
  return RunFrom(words);
end;

# Each special value of low degree is checked by the dimensions there.
Jumps := function(name, A, withSage)
  local degrees, run, generic, at, f, peer;
  degrees := [0 .. Length(DegreesOfCDGA(A))];
  run := Timed({} -> HomologyJumps(Fresh(A), degrees));
  generic := Cohomology(SpecializedCDGA(A, 1000003));
  at := f -> ListN(generic, run.result,
                   {n, pairs} -> First(Concatenation(pairs, [[f, n]]), pair -> pair[1] = f)[2]);
  for f in Filtered(Set(Concatenation(run.result), pair -> pair[1]), f -> Degree(f) <= 3) do
    Check(T.DimensionsAtRoot(A, f, degrees) = at(f), name);
  od;
  peer := "";
  if withSage then
    if Beside("sage", name, run.seconds, Outline(A, run.result), {} -> SageSmith(A), Against) <> fail
    then
      return;
    fi;
    peer := StringFormatted("over {} s", Patience);
  fi;
  if Last(degrees) = 10 then
    Row(name, Duration(run.seconds), peer, "", Verdict("1 s", run.seconds <= 1.));
  else
    Row(name, Duration(run.seconds), peer, "", "");
  fi;
end;

Row("all jumps", "CDGA", "Sage", "ratio", "");
Jumps("filiform, dimension 7", Filiform(7), true);
Jumps("filiform, dimension 8", Filiform(8), true);
Jumps("two steps, dimension 7", TwoStep(7, 2, 5, ["t"]), true);
Jumps("solvable, dimension 7", Solvable(7), true);
Jumps("filiform, dimension 10", Filiform(10), true);
Jumps("two steps, dimension 10, sparse", TwoStep(10, 3, 4, ["t"]), true);
Jumps("two steps, dimension 10, dense", TwoStep(10, 3, 12, ["t"]), false);
Jumps("two steps, dimension 10, centre 4", TwoStep(10, 4, 8, ["t"]), false);
Jumps("solvable, dimension 10", Solvable(10), false);
Jumps("two steps, dimension 12, sparse", TwoStep(12, 3, 5, ["t"]), false);

Generic := function(name, A)
  local member;
  member := Cohomology(SpecializedCDGA(A, List([1 .. Length(ParametersOfCDGA(A))], k -> 1009 ^ k + k)));
  Row(name, Duration(TimeChecked(name, {} -> Cohomology(Fresh(A)), member)),
      Duration(TimeChecked(name, {} -> Cohomology(Fresh(A) : proof := false), member)));
end;

Row("generic dimensions", "proved", "at a random point");
Generic("filiform, dimension 10", Filiform(10));
Generic("two steps, dimension 10, 2 parameters", TwoStep(10, 3, 8, ["a", "b"]));
Generic("two steps, dimension 10, 4 parameters", TwoStep(10, 3, 6, ["a", "b", "c", "d"]));
Generic("two steps, dimension 13, 1 parameter", TwoStep(13, 3, 6, ["t"]));
Print("Done\n");
