gap> START_TEST("spaces");

# Infinite projective and lens spaces, and K(Z, 3), whose first classes are x, x^2 and a 3-torsion class.
gap> EilenbergMacLaneCohomology(Integers, 2, [0 .. 4]);
[ [ 0 ], [  ], [ 0 ], [  ], [ 0 ] ]
gap> EilenbergMacLaneCohomology(CyclicGroup(6), 1, [-1 .. 4]);
[ [  ], [ 0 ], [  ], [ 6 ], [  ], [ 6 ] ]
gap> List([3 .. 8], d -> EilenbergMacLaneCohomology(Integers, 3, d));
[ [ 0 ], [  ], [  ], [ 2 ], [  ], [ 3 ] ]
gap> EilenbergMacLaneHomology(Integers, 3, [3 .. 7]);
[ [ 0 ], [  ], [ 2 ], [  ], [ 3 ] ]

# The universal coefficient theorem.
gap> CDGATest.Check(Cartesian([[0], [4], [0, 6], []], [1 .. 3]), function(x)
>   local H;
>   H := EilenbergMacLaneHomology(x[1], x[2], [-1 .. 12]);
>   return EilenbergMacLaneCohomology(x[1], x[2], [0 .. 12])
>       = List([1 .. 13], k -> Concatenation(Filtered(H[k], IsPosInt), Filtered(H[k + 1], IsZero)))
>     and ForAll([GF(2), Integers mod 4, Rationals], R -> EilenbergMacLaneCohomology(x[1], x[2], 9 : ring := R, collected)
>                                                         = EilenbergMacLaneHomology(x[1], x[2], 9 : ring := R, collected));
> end);
12
gap> EilenbergMacLaneCohomology(Rationals, 2, 2);
Error, EilenbergMacLaneCohomology: <G> must be an abelian group or a list of non-negative integers, not Rationals
gap> STOP_TEST("spaces");
