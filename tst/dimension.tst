gap> START_TEST("dimension");
gap> T := CDGATest;;
gap> quotient := {degrees, relations, ring} -> CDGA(degrees, 0 * degrees, rec(relations := relations, ring := ring));;

# The integral Heisenberg manifold of Euler number 3, and the projective plane over C.
gap> H := CDGA([1, 1, 1], [0, 0, "3 x1 x2"] : grading := "cohomological");;
gap> [Dimension(H), Cohomology(H), Homology(H), Cohomology(H : ring := GF(3))];
[ 8, [ [ 0 ], [ 0, 0 ], [ 3, 0, 0 ], [ 0 ] ], [ [ 0 ], [ 3, 0, 0 ], [ 0, 0 ], [ 0 ] ], [ 1, 3, 3, 1 ] ]
gap> HomologyTable(H : ring := Rationals);
H^0 = Q
H^1 = Q^2
H^2 = Q^2
H^3 = Q
gap> [Homology(quotient([2], ["x1^3"], Rationals)), Homology(CDGA([], [])), Dimension(CDGA([], []))];
[ [ 1, 0, 1, 0, 1 ], [ [ 0 ] ], 1 ]

# A complete intersection has the product of the relations' degrees over that of the generators'.
gap> List(T.Rings, ring -> Dimension(quotient([2, 4, 3], ["x1^4 - x2^2", "x1 x2"], ring))) = List(T.Rings, ring -> 2 * (8 * 6) / (2 * 4));
true
gap> List([Rationals, GF(2), Integers], ring -> Dimension(quotient([2, 2], ["x1^2 + x2^2", "x1^2 - x2^2"], ring)));
[ 4, infinity, infinity ]
gap> Dimension(quotient([2, 1, 1], ["x1 - x2 x3"], Integers));
4
gap> List([Rationals, Integers], ring -> Dimension(CDGA([2], [0] : ring := ring, dividedPowers := [1], relations := ["x1^[2]"])));
[ 2, infinity ]
gap> List([CDGA([2], [0]), CDGA([0], [0]), quotient([2, 2], ["x1^2", "x1 x2"], GF(5))], Dimension);
[ infinity, infinity, infinity ]

# Torsion.
gap> Q := quotient([1], ["2x1"], Integers);;
gap> [Homology(Q), Cohomology(Q), Homology(Q : ring := Rationals)];
[ [ [ 0 ], [ 2 ] ], [ [ 0 ], [  ], [ 2 ] ], [ 1 ] ]
gap> Dimension(Q);
Error, Dimension: <A> is not a free module over Integers
gap> Cohomology(CDGA([2], [0]));
Error, Cohomology: <A> is not finitely generated as a module, so give the degrees, as in Cohomology(<A>, [0 .. 10])
gap> Homology(BarConstruction(Q));
Error, Homology: <A> is not finitely generated as a module, so give the degrees, as in Homology(<A>, [0 .. 10])
gap> STOP_TEST("dimension");
