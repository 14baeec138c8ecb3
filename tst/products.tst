gap> START_TEST("products.tst");
gap> ReadPackage("cdga", "tst/random-cochains.g");;
gap> T := CDGATest;; F := T.Cases("families");;
gap> counts := {H, top} -> List([1 .. top], n -> Number(DegreesOfCDGA(H), k -> k = n));;
gap> valueOf := function(A, x, values)
>   return Sum(T.Terms(x, GroundRingOfCDGA(A)), term -> term[2] * Product([1, 3 .. Length(term[1]) - 1],
>              i -> values[term[1][i]] ^ term[1][i + 1], One(A)), Zero(A));
> end;;

# Whether the classes of these cycles generate the homology of degree n.
gap> generate := function(A, n, cycles)
>   local orders, rows;
>   orders := T.Orders(A, n);
>   if IsEmpty(orders) then return true; fi;
>   rows := Concatenation(List(cycles, z -> HomologyClass(z, n)), DiagonalMat(orders));
>   if IsField(GroundRingOfCDGA(A)) then
>     return RankMat(rows * One(GroundRingOfCDGA(A))) = Length(orders);
>   fi;
>   return BaseIntMat(rows) = IdentityMat(Length(orders));
> end;;

# The representatives satisfy the relations and generate, and the groups agree. So the map is an
# isomorphism. Without a generator it is not onto, and no relation follows from the others.
gap> isHomologyAlgebra := function(A, top)
>   local H, z, relations, without, spans;
>   H := HomologyAlgebra(A, top);
>   z := HomologyRepresentatives(H);
>   relations := OptionsOfCDGA(H).relations;
>   without := i -> T.WithOptions(H, rec(relations := relations{Difference([1 .. Length(relations)], [i])}));
>   spans := {n, values} -> generate(A, n, List(MonomialsOfCDGA(T.WithOptions(H, rec(relations := [])), n),
>                                               m -> valueOf(A, ExtRepOfObj(m), values)));
>   return ForAll(EncodingOfCDGA(H)[2], IsEmpty) and List(z, Degree) = DegreesOfCDGA(H)
>     and ForAll(z, x -> IsZero(Differential(x)))
>     and ForAll(relations, r -> BoundingChain(valueOf(A, r, z)) <> fail)
>     and T.OwnHomology(H, [0 .. top]) = T.OwnHomology(A, [0 .. top])
>     and ForAll([1 .. top], n -> spans(n, z))
>     and ForAll([1 .. Length(z)], i -> not spans(Degree(z[i]), List(z, x -> x * (1 - Number([x], y -> y = z[i])))))
>     and ForAll([1 .. Length(relations)], i -> not IsZero(ElementOfCDGA(without(i), relations[i])));
> end;;
gap> T.Check(T.Cases("sullivan"), case -> isHomologyAlgebra(T.Algebra(case, Rationals), case.top)
>            and counts(HomologyAlgebra(T.Algebra(case), case.top : ring := Rationals), case.top) = case.ringGenerators);
10
gap> for ring in [Rationals, Integers, GF(2), Integers mod (2 ^ 61 - 1)] do
>   Print(List(["cohomological", "homological"], grading -> T.Check(
>     T.RandomPresentations(1, 6, 1, rec(grading := grading, ring := ring)), A -> isHomologyAlgebra(A, 5))), "\n");
> od;
[ 6, 6 ]
[ 6, 6 ]
[ 6, 6 ]
[ 6, 6 ]
gap> T.Check(T.RandomCochains(2, 10, Integers), A -> isHomologyAlgebra(A, 9));
10
gap> T.Check([F.nil(4, Integers), F.witt(6, Integers), F.twoStep(4, 2, Rationals), HomologicalModel(CDGA([1, 2], [0, "6 x1"])),
>             CDGA([2], [0], rec(dividedPowers := [1])), CDGA([], [])], A -> isHomologyAlgebra(A, 6));
6

# Z/2 and Z/3 share a generator, unless their weights differ.
gap> A := CDGA([2, 2], [0, 0], rec(relations := ["2 x1", "3 x2"]));;
gap> Display(HomologyAlgebra(A, 8));
h2_1  degree 2  polynomial  d = 0
relation  6*h2_1 = 0
valid through degree 8
gap> WeightsOfCDGA(HomologyAlgebra(T.WithOptions(A, rec(weights := [5, 1])), 8));
[ 1, 5 ]

# A homology algebra lacks the relations of the next degree.
gap> H := HomologyAlgebra(T.Cochains([2, 3], [0, "x1^2"], [], Rationals), 3);
<cohomological CDGA over Rationals with generator h2_1 of degree 2, valid through degree 3>
gap> EvalString(String(H)) = H; HomotopyRanks(H, 2);
true
1
gap> HomotopyRanks(SullivanModel(H, 3), 3);
Error, HomotopyRanks: the degree is 3, but the algebra is truncated, and this is valid only through degree 2
gap> HomologyAlgebra(H, 4);
Error, HomologyAlgebra: <top> is 4, but the algebra is truncated, and this is valid only through degree 3

# Degree 0
gap> R := QuotientRingCDGA(["x", "y"], ["x^2 - y^3", "x y", "x^3"]);;
gap> H := HomologyAlgebra(R, 2);; DegreesOfCDGA(H); Length(OptionsOfCDGA(H).relations); WeightsOfCDGA(H); Homology(H, 0) = Homology(R, 0);
[ 0, 0 ]
2
fail
true
gap> HomologyAlgebra(QuotientRingCDGA(["x"], ["x^2 - x"]), 1);
Error, HomologyAlgebra: the homology of degree 0 is more than the ground ring, and so there must be weights that are positive on the generators of degree 0
gap> plane := QuotientRingCDGA(["x", "y"], ["x y^2", "x^5"], rec(ring := Rationals));;
gap> List([2, 3, 5], w -> Length(OptionsOfCDGA(HomologyAlgebra(plane, 0 : weight := w)).relations));
[ 0, 1, 2 ]
gap> HomologyAlgebra(plane, 0);
Error, HomologyAlgebra: the algebra has infinite rank in degree 0, and no bound on the weights of its homology is known; give it weights, and a bound with the option weight
gap> HomologyAlgebra(CDGA([0, 0], [0, 0], rec(weights := [1, -1], relations := ["x1 x2"])), 0, rec(weight := 2));
Error, HomologyAlgebra: the option weight is a bound, so no weights of generators may cancel

# Koszul complexes of infinite rank. That of a complete intersection has an exterior algebra.
gap> koszul := {e, relations, ring} -> CDGA(List([1 .. 2 * e], i -> QuoInt(i - 1, e)),
>   Concatenation(0 * [1 .. e], List([1 .. e], i -> [[i, 1], 1])),
>   rec(relations := relations, weights := List([1 .. 2 * e], i -> 1), ring := ring));;
gap> H := HomologyAlgebra(koszul(3, ["x1^2 + x2 x3", "x2^3 + x1 x3^2"], Integers), 3);;
gap> DegreesOfCDGA(H); WeightsOfCDGA(H); OptionsOfCDGA(H).relations;
[ 1, 1 ]
[ 2, 3 ]
[  ]

# Katthan's ring has trivial products, and a Massey product that does not vanish.
gap> K := koszul(5, ["x1 x2^2", "x3 x4^2", "x5^3", "x1 x2 x3 x4", "x4^2 x5^2", "x2^2 x5^2", "x1 x3 x5", "x2^2 x4^2 x5"], GF(101));;
gap> H := HomologyAlgebra(K, 5);;
gap> counts(H, 4); ForAll(Tuples(GeneratorsOfCDGA(H), 2), p -> Sum(p, Degree) > 5 or IsZero(p[1] * p[2]));
[ 8, 14, 8, 1 ]
true
gap> m := MasseyProduct(K, "x2^2 x6", "x4^2 x8", "x5^2 x10");; m.vanishes; m.indeterminacy; Degree(m.representative);
false
[  ]
4

# Massey products
gap> T.Check(T.Cases("formality"), case -> ForAll(case.massey, function(entry)
>   local m;
>   m := MasseyProduct(T.Algebra(case, Rationals), entry[1], entry[2], entry[3]);
>   if m = fail then return entry[4] = []; fi;
>   return entry[4] = [m.vanishes, Length(m.indeterminacy)];
> end));
14

# Other cycles in the classes, and other bounding chains, move the product within its indeterminacy.
gap> source := RandomSource(IsMersenneTwister, 3);;
gap> liesIn := function(z, n, cycles)
>   local A, rows;
>   A := z!.parent;
>   if IsEmpty(T.Orders(A, n)) then return true; fi;
>   rows := Concatenation(List(cycles, x -> HomologyClass(x, n)), DiagonalMat(T.Orders(A, n)));
>   if IsIdenticalObj(GroundRingOfCDGA(A), Rationals) then return SolutionMat(rows, HomologyClass(z, n)) <> fail; fi;
>   return SolutionIntMat(rows, HomologyClass(z, n)) <> fail;
> end;;
gap> isWellDefined := function(t)
>   local A, step, n, m, s, bounding, z, products;
>   A := t[1]!.parent;
>   step := T.Step(A);
>   n := Sum(t, Degree) - step;
>   m := CallFuncList(MasseyProduct, t);
>   s := List(t, x -> x + Differential(T.RandomElement(source, A, Degree(x) - step)));
>   bounding := i -> BoundingChain(s[i] * s[i + 1])
>     + T.RandomCombination(source, A, HomologyGenerators(A, Degree(t[i]) + Degree(t[i + 1]) - step));
>   z := bounding(1) * s[3] - (-1) ^ Degree(t[1]) * s[1] * bounding(2);
>   products := Concatenation(List([1, 3], i -> List(HomologyGenerators(A, n - Degree(t[i])), h -> t[i] * h)));
>   return liesIn(z - m.representative, n, m.indeterminacy) and m.vanishes = liesIn(z, n, products)
>     and CallFuncList(MasseyProduct, s).vanishes = m.vanishes
>     and ForAll(products, x -> liesIn(x, n, m.indeterminacy)) and ForAll(m.indeterminacy, x -> liesIn(x, n, products));
> end;;
gap> for ring in [Rationals, Integers, GF(3), Integers mod 12] do
>   for grading in ["cohomological", "homological"] do
>     triples := Concatenation(List(T.RandomPresentations(4, 6, 1, rec(grading := grading, ring := ring)), A -> T.MasseyTriples(A, 5)));
>     triples := List([1 .. 25], i -> Random(source, triples));
>     Print(T.Check(triples, isWellDefined), " ");
>   od;
> od; Print("\n");
25 25 25 25 25 25 25 25 

# This product has order 2: twice the representative x1 x3 bounds, and there is no indeterminacy.
gap> A := T.Cochains([3, 3, 5, 7], [0, 0, "x1 x2", "2 x1 x3"], [], Integers);;
gap> m := MasseyProduct(A.1, A.1, A.2);
rec( indeterminacy := [  ], representative := x1*x3, vanishes := false )
gap> BoundingChain(2 * m.representative);
x4
gap> MasseyProduct(T.WithOptions(A, rec(ring := Rationals)), "x1", "x1", "x2").vanishes;
true

# Zeros and constants
gap> MasseyProduct(A.1, Zero(A), A.2); MasseyProduct(One(A), 0 * A.1, A.2); MasseyProduct(One(A), A.1, A.1);
rec( indeterminacy := [  ], representative := 0, vanishes := true )
rec( indeterminacy := [  ], representative := 0, vanishes := true )
fail

# Infinite rank without a bound: one weight at a time.
gap> B := CDGA([0, 1, 1, 3], [0, 0, 0, "x2 x3"], rec(weights := [1, 1, 1, 2]));;
gap> MasseyProduct(B, "x1 x2", "x2", "x3");
rec( indeterminacy := [  ], representative := x1*x2*x4, vanishes := false )
gap> MasseyProduct(B, "x2 + x1 x2", "x2", "x3");
Error, MasseyProduct: the algebra has infinite rank, so each cycle must lie in one weight
gap> MasseyProduct(CDGA([0, 1], [0, 0]), "x2", "x2", "x2");
Error, MasseyProduct: the algebra has infinite rank in degree 0, so it needs weights

# Bad input
gap> MasseyProduct(A.1, A.3, A.2);
Error, MasseyProduct: <b> must be a cycle, so its differential must be 0, not x1*x2
gap> MasseyProduct(A.1, A.1, A.1 + A.1 * A.2);
Error, MasseyProduct: <c> must be homogeneous, not x1*x2 + x1
gap> MasseyProduct(A.1, B.2, A.2);
Error, MasseyProduct: <b> must be an element of <cohomological CDGA over Integers with generators x1, x2, x3, x4 of degrees 3, 3, 5, 7>, not x2
gap> MasseyProduct(A.1, A.1, 3);
Error, MasseyProduct: <c> must be an element of a CDGA, not 3
gap> MasseyProduct(SullivanModel(A, 7), "g3_1", "g3_1", "g3_2");
Error, MasseyProduct: the degree is 8, but the algebra is truncated, and this is valid only through degree 7
gap> HomologyAlgebra(A, -1);
Error, HomologyAlgebra: <top> must be an integer from 0 to the limit of 1000000000, not -1
gap> HomologyAlgebra(A, 3, rec(ring := Integers mod 4));
Error, HomologyAlgebra: the ground ring must be a field or Integers, not Integers mod 4
gap> HomologyAlgebra(A, 3, rec(weight := 1));
Error, HomologyAlgebra: the option weight is given, but the algebra has no weights
gap> HomologyAlgebra(A, [1 .. 3]);
Error, HomologyAlgebra: <top> must be an integer, not [ 1 .. 3 ]
gap> HomologyRepresentatives(A);
Error, HomologyRepresentatives: <H> must be a result of HomologyAlgebra, not <cohomological CDGA over Integers with generators x1, x2, x3, x4 of degrees 3, 3, 5, 7>

# Without a degree it is the whole ring, which has the groups of the algebra and no others.
gap> T.Check(Cartesian(["(0)", "(0,0,12)", "(0,0,2*12,13)", "(23,-13,12)", "(0,12,-13)"], [Integers, Rationals, GF(2)]), function(x)
>   local N, H;
>   N := ChevalleyEilenbergCDGA(x[1]);
>   H := HomologyAlgebra(N, rec(ring := x[2]));
>   return Cohomology(H, [0 .. 20]) = Cohomology(N, [0 .. 20] : ring := x[2]);
> end);
15
gap> H := HomologyAlgebra(KoszulCDGA(QuotientRingCDGA("x", ["x^3"])));; [Dimension(H), Dimension(HomologyAlgebra(CDGA([], [])))];
[ 2, 1 ]
gap> HomologyAlgebra(CDGA([2], [0]));
Error, HomologyAlgebra: <A> is truncated or has infinite rank, so give a degree, as in HomologyAlgebra(<A>, 10)

# The second name, and a product that is not the triple one.
gap> N := ChevalleyEilenbergCDGA("(0,0,12)");;
gap> TripleMasseyProduct(N.1, N.1, N.2); TripleMasseyProduct(N, "x1", "x1", "x1").vanishes;
rec( indeterminacy := [  ], representative := x1*x3, vanishes := false )
true
gap> MasseyProduct(N.1, N.1, N.1, N.2);
Error, MasseyProduct: this is the triple product, but 4 arguments are given
gap> STOP_TEST("products.tst");
