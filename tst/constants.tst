gap> START_TEST("constants");
gap> T := CDGATest;; ReadPackage("cdga", "tst/random-rings.g");;
gap> source := RandomSource(IsMersenneTwister, 23);;

# The group ring of the cyclic group of order 3, and the Gaussian integers.
gap> G := QuotientRingCDGA("g", ["g^3 - 1"]);;
gap> [G.1 ^ 4, (G.1 - 1) * (G.1 ^ 2 + G.1 + 1), Homology(G, 0), Dimension(G)];
[ g, 0, [ 0, 0, 0 ], 3 ]
gap> HochschildHomology(G, [0 .. 3]);
[ [ 0, 0, 0 ], [ 3, 3, 3 ], [  ], [ 3, 3, 3 ] ]
gap> HochschildHomology(QuotientRingCDGA("i", ["i^2 + 1"]), [0 .. 3]);
[ [ 0, 0 ], [ 2, 2 ], [  ], [ 2, 2 ] ]
gap> HochschildHomology(QuotientRingCDGA("e, f", ["e^2 - e", "f^2 - f", "e f"] : ring := Rationals), [0 .. 2]);
[ 3, 0, 0 ]

# Derived over Z, the field with p elements has one class in each even degree.
gap> List([CDGA([], [], rec(relations := [5])), CDGA([1], [5])], A -> HochschildHomology(A, [0 .. 4]));
[ [ [ 5 ], [  ], [ 5 ], [  ], [ 5 ] ], [ [ 5 ], [  ], [ 5 ], [  ], [ 5 ] ] ]

# A constant differential.
gap> K := CDGA([1], [6]);;
gap> [Homology(K), Homology(K : ring := GF(2)), Homology(K : ring := Rationals), Homology(K : ring := Integers mod 4)];
[ [ [ 6 ], [  ] ], [ 1, 1 ], [ 0, 0 ], [ [ 2 ], [ 2 ] ] ]
gap> [BoundingChain(12 * One(K)), BoundingChain(3 * One(K))];
[ 2*x1, fail ]
gap> Homology(CDGA([1, 1, 1], [12, 18, 30]));
[ [ 6 ], [ 6, 6 ], [ 6 ], [  ] ]
gap> CDGA([2], [1]);
Error, CDGA: d(x1) = 1 must have degree 1, but 1 has degree 0
gap> CDGA([1], [1], rec(weights := [1]));
Error, CDGA: d(x1) = 1 must have weight 1, but 1 has weight 0
gap> CDGA([2], [0], rec(relations := ["x1 - 1"]));
Error, CDGA: the relation x1 - 1 is not homogeneous: x1 has degree 2, but 1 has degree 0

# Groebner bases.
gap> GroebnerBasisOfCDGA(QuotientRingCDGA("x, y", ["32", "16 x^2 y - 10 x y + x"]));
[ 32, x ]
gap> List([["x y - 1", "x^2"], [], ["x^2 - y", "x^3 - 1"]], r -> GroebnerBasisOfCDGA(QuotientRingCDGA("x, y", r)));
[ [ 1 ], [  ], [ y^2 - x, x*y - 1, x^2 - y ] ]
gap> GroebnerBasisOfCDGA(CDGA([2], [0], rec(dividedPowers := [1], relations := ["x1^[2]"])));
Error, GroebnerBasisOfCDGA: relations with divided powers need have no finite Groebner basis over Integers
gap> P := PolynomialRing(Rationals, 3);; order := MonomialGrlexOrdering(IndeterminatesOfPolynomialRing(P));;
gap> T.Check(List([1 .. 25], i -> List([1 .. Random(source, 2, 3)], k -> T.RandomPolynomial(source, P, 2))), function(ideal)
>   local A;
>   A := QuotientRingCDGA(P, ideal);
>   return Set(GroebnerBasisOfCDGA(A), ExtRepOfObj) = Set(ReducedGroebnerBasis(ideal, order),
>     f -> ExtRepOfObj(ElementOfCDGA(QuotientRingCDGA(P, []), f / LeadingCoefficientOfPolynomial(f, order))));
> end);
25

# The zero ring, also where it is not plain to see.
gap> zeros := [CDGA([], [], rec(relations := [1])), QuotientRingCDGA("x, y, z", ["1"]), QuotientRingCDGA("x", ["4", "2x - 1"]),
>   QuotientRingCDGA("x, y", ["x y - 1", "x^2"] : ring := Rationals), QuotientRingCDGA("x", [3] : ring := Integers mod 4),
>   CDGA([0, 1, 2], [0, "x1", 0], rec(dividedPowers := [3], relations := [2, 3])),
>   CDGA([1, 2], ["x2", 0], rec(grading := "cohomological", relations := [1], ring := GF(2)))];;
gap> T.Check(zeros, A -> ForAll(Concatenation(Homology(A, [0 .. 2]), Cohomology(A, [0 .. 2]), Homology(A), HochschildHomology(A, [0 .. 2]),
>     HomologyGenerators(A, [0 .. 2]), [MonomialsOfCDGA(A, 0), Dimension(A)]), x -> x in [0, []])
>   and ForAll(GeneratorsOfCDGA(A), IsZero) and IsZero(ElementOfCDGA(A, 5)) and EvalString(String(A)) = A
>   and List(GroebnerBasisOfCDGA(A), String) = ["1"] and IsHomologyIsomorphism(IdentityMapping(A), 2)
>   and Homology(TensorProduct(A, A), 0) in [0, []]);
7

gap> List(zeros, A -> [One(A) = Zero(A), Characteristic(A)]) = List(zeros, A -> [true, 1]);
true
gap> [Characteristic(QuotientRingCDGA("x", ["x - 4", "x^2 - 4"])), Characteristic(G), Characteristic(K)];
[ 12, 0, 0 ]

gap> PositionSublist(LaTeXOfCDGA(G), "g^{3} - 1 = 0") <> fail;
true

# Maps.
gap> f := CDGAHomomorphism(G, G, ["g^2"]);; [f * f = IdentityMapping(G), IsHomologyIsomorphism(f, 0)];
[ true, true ]
gap> Image(CDGAHomomorphism(G, CDGA([], [], rec(relations := [7])), [2]), G.1 ^ 2);
4
gap> CDGAHomomorphism(G, CDGA([], []), [2]);
Error, CDGAHomomorphism: the relation g^3 - 1 must go to 0, but goes to 7
gap> IsHomologyIsomorphism(CDGAHomomorphism(K, CDGA([], [], rec(relations := [6])), [0]), 3);
true

# What needs an augmentation says so, also of a second algebra.
gap> BarHomology(G, 2);
Error, BarHomology: this needs an augmentation, but the relation g^3 - 1 has the constant term -1; shift it away by writing x + c for each generator x of degree 0, where the numbers c are a common zero of the relations and differentials
gap> T.Check([[HomologicalModel, [K]], [BarHomology, [K, 2, 3]], [BarContraction, [K]], [Homology, [BarConstruction(K), 1]],
>     [BarWord, [BarConstruction(K), ["x1"]]], [FreeModel, [K, 2]], [HomologyAlgebra, [K, 1]], [FibreModel, [IdentityMapping(K)]]],
>   call -> PositionSublist(T.Outcome(call[1], call[2]), "d(x1) = 6 has the constant term 6; shift") <> fail);
8
gap> HochschildHomology(CDGA([2], [0], rec(grading := "cohomological", relations := [2])), 1);
Error, HochschildHomology: a constant relation gives the Hochschild complex of a cochain algebra negative degrees; use the homological grading, or that quotient as the ground ring

# Random algebras with constants: groups by lattices, and classes.
gap> T.Check(List([1 .. 60], i -> T.RandomAlgebraWithConstants(source, [Integers, Integers mod 12, Integers mod 8][i mod 3 + 1])),
>   pair -> ForAll([0 .. 3], n -> T.Primary(Homology(pair[1], n)) = T.Primary(T.LatticeHomology(pair[1], n, pair[2]))
>                                 and T.ClassesAreRight(source, pair[1], n)));
60

# Rings of finite rank without weights, against the Hochschild and bar complexes themselves.
gap> ReadPackage("cdga", "tst/hochschild-complex.g");;
gap> R := QuotientRingCDGA("x, y", ["x^3 - y^4", "x^2 y - y^5", "x y^3"] : ring := Rationals);;
gap> [WeightsOfCDGA(R), Dimension(R), BarHomology(R, [0 .. 4])];
[ fail, 9, [ 1, 2, 4, 8, 16 ] ]
gap> R := QuotientRingCDGA("x, y", ["x^3 - y^4 - x^2 y", "x^2 y^2 - y^5", "x y^3"] : ring := Rationals);;
gap> [WeightedCDGA(R), BarHomology(R, [0 .. 3]) = Homology(BarConstruction(R), [0 .. 3])];
[ fail, true ]
gap> T.Check(List([1 .. 12], i -> T.RandomFiniteRing(source, Integers, i mod 2 = 0)), A ->
>   List(HochschildHomology(A, [0 .. 2]), T.Primary) = T.GroupsOfComplex(IdentityMapping(A), IdentityMapping(A), 2));
12
gap> T.Check(List([1 .. 24], i -> T.RandomFiniteRing(source, T.Rings[i mod 6 + 1], true)),
>   A -> BarHomology(A, [0 .. 3]) = Homology(BarConstruction(A), [0 .. 3]));
24

# Moving the origin changes no Hochschild group, though it loses weights and augmentation.
gap> T.Check(ListX([["x^2", "x y", "y^2"], ["x^2", "2 x y", "y^2"], ["x^2 - y^2", "x y"]], [Integers, GF(2), Integers mod 4], {r, k} -> [r, k]), function(input)
>   local groups;
>   groups := relations -> HochschildHomology(QuotientRingCDGA("x, y", relations : ring := input[2]), [0 .. 3]);
>   return groups(input[1]) = groups(List(input[1], r -> ReplacedString(ReplacedString(r, "y", "(y + 2)"), "x", "(x - y - 1)")));
> end);
9

# Nor does it change modules, or Hochschild cohomology.
gap> T.Check(ListX([["x^2", "x y", "y^2"], ["x^3 + x", "y"], ["x^2 + 2 y", "y^2"], ["x^2", "2 x", "y^2 + y"]], [Integers, GF(2), Integers mod 4], {r, k} -> [r, k]), function(input)
>   local groups;
>   groups := function(x, y)
>     local R, M, N;
>     R := QuotientRingCDGA("x, y", List(input[1], r -> ReplacedString(ReplacedString(r, "y", y), "x", x)) : ring := input[2]);
>     M := CokernelModule(R, [[x, y]]);
>     N := CokernelModule(R, [[x, "2"], [y, x]]);
>     return [Homology(N, 0), TorOfModules(M, N, [0 .. 2]), ExtOfModules(M, N, [0 .. 2]), HochschildCohomology(R, [0 .. 2]),
>             Homology(FreeModel(M, 1), [0, 1]), Length(HomologyGenerators(N, 0))];
>   end;
>   return groups("(x)", "(y)") = groups("(x + y + 1)", "(y - 1)");
> end);
12
gap> T.Check(zeros{[1 .. 5]}, A -> ForAll(Concatenation(Homology(CDGAModule(A, [0], [0]), [0, 1]), TorOfModules(A, A, [0, 1]), ExtOfModules(A, A, [0, 1]),
>     HochschildCohomology(A, [0, 1]), Homology(FreeModel(CDGAModule(A, [0], [0]), 1), [0, 1])), x -> x in [0, []]));
5
gap> [HochschildCohomology(G, [0 .. 3]), Homology(CDGAModule(K, [0, 1], [0, "4 e1"]))];
[ [ [ 0, 0, 0 ], [  ], [ 3, 3, 3 ], [  ] ], [ [ 2 ], [ 2 ], [  ] ] ]

# Two resolutions of one ring, of which one has divided powers or a differential.
gap> HochschildHomology(CDGA([1, 2], [4, 0], rec(dividedPowers := [2])), [0 .. 5])
>   = HochschildHomology(CDGA([2], [0], rec(dividedPowers := [1], relations := [4])), [0 .. 5]);
true
gap> HochschildHomology(CDGA([0, 0, 1], [0, 0, 3], rec(relations := ["x1^2 - 1", "x1 x2 - x2", "x2^2"])), [0 .. 3])
>   = HochschildHomology(QuotientRingCDGA("x1, x2", [3, "x1^2 - 1", "x1 x2 - x2", "x2^2"]), [0 .. 3]);
true
gap> STOP_TEST("constants");
