ModelBy := {A, method} -> EncodingOfCDGA(HomologicalModel(A, rec(method := method)));

Row("paper's example", "closed", "pruned", "the paper, in 2000");
Perform([1 .. 3], function(i)
  local case, A, terms, times;
  case := T.Cases("models")[i];
  A := T.Algebra(case);
  terms := model -> List(model, x -> T.Terms(x, Integers));
  times := List(["closed", "pruned"], function(method)
    local run;
    run := Timed({} -> ModelBy(A, method));
    Check(run.result[1] = case.degrees + 1 and terms(run.result[2]) = terms(case.model), case.name);
    return Duration(run.seconds);
  end);
  Row(i, times[1], times[2], ["3.57 s", "1574.59 s", "0.93 s"][i]);
end);

# In a tower each differential is x1 times a polynomial in even generators. Over Q, the model's is
# then the integral of that polynomial along y1, which GAP's own polynomials give.
TowerModel := function(A)
  local y, values, model, differential, value, n;
  y := Indeterminate(Rationals);
  values := [y ^ 0];
  model := [[]];
  for differential in EncodingOfCDGA(A)[2]{[2 .. Length(NamesOfCDGA(A))]} do
    value := Sum(CDGA_Pairs(differential),
                 term -> term[2] * Product(CDGA_Pairs(term[1]), x -> values[x[1]] ^ x[2]));
    n := Degree(value) + 1;
    Add(values, -value * y / n);
    Add(model, [[1, n], LeadingCoefficient(value) * Factorial(n - 1)]);
  od;
  return [EncodingOfCDGA(A)[1] + 1, model];
end;
tower := T.Algebra(BenchCase("tower 2000"));
Row("tower 2000", Duration(TimeChecked("tower 2000", {} -> ModelBy(tower, "closed"),
                                       TowerModel(tower))), "", "");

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
  figures := List(Peer(StringFormatted(
    "etc/gap -A -q --quitonbreak -c 'count := {};;' bench/tools.g bench/many.g", count), ""),
    Float);
  Row(count, Duration(figures[1]), Concatenation(Rounded(figures[2] / 1000), " MB"));
  return figures;
end);
growth := ListN(sizes[2], sizes[1], \/);
Row("growth", Rounded(growth[1]), Rounded(growth[2]), Verdict("15", Maximum(growth) <= 15.));

# In dense N, x7 to x12 kill six linear forms, and the last differential is that of their N-th
# powers' product, over N. The model has minus the same expression in the forms.
Dense := function(N)
  local name, A, linear, forms, run, file, flint, terms, stream, term;
  name := Concatenation("dense ", String(N));
  A := T.Algebra(BenchCase(name));
  run := Timed({} -> ModelBy(A, "closed")[2]);
  if N = 7 then
    PeakMemory(name, 2);
  fi;
  linear := EncodingOfCDGA(A)[2]{[1 .. 12]};
  forms := List(linear{[7 .. 12]}, x -> List(T.Terms(x, Integers), term -> term[2]));
  file := Filename(DirectoryTemporary(), "terms");
  flint := Float(Peer(Concatenation("build/bench/flint_product ", file),
                      JoinStringsWithSeparator(List(Flat([N, 6, forms]), String), " "))[1]);

  # Both lists run through the monomials in one order.
  Check(run.result{[1 .. 12]} = linear, name);
  terms := CDGA_Pairs(run.result[13]);
  stream := InputTextFile(file);
  for term in terms do
    Check(List(SplitString(ReadLine(stream), "", " \n"), Int)
          = Concatenation(term[1], [-N * term[2]]), name);
  od;
  Check(ReadLine(stream) = fail, name);
  CloseStream(stream);
  RemoveFile(file);
  Row(name, Length(terms), Duration(run.seconds), Duration(flint), Rounded(run.seconds / flint),
      Verdict("3", run.seconds <= 3 * flint));
end;
Row("closed", "terms", "time", "FLINT, one thread", "ratio");
Perform([3, 5, 7], Dense);
Print("Done\n");
