gap> START_TEST("spaces");
gap> T := CDGATest;;
gap> T.Check(T.Cases("spaces"), case ->
>   EilenbergMacLaneHomology(case.invariants, case.n, [0 .. 60] : collected) = case.groups{[1 .. 61]});
5

# A truncation that is too low shows first in the top degree.
gap> T.Check(T.Cases("spaces"), case -> ForAll([0 .. 40],
>   d -> EilenbergMacLaneHomology(case.invariants, case.n, d : collected) = case.groups[d + 1]));
5
gap> [EilenbergMacLaneHomology([0], 3, 8), EilenbergMacLaneHomology(CyclicGroup(2), 2, 4)];
[ [ 2 ], [ 4 ] ]

# Other groups.
gap> K := {G, n} -> EilenbergMacLaneHomology(G, n, [0 .. 16]);;
gap> T.Check([[[6], [2], [3], 2], [[0, 2], [0], [2], 3]], x -> List(K(x[1], x[4]), T.Primary)
>   = List([0 .. 16], d -> T.Kunneth(K(x[2], x[4]), K(x[3], x[4]), d)));
2
gap> [EilenbergMacLaneHomology([], 2, [0, 2]), EilenbergMacLaneHomology([0, 1, 0], 1, [0 .. 3])];
[ [ [ 0 ], [  ] ], [ [ 0 ], [ 0, 0 ], [ 0 ], [  ] ] ]
gap> EilenbergMacLaneHomology([0], 1000, [1000 .. 1004]);
[ [ 0 ], [  ], [ 2 ], [  ], [ 6 ] ]
gap> N := NextPrimeInt(10 ^ 59) * NextPrimeInt(7 * 10 ^ 59);;
gap> EilenbergMacLaneHomology([N], 2, [2 .. 6]) = [[N], [], [N], [], [N]];
true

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
gap> T.Check(Cartesian([[0], [4], [0, 6], []], [1 .. 3]), function(x)
>   local H;
>   H := EilenbergMacLaneHomology(x[1], x[2], [-1 .. 12]);
>   return EilenbergMacLaneCohomology(x[1], x[2], [0 .. 12])
>       = List([1 .. 13], k -> Concatenation(Filtered(H[k], IsPosInt), Filtered(H[k + 1], IsZero)))
>     and ForAll([GF(2), Integers mod 4, Rationals], R -> EilenbergMacLaneCohomology(x[1], x[2], 9 : ring := R, collected)
>                                                         = EilenbergMacLaneHomology(x[1], x[2], 9 : ring := R, collected));
> end);
12

# Errors.
gap> EilenbergMacLaneHomology([2], 3, 200);
Error, EilenbergMacLaneHomology: 129928162 summands are too many to list; use the option collected, as in EilenbergMacLaneHomology(... : collected)
gap> EilenbergMacLaneHomology(SymmetricGroup(3), 1, 1);
Error, EilenbergMacLaneHomology: <G> must be an abelian group or a list of non-negative integers, not SymmetricGroup( [ 1 .. 3 ] )
gap> EilenbergMacLaneHomology([-2], 1, 1);
Error, EilenbergMacLaneHomology: <G> must be an abelian group or a list of non-negative integers, not [ -2 ]
gap> EilenbergMacLaneHomology([2], 0, 1);
Error, EilenbergMacLaneHomology: <n> must be an integer from 1 to the limit of 1000000000, not 0
gap> EilenbergMacLaneCohomology(Rationals, 2, 2);
Error, EilenbergMacLaneCohomology: <G> must be an abelian group or a list of non-negative integers, not Rationals
gap> STOP_TEST("spaces");
