# Minimal models and cohomology rings beside Sage. Each run starts from a new algebra.
Counts := {A, top} -> List([1 .. top], n -> Number(DegreesOfCDGA(A), k -> k = n));

# A row for a run that gives an algebra, as `result` does in Sage. Returns Sage's time, or fail.
AlgebraRow := {name, run, target, A, call, result} -> Beside("sage", name, run.seconds,
  DegreesOfCDGA(run.result),
  {} -> Sage(A, call, StringFormatted("sorted(x.degree() for x in {}.gens())", result)),
  Against, target);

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
S := AlgebraRow("the model of fourManifold(3) through degree 7", run, 1000,
                A, "A.minimal_model(7)", "R.domain()");

N := Families.nil(5, Rationals);
run := Timed({} -> HomologyAlgebra(Fresh(N), 5));
Check(Cohomology(run.result, [0 .. 5]) = [1, 4, 9, 15, 20, 22], "the ring of nil(5)");
AlgebraRow("the cohomology ring of nil(5) through degree 5", run, 300,
           N, "A.cohomology_algebra(5)", "R");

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
if S <> fail then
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
