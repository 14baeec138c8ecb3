# The paper's bounds on the operations, beside the words that are really generated.
Bound := {s, terms, growth} -> Sum([0 .. s], i -> terms(i) * Product([1 .. i], growth));
Alg1Bound := {s, r} ->
  Bound(s, i -> Factorial(i) * r ^ i + (Factorial(i + 1) + Factorial(i + 2)) * r ^ (i + 1),
                             j -> 2 ^ (j + 1) - j - 2);
Alg2Bound := {s, r} -> Bound(s, i -> r ^ i + (i + 3) * r ^ (i + 1), j -> (j ^ 2 + j) / 2);

# There are r exterior generators of degree 99, u of degree 100 whose differential L is their sum,
# and a generator of degree 100 (s - 1) with differential L u^(s - 2).
Shaped := function(s, r)
  local L;
  L := JoinStringsWithSeparator(List([1 .. r], i -> Concatenation("x", String(i))), " + ");
  return CDGA(Concatenation(List([1 .. r], i -> 99), [100, 100 * (s - 1)]),
              Concatenation(List([1 .. r], i -> 0),
                            [L, StringFormatted("({}) x{}^{}", L, r + 1, s - 2)]));
end;

Compare := function(label, A, bounds)
  local runs, verdict;
  runs := List(["full", "pruned", "closed"], method -> Timed({} -> CDGA_Model("bench", A, method)));
  Check(ForAll(runs, run -> run.result.model = runs[1].result.model), label);
  verdict := "";
  if runs[1].seconds > 1. then
    verdict := Verdict(StringFormatted("pruned {} and closed {} times as fast",
        Rounded(runs[1].seconds / runs[2].seconds), Rounded(runs[1].seconds / runs[3].seconds)),
      runs[2].seconds <= runs[1].seconds and 1000 * runs[3].seconds <= runs[1].seconds);
  fi;
  Row(label, bounds[1], bounds[2], runs[1].result.generated, runs[2].result.generated,
      Duration(runs[1].seconds), Duration(runs[2].seconds), Duration(runs[3].seconds), verdict);
end;

Row("s, r", "bound Alg1", "bound Alg2", "words full", "words pruned", "full", "pruned", "closed",
    "");
for shape in [[3, 2], [3, 3], [4, 2], [5, 3], [6, 2], [6, 3]] do
  Compare(CDGA_Join(shape), Shaped(shape[1], shape[2]),
          [Alg1Bound(shape[1], shape[2]), Alg2Bound(shape[1], shape[2])]);
od;
for shape in [[20, 2], [14, 3], [12, 4]] do
  Compare(CDGA_Join(shape), Shaped(shape[1], shape[2]), ["", ""]);
od;
for name in ["tower 20", "tower 30", "tower 36"] do
  Compare(name, T.Algebra(BenchCase(name)), ["", ""]);
od;
Print("Done\n");
