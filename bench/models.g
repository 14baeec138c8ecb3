ModelBy := {A, method} -> EncodingOfCDGA(HomologicalModel(A, rec(method := method)));

Row("paper's example", "closed", "pruned", "the paper, in 2000");
Perform([1 .. 3], function(i)
  local A;
  A := T.Algebra(T.Cases("models")[i]);
  Row(i, Duration(Timed({} -> ModelBy(A, "closed")).seconds),
      Duration(Timed({} -> ModelBy(A, "pruned")).seconds),
      ["3.57 s", "1574.59 s", "0.93 s"][i]);
end);
tower := T.Algebra(BenchCase("tower 2000"));
Row("tower 2000", Duration(Timed({} -> ModelBy(tower, "closed")).seconds), "", "");

Row("pruned", "time", "surviving words", "ns per word");
costs := List(["tower 20", "tower 30", "tower 36"], function(name)
  local A, run, cost;
  A := T.Algebra(BenchCase(name));
  run := Timed({} -> CDGA_Model("bench", A, "pruned"));
  Check(run.result.model = HomologicalModel(A), name);
  cost := run.seconds * 10 ^ 9 / run.result.surviving;
  Row(name, Duration(run.seconds), run.result.surviving, Rounded(cost));
  return cost;
end);
Row("spread of the cost", Rounded(Maximum(costs) / Minimum(costs)), "",
    Verdict("3", Maximum(costs) <= 3 * Minimum(costs)));

Row("generators", "time", "memory");
sizes := List([1000, 10000], function(count)
  local figures;
  figures := Peer(StringFormatted("etc/gap -A -q -c 'count := {};;' bench/tools.g bench/many.g",
                                  count), "", 600);
  Row(count, Duration(figures[1]), Concatenation(Rounded(figures[2] / 1000), " MB"));
  return figures;
end);
growth := ListN(sizes[2], sizes[1], \/);
Row("growth", Rounded(growth[1]), Rounded(growth[2]), Verdict("15", Maximum(growth) <= 15.));

Row("closed", "terms", "time", "FLINT", "ratio");
Perform([3, 5, 7], function(N)
  local name, A, forms, flint, run;
  name := Concatenation("dense ", String(N));
  A := T.Algebra(BenchCase(name));
  forms := List(EncodingOfCDGA(A)[2]{[7 .. 12]}, x -> Reversed(x{[2, 4 .. 12]}));
  flint := Peer("build/bench/flint_product",
                JoinStringsWithSeparator(List(Flat([N, 6, forms]), String), " "), 600);
  run := Timed({} -> Length(Last(ModelBy(A, "closed")[2])) / 2);
  Check(run.result = Int(flint[2]), name);
  Row(name, run.result, Duration(run.seconds), Duration(flint[1]), Rounded(run.seconds / flint[1]),
      Verdict("3", run.seconds <= 3 * flint[1]));
end);
PeakMemory("dense 7", 2);
Print("Done\n");
