# Minimal models and cohomology rings beside Sage. Each run starts from a new algebra.
Families := T.Cases("families");
HasSage := Filename(DirectoriesSystemPrograms(), "sage") <> fail;
Counts := {A, top} -> List([1 .. top], n -> Number(DegreesOfCDGA(A), k -> k = n));
Fresh := A -> T.WithOptions(A, rec());

# Sage's time for `call` on the algebra A over Q, and the degrees of the generators of `result`.
Sage := function(A, call, result)
  local free, python, words;
  free := T.WithOptions(A, rec(relations := []));
  python := list -> CDGA_Join(
    List(list, x -> ReplacedString(String(ElementOfCDGA(free, x)), "^", "**")));
  words := Peer("sage -python -", StringFormatted("""
import time
from sage.all import GradedCommutativeAlgebra, QQ
F = GradedCommutativeAlgebra(QQ, names='{}', degrees={})
globals().update(F.gens_dict())
relations, images = [{}], [{}]
if relations:
    F = F.quotient(F.ideal(relations))
A = F.cdg_algebra(dict((x, F(y)) for x, y in zip(F.gens(), images) if y != 0))
start = time.perf_counter()
R = A.{}
print(time.perf_counter() - start, *sorted(x.degree() for x in {}.gens()))
""", JoinStringsWithSeparator(NamesOfCDGA(A), ","), List(DegreesOfCDGA(A)),
    python(OptionsOfCDGA(A).relations), python(EncodingOfCDGA(A)[2]), call, result));
  return rec(seconds := Float(words[1]), degrees := List(words{[2 .. Length(words)]}, Int));
end;

# A row for an action that gives an algebra. Returns Sage's time, or fail.
Beside := function(name, run, target, peer)
  if not HasSage then
    Row(name, Duration(run.seconds), "not installed", "", "");
    return fail;
  fi;
  peer := peer();
  Check(peer.degrees = DegreesOfCDGA(run.result), Concatenation(name, " in Sage"));
  Against(name, run.seconds, peer.seconds, target);
  return peer.seconds;
end;

# The loop space has the series 1 / (1 - b t + t^2). Its logarithm gives the rank of pi_n.
Ranks := function(b, top)
  local traces, n;
  traces := [b, b ^ 2 - 2];
  for n in [3 .. top] do
    traces[n] := b * traces[n - 1] - traces[n - 2];
  od;
  return Concatenation([0], List([1 .. top - 1], n ->
    Sum(DivisorsInt(n), k -> (-1) ^ (n + k) * MoebiusMu(n / k) * traces[k]) / n));
end;

Row("", "CDGA", "Sage", "ratio", "");
A := Families.fourManifold(3, Rationals);
run := Timed({} -> SullivanModel(Fresh(A), 7));
Check(Counts(run.result, 7) = Ranks(3, 7) and IsHomologyIsomorphism(FreeModelMap(run.result), 7),
      "the model of fourManifold(3)");
S := Beside("the model of fourManifold(3) through degree 7", run, 1000,
            {} -> Sage(A, "minimal_model(7)", "R.domain()"));

N := Families.nil(5, Rationals);
run := Timed({} -> HomologyAlgebra(Fresh(N), 5));
Check(Cohomology(run.result, [0 .. 5]) = [1, 4, 9, 15, 20, 22], "the ring of nil(5)");
Beside("the cohomology ring of nil(5) through degree 5", run, 300,
       {} -> Sage(N, "cohomology_algebra(5)", "R"));

run := Timed({} -> SullivanModel(Families.fourManifold(22, Rationals), 5));
Check(Counts(run.result, 5) = Ranks(22, 5), "the model of the K3 surface");
Row("the model of the K3 surface through degree 5", Duration(run.seconds), "", "", CDGA_Join(
  List(Filtered([S], IsFloat), S -> Verdict("twice Sage's first time", run.seconds <= 2 * S))));
PeakMemory("so far", 4);

for ring in [Rationals, Integers] do
  N := Families.nil(6, ring);
  run := Timed({} -> HomologyAlgebra(Fresh(N), 15));
  Check(Cohomology(run.result, [0 .. 15]) = Cohomology(N), "the ring of nil(6)");
  Row(StringFormatted("the ring of nil(6) over {}: {} generators, {} relations", ring,
        Length(DegreesOfCDGA(run.result)), Length(OptionsOfCDGA(run.result).relations)),
      Duration(run.seconds), "", "", "");
od;

# Each call goes on from the last. A degree takes at least twice as long as all before it.
if HasSage then
  A := Fresh(A);
  reached := rec(top := 1, seconds := 0.);
  repeat
    best := ShallowCopy(reached);
    reached.top := reached.top + 1;
    start := NanosecondsSinceEpoch();
    M := SullivanModel(A, reached.top);
    reached.seconds := reached.seconds + Float(NanosecondsSinceEpoch() - start) / 10 ^ 9;
    Check(Counts(M, reached.top) = Ranks(3, reached.top), "the model of fourManifold(3)");
  until 3 * reached.seconds > S;
  if reached.seconds <= S then
    best := reached;
  fi;
  Row(StringFormatted("fourManifold(3) in Sage's time: through degree {}, {} generators", best.top,
                      Sum(Ranks(3, best.top))), Duration(best.seconds), Duration(S), "", "");
fi;
Print("Done\n");
