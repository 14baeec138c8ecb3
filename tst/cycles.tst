gap> START_TEST("cycles");
gap> T := CDGATest;; source := RandomSource(IsMersenneTwister, 5);;
gap> algebras := T.RandomAlgebras(4, 30);; models := List(algebras, HomologicalModel);;
gap> areRight := {A, n} -> T.ClassesAreRight(source, A, n);;

# Classes and bounding chains, over each ring, in quotients, and through tensor factors.
gap> T.Check(Concatenation(algebras, models), A -> ForAll([3, 6, 9], n -> areRight(A, n)
>   and areRight(T.WithOptions(A, rec(ring := Random(source, T.Rings))), n)));
60
gap> T.Check(algebras{[2, 4 .. 30]}, function(A)
>   local r;
>   r := T.RandomElement(source, A, 4);
>   return ForAll(T.Rings{[1, 2, 4, 6]}, ring -> ForAll([3 .. 7], n -> areRight(
>     T.WithOptions(A, rec(ring := ring, relations := List([r, Differential(r)], String))), n)));
> end);
15
gap> T.Check([1 .. 12], function(i)
>   local P;
>   P := TensorProduct(algebras[i], models[i + 2], algebras[i + 4]);
>   return ForAll(T.Rings{[1, 2, 3, 6]}, ring -> ForAll([4, 5], n -> areRight(T.WithOptions(P, rec(ring := ring)), n)));
> end);
12

# Only the factors are listed: this degree has over 10^11 monomials.
gap> P := TensorProduct(Concatenation(List([1 .. 30], i -> CDGA([1, 2], [0, "x1"], rec(ring := Rationals))),
>                                     [CDGA([20], [0], rec(ring := Rationals, names := ["u"]))]));;
gap> [HomologyGenerators(P, 20), HomologyClass(3 * P.u + Differential(P.2 * P.4 ^ 9 * P.5))];
[ [ u ], [ 3 ] ]

# Large blocks, with cycles that stay short; and dense ones, with long fractions and large primes.
gap> wide := T.Algebra(T.Cases("wide")[1]);; W := HomologicalModel(wide);;
gap> areRight(W, 16) and areRight(wide, 14);
true
gap> ForAll(Concatenation(HomologyGenerators(W, 16), HomologyGenerators(wide, 14)),
>           z -> ForAll(T.Terms(ExtRepOfObj(z), Integers), term -> AbsInt(term[2]) < 100));
true
gap> F := T.Cases("families");;
gap> T.Check([Integers, Rationals, GF(7)], ring -> areRight(F.witt(11, ring), 5) and areRight(F.twoStep(6, 3, ring), 4));
3

# Products, of which a zero still knows its degree; and cycles of the bar construction.
gap> S := CDGA([2, 2, 3], [0, 0, "x1x2 - 2x2^2"], rec(grading := "cohomological", ring := Rationals));;
gap> HomologyClass(S.1 * S.2) = 2 * HomologyClass(S.2 ^ 2) and not IsZero(HomologyClass(S.2 ^ 2));
true
gap> A := CDGA([1, 1, 1, 2, 2], [0, 0, 0, "4x1", "6x2"]);;
gap> [HomologyClass(A.1 * A.1) = List(Homology(A, 2), x -> 0), HomologyClass(Zero(A))];
[ true, [  ] ]
gap> c := BarContraction(CDGA([1, 2], [0, "2x1"]));;
gap> z := ContractionInclusion(c, HomologyGenerators(Range(c), 4)[1]);;
gap> [Gcd(HomologyClass(z)[1], 4), BoundingChain(2 * z), Differential(BoundingChain(4 * z)) = 4 * z];
[ 1, fail, true ]

# A bounding chain is integral, even where the first rational one is not.
gap> B := CDGA([1, 2, 2], [0, "6x1", "35x1"]);;
gap> Differential(BoundingChain(B.1));
x1
gap> List([8 * A.1 + 4 * A.1 * A.3, 2 * A.1, A.4, Zero(A), One(A)], BoundingChain);
[ x3*x4 + 2*x4, fail, fail, 0, fail ]
gap> [BoundingChain(A, "12 x2"), HomologyGenerators(A, -1)];
[ 2*x5, [  ] ]

# Errors.
gap> HomologyClass(A.4);
Error, HomologyClass: <z> must be a cycle, so its differential must be 0, not 4*x1
gap> HomologyClass(A.1 + A.1 * A.2);
Error, HomologyClass: <z> must be homogeneous of degree 2, not x1*x2 + x1
gap> HomologyGenerators(A, fail);
Error, HomologyGenerators: <d> must be a degree or a list of degrees, not fail
gap> BoundingChain(A);
Error, BoundingChain: <z> must be an element of a CDGA or of its bar construction, not <CDGA over Integers with generators x1, x2, x3, x4, x5 of degrees 1, 1, 1, 2, 2>

# A cycle may be given with its algebra.
gap> A := CDGA([1, 2], [0, "4x1"]);;
gap> [HomologyClass(A, 6 * A.1), HomologyClass(A, "6x1")];
[ [ 2 ], [ 2 ] ]
gap> HomologyClass(BarConstruction(A), A.1);
Error, HomologyClass: <z> must be an element of <bar construction of <CDGA over Integers with generators x1, x2 of degrees 1, 2>>, not x1
gap> HomologyClass("x1");
Error, HomologyClass: <z> must be an element of a CDGA or of its bar construction, not "x1"

# Free generators descend by their leading monomials.
gap> HomologyGenerators(ChevalleyEilenbergCDGA("0,0,0,12"), 1);
[ x1, x2, x3 ]

# Very many closed generators, and a very high power of a prime.
gap> A := CDGA(List([1 .. 1000], i -> 1), List([1 .. 1000], i -> 0));;
gap> HomologyGenerators(A, 1) = GeneratorsOfCDGA(A);
true
gap> BoundingChain(CDGA([1, 2], [0, "x1"], rec(ring := Integers mod 2 ^ 60000)).1);
x2

# Many closed generators are their own cycles.
gap> wide := CDGA(List([1 .. 16000], i -> 1), List([1 .. 16000], i -> 0));;
gap> HomologyGenerators(wide, 1) = GeneratorsOfCDGA(wide);
true
gap> STOP_TEST("cycles");
