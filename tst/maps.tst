gap> START_TEST("maps");
gap> T := CDGATest;;
gap> ReadPackage("cdga", "tst/random-maps.g");;

# A homomorphism is a GAP mapping.
gap> A := CDGA([1, 2, 4], [0, "2 x1", "x1 x2"]);;
gap> B := CDGA([1, 2, 4], [0, "a", "a b"], rec(names := ["a", "b", "c"]));;
gap> f := CDGAHomomorphism(A, B, ["a", 2 * B.b, [[3, 1], 2]]);
[ x1, x2, x3 ] -> [ a, 2*b, 2*c ]
gap> Display(f);
x1 -> a
x2 -> 2*b
x3 -> 2*c
gap> [IsMapping(f), IsIdenticalObj(Source(f), A), IsIdenticalObj(Range(f), B)];
[ true, true, true ]
gap> [Image(f, A.2 ^ 3 + 1), (A.1 * A.3) ^ f, Images(f, A.2), Image(f, [A.1, A.1]), f(A.3)];
[ 8*b^3 + 1, 2*a*c, [ 2*b ], [ a ], 2*c ]
gap> MappingGeneratorsImages(f);
[ [ x1, x2, x3 ], [ a, 2*b, 2*c ] ]
gap> g := CDGAHomomorphism(B, B, ["-a", "-b", "2c - 1 c"]);;
gap> [f * g, CompositionMapping(g, f) = f * g, f * g = f, f * g ^ 2 = f];
[ [ x1, x2, x3 ] -> [ -a, -2*b, 2*c ], true, false, true ]
gap> [IsOne(g), IsOne(g ^ 2), IsOne(f), g ^ 0 = IdentityMapping(B), One(f)];
[ false, true, false, true, fail ]
gap> EvalString(String(f)) = f;
true
gap> LoadPackage("io", false) <> true or IO_Unpickle(IO_Pickle([f, g])) = [f, g];
true
gap> ground := CDGA([], []);; unit := CDGAHomomorphism(ground, A, []);
<homomorphism from <CDGA over Integers with no generators> to <CDGA over Integers with generators x1, x2, x3 of degrees 1, 2, 4>>
gap> IsOne(unit * CDGAHomomorphism(A, ground, [0, 0, 0]));
true

# Odd generators change places with a sign, and zero keeps its degree.
gap> E2 := CDGA([1, 1], [0, 0]);; swap := CDGAHomomorphism(E2, E2, ["x2", "x1"]);;
gap> [(E2.1 * E2.2) ^ swap, InducedHomologyMatrix(swap, [-1, 0, 2, 3])];
[ -x1*x2, [ [  ], [ [ 1 ] ], [ [ -1 ] ], [  ] ] ]
gap> HomologyClass(E2.1 ^ CDGAHomomorphism(E2, E2, [0, 0]));
[ 0, 0 ]

# Divided powers go to divided powers. Over Z, n! u^[n] = u^n determines them.
gap> G := CDGA([4], [0], rec(names := ["y"], dividedPowers := [1]));;
gap> H := CDGA([1, 1, 1, 1, 2, 2, 2, 4], 0 * [1 .. 8], rec(dividedPowers := [5, 6, 8]));;
gap> u := "x1 x2 x7 + x3 x4 x7 - 2 x5^[2] + 3 x5 x6 + x6 x7 - x8";;
gap> h := CDGAHomomorphism(G, H, [u]);;
gap> ForAll([0 .. 5], n -> Factorial(n) * (G.y ^ [n]) ^ h = ElementOfCDGA(H, u) ^ n);
true
gap> T.Check(T.Rings, function(ring)
>   local C, D;
>   C := T.WithOptions(G, rec(ring := ring));
>   D := T.WithOptions(H, rec(ring := ring));
>   return (C.y ^ [4]) ^ CDGAHomomorphism(C, D, [u]) = ElementOfCDGA(D, String((G.y ^ [4]) ^ h));
> end);
8
gap> (G.y ^ [10 ^ 9]) ^ CDGAHomomorphism(G, G, ["-y"]);
y^[1000000000]
gap> GQ := T.WithOptions(G, rec(ring := Rationals));;
gap> (GQ.y ^ [3]) ^ CDGAHomomorphism(GQ, CDGA([2], [0] : ring := Rationals), ["x1^2"]);
1/6*x1^6
gap> CDGAHomomorphism(G, H, ["x8 + x7^2"]);
Error, CDGAHomomorphism: y has divided powers, so over Integers each term of its image needs an exterior factor or one with divided powers, but x7^2 has none

# Equal generators need not have equal divided powers.
gap> Q := CDGA([2, 2], [0, 0], rec(dividedPowers := [1, 2], relations := ["x1 - x2"]));;
gap> x := ElementOfCDGA(Q, "x1^[2]");; one := IdentityMapping(Q);;
gap> fold := CDGAHomomorphism(Q, Q, ["x2", "x2"]);;
gap> [x ^ one = x, x ^ (one * one) = x, x ^ fold = x, one = fold, EvalString(String(one)) = one];
[ true, true, false, false, true ]
gap> Q := CDGA([2, 1, 1], [0, 0, 0], rec(dividedPowers := [1], relations := ["x2 x3"]));;
gap> CDGAHomomorphism(Q, Q, ["x1 + x2 x3", "x2", "x3"]) = IdentityMapping(Q);
Error, =: the maps write the image of x1 in two ways, and it is not known whether all their divided powers agree

# Induced maps respect composition, and the maps themselves products and d.
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> pairs := List(T.RandomAlgebras(1, 24), function(A)
>   local f;
>   A := T.WithOptions(A, rec(ring := Random(source, T.Rings{[1, 1, 1, 2, 3, 5, 6]})));
>   f := T.RandomMapInto(source, A);
>   return [T.RandomMapInto(source, Source(f)), f];
> end);;
gap> nonzero := 0;;
gap> T.Check(pairs, maps -> ForAll([0 .. 7], function(n)
>   local matrices, orders, x, y;
>   matrices := List([maps[1], maps[2], Product(maps)], f -> InducedHomologyMatrix(f, n));
>   orders := T.Orders(Range(maps[2]), n);
>   x := T.RandomElement(source, Source(maps[2]), n);
>   y := T.RandomElement(source, Source(maps[2]), 3);
>   nonzero := nonzero + SignInt(n) * Number(Flat(matrices[3]), c -> c <> 0);
>   return (x * y) ^ maps[2] = x ^ maps[2] * y ^ maps[2]
>     and Differential(x) ^ maps[2] = Differential(x ^ maps[2])
>     and matrices[3] = List(HomologyGenerators(Source(maps[1]), n),
>                            z -> HomologyClass((z ^ maps[1]) ^ maps[2], n))
>     and matrices[3] = List(matrices[1], row -> T.Reduced(
>                              Sum(ListN(row, matrices[2], \*), 0 * orders), orders));
> end));
24
gap> nonzero > 50;
true

# Equal groups do not make an isomorphism.
gap> times := function(c, options)
>   local A;
>   A := CDGA([3, 4], [0, "6 x1"], options);
>   return CDGAHomomorphism(A, A, c * GeneratorsOfCDGA(A));
> end;;
gap> List([[5, 3], [2, 2], [2, 3], [5, 7], [-1, 12]], x -> IsHomologyIsomorphism(times(x[1], rec()), x[2]));
[ true, true, false, true, true ]
gap> List([GF(2), GF(3), Integers mod 12, Rationals], R -> IsHomologyIsomorphism(times(2, rec(ring := R)), 8));
[ false, true, false, true ]
gap> List([2, 3], p -> IsHomologyIsomorphism(times(2, rec(validAt := p)), 12));
[ false, true ]
gap> S := CDGA([3], [0], rec(grading := "cohomological"));; double := CDGAHomomorphism(S, S, ["2 x1"]);;
gap> [IsHomologyIsomorphism(double, 2), IsHomologyIsomorphism(double, 3), IsHomologyIsomorphism(double, 3 : ring := Rationals)];
[ true, false, true ]
gap> [IsHomologyIsomorphism(unit, 0), IsHomologyIsomorphism(unit, 1), IsHomologyIsomorphism(unit, -1)];
[ true, false, true ]

# The map of a free model passes the checks, and is an equivalence as far as it claims.
gap> T.Check([FreeModel(G, 12), FreeModel(G, 12, 2), FreeModel(Q, 6), SullivanModel(T.Cases("families").fourManifold(3, Integers), 5),
>             FreeModel(CDGA([2, 2], [0, 0], rec(relations := ["2 x1^2", "x1 x2"])), 9)], function(F)
>   local f;
>   f := FreeModelMap(F);
>   return EvalString(String(f)) = f and IsHomologyIsomorphism(f, OptionsOfCDGA(F).validThrough);
> end);
5

# Weights are kept where both algebras have them. One weight can be asked of an infinite rank.
gap> P := QuotientRingCDGA(["x", "y"], []);; R := QuotientRingCDGA(["x", "y"], ["x^2 y"]);;
gap> f := CDGAHomomorphism(P, R, ["x", "y"]);;
gap> List([0 .. 3], w -> IsHomologyIsomorphism(f, 2 : weight := w));
[ true, true, true, false ]
gap> f := CDGAHomomorphism(P, P, ["x + y", "x - y"]);;
gap> [InducedHomologyMatrix(f, 0 : weight := 2) = List(HomologyGenerators(P, 0 : weight := 2), z -> HomologyClass(z ^ f)),
>     DeterminantMat(InducedHomologyMatrix(f, 0 : weight := 2))];
[ true, -8 ]
gap> CDGAHomomorphism(CDGA([0], [0]), P, ["1 + x y"]);
[ x1 ] -> [ x*y + 1 ]
gap> CDGAHomomorphism(P, P, ["x", "y + x y"]);
Error, CDGAHomomorphism: the image of y must have weight 1, but x*y has weight 2
gap> CDGAHomomorphism(P, CDGA([0], [0] : weights := [[1, 0]]), ["x1", 0]);
Error, CDGAHomomorphism: the image of x must have weight 1, but x1 has weight [ 1, 0 ]
gap> InducedHomologyMatrix(f, 0);
Error, InducedHomologyMatrix: the generator x has degree 0 and is not nilpotent, so the algebra has infinite rank; ask for one weight with the option weight

# Errors.
gap> CDGAHomomorphism(A, B, ["a", "b", "2c"]);
Error, CDGAHomomorphism: the map f must commute with d, but f(d(x2)) = 2*a and d(f(x2)) = a
gap> CDGAHomomorphism(A, B, ["a", "2b + c", "2c"]);
Error, CDGAHomomorphism: the image of x2 must have degree 2, but c has degree 4
gap> CDGAHomomorphism(CDGA([2], [0], rec(relations := ["x1^3"])), CDGA([2], [0]), ["2 x1"]);
Error, CDGAHomomorphism: the relation x1^3 must go to 0, but goes to 8*x1^3
gap> CDGAHomomorphism(A, B, ["a"]);
Error, CDGAHomomorphism: <images> must have one entry for each of the 3 generators of <A>, but has 1
gap> CDGAHomomorphism(A, B, "abc");
Error, CDGAHomomorphism: <images> must be a list in square brackets rather than one string, not "abc"
gap> CDGAHomomorphism(A, B, GeneratorsOfCDGA(A));
Error, CDGAHomomorphism: the image of x1: the element x1 belongs to another algebra
gap> CDGAHomomorphism(G, GQ, ["y"]);
Error, CDGAHomomorphism: <A> and <B> must have the same ground ring, not Integers and Rationals
gap> CDGAHomomorphism(S, A, [0]);
Error, CDGAHomomorphism: <A> and <B> must have the same grading
gap> CDGAHomomorphism(A, 1, []);
Error, CDGAHomomorphism: <B> must be a CDGA, not 1
gap> B.a ^ IdentityMapping(A);
Error, Image: <x> must be an element of <CDGA over Integers with generators x1, x2, x3 of degrees 1, 2, 4>, not a
gap> swap * double;
Error, *: the range of the first map must be the source of the second, but they are the different algebras <CDGA over Integers with generators x1, x2 of degrees 1, 1> and <cohomological CDGA over Integers with generator x1 of degree 3>
gap> FreeModelMap(G);
Error, FreeModelMap: <F> must be a result of FreeModel or SullivanModel, not <CDGA over Integers with generator y of degree 4>
gap> InducedHomologyMatrix(3, 1);
Error, InducedHomologyMatrix: <f> must be a homomorphism of CDGAs, not 3
gap> IsHomologyIsomorphism(FreeModelMap(FreeModel(G, 8)), 9);
Error, IsHomologyIsomorphism: <top> is 9, but the algebra is truncated, and this is valid only through degree 8
gap> IsHomologyIsomorphism(CDGAHomomorphism(CDGA([], [] : validAt := 2), CDGA([], [] : validAt := 3), []), 1);
Error, IsHomologyIsomorphism: the algebras are valid at different primes, 2 and 3

# What is not offered says so.
gap> f := CDGAHomomorphism(G, G, [-G.1]);;
gap> f ^ -1;
Error, Inverse: the inverse, kernel, image and preimages of a homomorphism of CDGAs are not computed; for its effect on homology see InducedHomologyMatrix
gap> T.Check([InverseGeneralMapping, IsInjective, IsSurjective, IsBijective, Image, Kernel, f -> PreImages(f, G.1),
>             f -> PreImagesRepresentative(f, G.1)], action -> PositionSublist(T.Outcome(action, [f]), "not computed") <> fail);
8

# Endomorphisms make sets and monoids.
gap> A := CDGA([2], [0]) / "x1^3";; f := CDGAHomomorphism(A, A, ["-x1"]);;
gap> [Length(Set([f, f * f, f ^ 3])), Size(Monoid(f)), IsOne(f ^ 0), IsSet(CDGA([], []))];
[ 2, 2, true, false ]
gap> Set([f, IdentityMapping(CDGA([2], [0]))]);
Error, <: two homomorphisms of CDGAs must have the same source and the same range
gap> StartsWith(T.Outcome(Image, [f, A]), "Error, ");
true
gap> STOP_TEST("maps");
