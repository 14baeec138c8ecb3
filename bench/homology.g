W := HomologicalModel(T.Algebra(Wide));
WideIn := n -> TimeChecked(n, {} -> Homology(W, n : collected),
                           First(Wide.groups, pair -> pair[1] = n)[2]);
for n in [24, 40, 50, 70] do
  Row(StringFormatted("model of wide, degree {}", n), Duration(WideIn(n)));
od;
PeakMemory("degree 70", 4);

# In turns, so that a change in the machine's load falls on both alike.
rounds := List([1 .. 5], round -> List([1, 2], function(threads)
  SetUserPreference("CDGA", "Threads", threads);
  return WideIn(70);
end));
times := List(TransposedMat(rounds), list -> SortedList(list)[3]);
Row("degree 70, one and two threads", CDGA_Join(List(times, Duration)),
    Rounded(times[1] / times[2]),
    Verdict("1.6", times[1] >= 1.6 * times[2]));

# In the model of Example 1, no differential involves y3, y6 or y8, of degrees 2, 4 and 7. So each
# monomial in those gives a shifted copy of the homology of the rest, which PARI finds.
ExampleGroups := function(top)
  local rest, matrices, divisors, groups, shifts;
  rest := CDGA([2, 2, 3, 3, 5], [0, 0, "x1 - x2", "x2", "x2^[2] - x1 x2"],
               rec(dividedPowers := [1, 2]));
  matrices := List([0 .. top], n -> Boundary(rest, n));
  divisors := Concatenation([[]], List(matrices, matrix -> Pari(matrix).divisors));
  groups := List([1 .. top + 1], i -> T.Primary(Concatenation(divisors[i + 1],
    ListWithIdenticalEntries(matrices[i].columns - Sum(divisors{[i, i + 1]}, Length), 0))));
  shifts := List(Cartesian(2 * [0 .. QuoInt(top, 2)], 4 * [0 .. QuoInt(top, 4)], [0, 7]), Sum);
  return List([0 .. top],
              n -> Collected(Concatenation(groups{n + 1 - Filtered(shifts, k -> k <= n)})));
end;

M := HomologicalModel(T.Algebra(T.Cases("homology")[1]));
Row("Example 1 through degree 200",
    Duration(TimeChecked("Example 1", {} -> Homology(M, [0 .. 200] : collected),
                         ExampleGroups(200))));
Print("Done\n");
