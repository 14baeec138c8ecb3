# The objects that the stored sample of Ext algebras holds: a table, an enveloping algebra, one with
# a bound on its weights, and elements.
local space, yoneda, loops;
space := EilenbergMacLaneRing(Integers, 3, 12);
yoneda := ExtAlgebra(QuotientRingCDGA("x,y", ["x^2", "x y", "y^3"], rec(ring := GF(5))), 4);
loops := ExtAlgebra(CDGA([1, 1, 1], [0, 0, "x1 x2 / 2"], rec(grading := "cohomological",
  weights := [[1, 0], [0, 1], [1, 1]], ring := Rationals)), 1, rec(weight := [2, 1]));
return [space, yoneda, loops, space.1 ^ 2 + space.2, 2 * space.1 ^ 2, yoneda.2 * yoneda.1,
        loops.2 * loops.1];
