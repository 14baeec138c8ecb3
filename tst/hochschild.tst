gap> START_TEST("hochschild");
gap> T := CDGATest;; families := T.Cases("families");;
gap> ReadPackage("cdga", "tst/hochschild-complex.g");;
gap> T.Check(T.Cases("hochschild"),
>            case -> HochschildHomology(T.Algebra(case), [0 .. Length(case.groups) - 1] : collected) = case.groups);
9

# Against the Hochschild complex, and from that by universal coefficients over other rings. Each
# degree is also asked alone, which truncates the free model there.
gap> agrees := function(A, top, moduli)
>   local groups, step, reduced;
>   groups := T.GroupsOfComplex(IdentityMapping(A), IdentityMapping(A), top);
>   step := T.Step(A);
>   reduced := {m, n} -> T.Primary(Concatenation(List(groups[n + 1], q -> Gcd(q, m)),
>     List(Filtered(Concatenation([[]], groups)[n + 2 + step], q -> q > 0), q -> Gcd(q, m))));
>   return List([0 .. top], n -> T.Primary(HochschildHomology(A, n))) = groups
>     and HochschildHomology(A, [0 .. top] : ring := Rationals) = List(groups, group -> Number(group, IsZero))
>     and HochschildHomology(A, [0 .. top - 1] : ring := GF(2)) = List([0 .. top - 1], n -> Length(reduced(2, n)))
>     and ForAll(moduli, m -> ForAll([0 .. top - 1],
>                  n -> T.Primary(HochschildHomology(A, n : ring := Integers mod m)) = reduced(m, n)));
> end;;
gap> T.Check(Cartesian([[[2, 2], ["x1^2", "x1 x2", "x2^2"], [], 5], [[2, 2], ["x1^2 - 3 x2^2", "x1 x2", "x2^3"], [], 5],
>                       [[2, 2, 2], ["x1 + x2 + x3", "x2^2 + x2 x3 + x3^2", "x3^3"], [], 5], [[2, 3, 3], ["x2 x3", "x1^2"], [], 6],
>                       [[2], [], [1], 7], [[2, 4], ["x1^3"], [2], 7]],
>                      ["homological", "cohomological"]),
>   x -> agrees(CDGA(x[1][1], 0 * x[1][1], rec(relations := x[1][2], dividedPowers := x[1][3], grading := x[2])),
>               x[1][4] + 3 * (2 - Position(["homological", "cohomological"], x[2])), [4, 6]));
12
gap> T.Check([CDGA([1, 2], [0, "2 x1"], rec(dividedPowers := [2])), CDGA([1, 2], [0, "3 x1"], rec(relations := ["x2^2", "x1 x2"])),
>             CDGA([1, 1, 1], [0, 0, 0], rec(relations := ["x1 x2 - x1 x3 + x2 x3"]))], A -> agrees(A, 5, [4]));
3
gap> T.Check([CDGA([2, 2, 3], [0, 0, "2 x1 x2"], rec(grading := "cohomological", relations := ["x1^2", "x2^2", "x1 x3"])),
>             CDGA([2, 3], ["2 x2", 0], rec(grading := "cohomological", dividedPowers := [1]))], A -> agrees(A, 5, []));
2
gap> T.Check([QuotientRingCDGA(["x", "y"], ["x^2", "x y", "y^2"]), QuotientRingCDGA(["x", "y"], ["x^2", "y^2"]),
>             QuotientRingCDGA(["x", "y"], ["x^2 + 2x", "y^2 + 2y"])], A -> agrees(A, 3, [4]));
3
gap> T.Check(T.RandomAlgebras(3, 8), A -> agrees(A, 4, [4]));
8

# Over a polynomial ring it is the module of differential forms.
gap> P := QuotientRingCDGA(["x", "y", "z"], [], rec(ring := Rationals));;
gap> HochschildHomology(P, [0 .. 4] : weight := 5) = List([0 .. 4], i -> Binomial(3, i) * Binomial(7 - i, 2));
true

# The weights sum to the whole.
gap> R := QuotientRingCDGA(["x", "y"], ["x^2", "x y", "y^3"]);;
gap> List([0 .. 3], n -> T.Primary(Concatenation(List([0 .. 9], w -> HochschildHomology(R, n : weight := w)))))
>    = List(HochschildHomology(R, [0 .. 3]), T.Primary);
true

# A wedge of two circles has the Hochschild complex of the square-zero ring. In weight w its free
# loops have the invariants and coinvariants of the rotation of words, and so count the necklaces.
gap> W := CDGA([1, 1], [0, 0], rec(grading := "cohomological", relations := ["x1 x2"], weights := [1, 1]));;
gap> List([1 .. 5], w -> HochschildHomology(W, [0, 1] : weight := w, ring := Rationals));
[ [ 2, 2 ], [ 3, 3 ], [ 4, 4 ], [ 6, 6 ], [ 8, 8 ] ]
gap> HochschildHomology(W, 1);
Error, HochschildHomology: the Hochschild complex has infinite rank: a cochain algebra must have H^1 = 0 and no torsion in H^2, or else have positive weights, and be asked for one weight

# With torsion it is derived: that of the Koszul complex, which the Hochschild complex of the quotient is not.
gap> HochschildHomology(CDGA([2], [0], rec(relations := ["2 x1"])), [0 .. 9])
>    = Homology(HochschildModel(CDGA([2, 3], [0, "2 x1"])), [0 .. 9]);
true

# Truncated algebras answer as far as they can.
gap> G := CDGA([2], [0], rec(dividedPowers := [1]));;
gap> HochschildHomology(FreeModel(G, 9), [0 .. 9]) = HochschildHomology(G, [0 .. 9]);
true
gap> HochschildHomology(FreeModel(G, 9), 10);
Error, HochschildHomology: the degree is 10, but the algebra is truncated, and this is valid only through degree 9
gap> CP2 := CDGA([2], [0], rec(grading := "cohomological", relations := ["x1^3"]));;
gap> List([3 .. 6], top -> Cohomology(HochschildModel(SullivanModel(CP2, top)), top - 1)) = HochschildHomology(CP2, [2 .. 5]);
true
gap> HochschildHomology(SullivanModel(CP2, 4), 4);
Error, HochschildHomology: the degree is 4, but the algebra is truncated, and this is valid only through degree 3

# The edges.
gap> [HochschildHomology(CDGA([], []), [-1, 0, 1]), HochschildHomology(CP2, []), HochschildHomology(CP2, -3)];
[ [ [  ], [ 0 ], [  ] ], [  ], [  ] ]
gap> HochschildHomology(CDGA([1, 2], ["x2", 0], rec(grading := "cohomological")), [0 .. 3]);
[ [ 0 ], [  ], [  ], [  ] ]
gap> HochschildHomology(P, 1);
Error, HochschildHomology: the generator x has degree 0 and is not nilpotent, so the algebra has infinite rank; ask for one weight with the option weight
gap> HochschildHomology(CDGA([0], [0], rec(grading := "cohomological", relations := ["x1^2"])), 1);
Error, HochschildHomology: a generator of degree 0 gives the Hochschild complex of a cochain algebra negative degrees; use the homological grading
gap> HochschildHomology(CDGA([2], [0], rec(grading := "cohomological", relations := ["2 x1^2"], ring := Integers mod 4)), 3);
Error, HochschildHomology: over Integers mod 4 a cochain algebra must have generators of degree 2 or more, and either regular relations or d = 0 on a free module, or else have positive weights, and be asked for one weight
gap> HochschildHomology(3, 1);
Error, HochschildHomology: <A> must be a CDGA, not 3

# A weight prunes the model. In weight 3 and the top degree there is only [x3|x3|x3], which is a cycle.
gap> A := CDGA([1, 1, 10], [0, 0, 0], rec(ring := Rationals, weights := [1, 1, 1],
>                                         relations := ["x1 x2", "x1 x3", "x2 x3", "x3^2"]));;
gap> HochschildHomology(A, 33 : weight := 3);
1

# A common factor of the weights changes nothing.
gap> scaled := {degrees, grading, c} -> HochschildHomology(CDGA(degrees, [0, 0, 0],
>   rec(grading := grading, weights := c * [1, 1, 2], relations := ["x1 x2", "x1 x3"])), [0 .. 4] : weight := 4 * c);;
gap> T.Check([[[1, 1, 2], "cohomological"], [[2, 2, 2], "cohomological"], [[1, 1, 2], "homological"], [[0, 0, 0], "homological"]],
>            case -> scaled(case[1], case[2], 10 ^ 7) = scaled(case[1], case[2], 1));
4

# A free module whose standard monomials are no basis.
gap> options := rec(grading := "cohomological", ring := Integers mod 4);;
gap> HochschildHomology(CDGA([3, 3], [0, 0], options : relations := ["2x1 + x2"]), [0 .. 5])
>    = HochschildHomology(CDGA([3], [0], options), [0 .. 5]);
true
gap> STOP_TEST("hochschild");
