# Families, found weights and homogenized models under Ctrl-C and the limits.
Read("tst/system/tools.g");
SetUserPreference("CDGA", "MemoryLimit", 15 * 10 ^ 8);
source := RandomSource(IsMersenneTwister, 3);

# A Lie algebra that is nilpotent in two steps, with a parameter in each coefficient.
twoStep := {n, centre, parameters} -> CDGA(List([1 .. n + centre], i -> 1), Concatenation(
  List([1 .. n], i -> 0), List([1 .. centre], k -> JoinStringsWithSeparator(
    List(Combinations([1 .. n], 2), pair -> StringFormatted("({} + {}) x{} x{}",
      Random(source, parameters), Random(source, 1, 9), pair[1], pair[2])), " + "))),
  rec(grading := "cohomological", parameters := parameters));

A := twoStep(9, 3, ["t"]);
ExpectStop("HomologyJumps", {} -> HomologyJumps(A, 6));
ExpectStop("Cohomology", {} -> Cohomology(A, 6));
Expect(Cohomology(A, 1) = 9, "the family is whole afterwards");

R := QuotientRingCDGA("x, y", ["x^3 - y^4 - x^2 y", "x^2 y^2 - y^5", "x y^3"]);
ExpectStop("BarHomology", {} -> BarHomology(R, 9));

ExpectRefusal("too many for a family", {} -> Cohomology(twoStep(60, 1, ["t"]), 30));
Large := twoStep(20, 4, ["t"]);
Perform([Cohomology, HomologyJumps], function(f)
  ExpectRefusal("the matrix of the boundaries", {} -> f(Large, 12));
end);
ExpectRefusal("the dense part", {} -> HomologyJumps(twoStep(14, 4, ["t"]), 9));
ExpectRefusal("a proof of the jumps", {} -> HomologyJumps(twoStep(14, 3, ["t"]), 6));
ExpectRefusal("proof := false",
              {} -> Cohomology(twoStep(6, 3, ["a", "b", "c", "d", "e", "f", "g", "h"])));
ExpectRefusal("degree in the parameter",
              {} -> HomologyJumps(CDGA([1], ["t^1000000 - 2"], rec(parameters := "t")), 0));
ExpectRefusal("more bits",
              {} -> SpecializedCDGA(CDGA([1], ["t^1000000000"], rec(parameters := "t")), 3));
ExpectRefusal("beyond the limit",
              {} -> WeightedCDGA(QuotientRingCDGA("x, y, z", ["x - y^100000", "y - z^100000"])));
Print("All is well\n");
