gap> START_TEST("rings");
gap> T := CDGATest;;
gap> ring := {k, relations, options} -> QuotientRingCDGA(List([1 .. k], i -> Concatenation("x", String(i))), relations, options);;
gap> field := p -> CallFuncList([{} -> Rationals, {} -> GF(p)][SignInt(p) + 1], []);;
gap> ofCase := case -> ring(case.variables, case.relations, rec(ring := field(case.characteristic)));;
gap> cases := T.Cases("rings");;
gap> T.Check(cases, function(case)
>   local R;
>   R := ofCase(case);
>   return KoszulBettiTable(R) = case.koszul and IsGolodCDGA(R) = case.golod and ForAll([0 .. case.n], function(n)
>     local table;
>     table := Filtered(case.residue, entry -> entry[1] <= n);
>     return ResidueBettiTable(R, n) = table and IsKoszulThrough(R, n) = ForAll(table, entry -> entry[1] = entry[2])
>       and BarHomology(R, n) = Sum(Filtered(table, entry -> entry[1] = n), entry -> entry[3]);
>   end);
> end);
12

# The projective plane has Z/2 over Z, which explains its two tables.
gap> P := ring(6, cases[4].relations, rec());;
gap> KoszulBettiTable(P : collected);
[ [ 0, 0, [ [ 0, 1 ] ] ], [ 1, 3, [ [ 0, 10 ] ] ], [ 2, 4, [ [ 0, 15 ] ] ], [ 3, 5, [ [ 0, 6 ] ] ], [ 3, 6, [ [ 2, 1 ] ] ] ]
gap> [KoszulBettiTable(P : ring := GF(2)) = cases[4].koszul, KoszulBettiTable(P : ring := GF(3)) = cases[5].koszul];
[ true, true ]
gap> ResidueBettiTable(P, 4 : collected, weight := 6);
[ [ 4, 6, [ [ 0, 100 ], [ 2, 1 ] ] ] ]
gap> DisplayBettiTable(KoszulBettiTable(P));
       0  1  2     3
total: 1 10 15 6+Z/2
    0: 1  .  .     .
    1: .  .  .     .
    2: . 10 15     6
    3: .  .  .   Z/2
gap> DisplayBettiTable([[1, [1, 1], [[2, 3]]], [3, [2, 2], [4, 0, 0]]]);
             1 2     3
total: (Z/2)^3 . 2+Z/4
    1: (Z/2)^3 . 2+Z/4

# Seeded random rings. A table as a series in the weight, through weight 6, at t = -1.
gap> source := RandomSource(IsMersenneTwister, 14);;
gap> randomRing := function()
>   local weights, S, relations;
>   weights := List([1 .. Random(source, 2, 4)], i -> Random(source, [1, 1, 1, 2]));
>   S := ring(Length(weights), [], rec(weights := weights));
>   relations := List([1 .. Random(source, 2, 5)], function(i)
>     local monomials;
>     monomials := MonomialsOfCDGA(S, 0 : weight := Random(source, [1, 2, 2, 2, 2, 3, 3, 4]));
>     return Sum([1 .. Random(source, 1, 3) * SignInt(Length(monomials))],
>                k -> Random(source, [-1, 1, 1, 1, 2, 3]) * Random(source, monomials), Zero(S));
>   end);
>   return S / relations;
> end;;
gap> rings := List([1 .. 30], i -> randomRing());;
gap> over := {R, k} -> T.WithOptions(R, rec(ring := k));;
gap> overFields := ListX(rings, [Rationals, GF(2), GF(3)], over);;
gap> cut := series -> Concatenation(series, 0 * [0 .. 6]){[1 .. 7]};;
gap> times := {a, b} -> cut(ProductCoeffs(a, b));;
gap> euler := table -> List([0 .. 6], w -> Sum(Filtered(table, x -> x[2] = w), x -> (-1) ^ x[1] * x[3]));;

# Both tables give the Hilbert series.
gap> T.Check(overFields, function(R)
>   local series, numerator, w;
>   series := List([0 .. 6], w -> Length(MonomialsOfCDGA(R, 0 : weight := w)));
>   numerator := series;
>   for w in WeightsOfCDGA(R) do
>     numerator := times(numerator, Concatenation([1], 0 * [2 .. w], [-1]));
>   od;
>   return euler(KoszulBettiTable(R)) = numerator and times(series, euler(ResidueBettiTable(R, 6))) = cut([1]);
> end);
90

# The Koszul table is the homology of the Koszul complex, also beyond its last weight.
gap> inWeights := {A, top, weights} -> Set(Filtered(Concatenation(List(weights, w ->
>   ListN([0 .. top], Homology(A, [0 .. top] : weight := w), {i, group} -> [i, w, group]))), x -> not x[3] in [0, []]));;
gap> T.Check(Concatenation(rings, List(rings, R -> over(R, Integers mod 4)), List(rings, R -> over(R, GF(3)))), function(R)
>   local table;
>   table := KoszulBettiTable(R);
>   return table = inWeights(KoszulCDGA(R), 4, [0 .. Maximum(List(table, x -> x[2])) + 3]);
> end);
90

# The same where linear sections are taken: for dense relations in five variables, with and without
# depth, and for the cubic scroll and the Segre product of two planes (Gulliksen and Negard).
gap> form := {} -> Concatenation("(", JoinStringsWithSeparator(List([1 .. 5], i -> StringFormatted("{}x{}", Random(source, 0, 2), i)), "+"), ")");;
gap> minors := M -> ListX(Combinations([1 .. Length(M)], 2), Combinations([1 .. 3], 2),
>   {r, c} -> StringFormatted("{} {}-{} {}", M[r[1]][c[1]], M[r[2]][c[2]], M[r[1]][c[2]], M[r[2]][c[1]]));;
gap> dense := Concatenation(List([1 .. 3], function(i)
>   local l;
>   l := List([1 .. 6], k -> form());
>   return [minors([l{[1 .. 3]}, l{[4 .. 6]}]), ListX(l{[1, 2]}, l{[3, 4]}, Concatenation), List(l{[1 .. 5]}, x -> Concatenation(x, l[6])),
>           [l[1], Concatenation(l[2], l[3]), Concatenation(l[2], l[4], l[5])],
>           [Concatenation(l[1], "^2"), Concatenation(l[2], "^2"), Concatenation(l[1], l[3], "+", l[2], l[4])]];
> end));;
gap> Add(dense, minors([["x1", "x2", "x4"], ["x2", "x3", "x5"]]));
gap> T.Check(ListX(dense, [GF(2), GF(101), Rationals], {relations, k} -> ring(5, relations, rec(ring := k))),
>   R -> KoszulBettiTable(R) = inWeights(KoszulCDGA(R), 5, [0 .. 7])
>     and Filtered(ResidueBettiTable(R, 3), x -> x[2] <= 4) = inWeights(BarConstruction(R), 3, [0 .. 4]));
48
gap> KoszulBettiTable(ring(9, minors([["x1", "x2", "x3"], ["x4", "x5", "x6"], ["x7", "x8", "x9"]]), rec(ring := Rationals)));
[ [ 0, 0, 1 ], [ 1, 2, 9 ], [ 2, 3, 16 ], [ 3, 4, 9 ], [ 4, 6, 1 ] ]

# The deviations count the generators of the minimal model of the ring itself, and give the Betti
# numbers: those are the monomials in them.
gap> T.Check(overFields{[1 .. 45]}, function(R)
>   local deviations, all, F, model;
>   deviations := DeviationsOfCDGA(R, 4);
>   all := Concatenation(List(deviations, x -> ListWithIdenticalEntries(x[3], x{[1, 2]})));
>   F := CDGA(List(all, x -> x[1]), List(all, x -> 0), rec(weights := List(all, x -> x[2]), ring := Rationals));
>   model := HomologicalModel(FreeModel(R, 3));
>   if IsEmpty(all) then
>     return ResidueBettiTable(R, 4) = [[0, 0, 1]];
>   fi;
>   return ResidueBettiTable(R, 4) = inWeights(F, 4, [0 .. 16])
>     and ResidueBettiTable(R, 4) = inWeights(model, 4, [0 .. 16]);
> end);
45

# Low degrees agree with the bar complex, and the verdicts with their definitions.
gap> T.Check(overFields, R -> Filtered(ResidueBettiTable(R, 3), x -> x[2] <= 5) = inWeights(BarConstruction(R), 3, [0 .. 5]));
90
gap> T.Check(Filtered(overFields, R -> ForAll(OptionsOfCDGA(R).relations, r -> Sum(r[1]{[2, 4 .. Length(r[1])]}) > 1)){[1 .. 24]}, function(R)
>   local e, t, bound, betti;
>   e := Length(NamesOfCDGA(R));
>   t := Indeterminate(Rationals, 1);
>   betti := ValuePol(Homology(HomologicalModel(FreeModel(R, e)), [0 .. e + 1]), t);
>   bound := betti * (1 + t - Sum(KoszulBettiTable(R), x -> x[3] * t ^ (x[1] + 1))) - (1 + t) ^ e;
>   return IsGolodCDGA(R) = IsZero(bound mod t ^ (e + 2));
> end);
24

# The tables over Z give those over GF(2) and GF(3) where the ring is flat. Over Z and Z/4 they are
# those of the model of the ring itself, flat or not.
gap> reduced := {table, p, top} -> List(Collected(Filtered(Concatenation(List(table, x -> Concatenation(
>   List(Filtered(x[3], q -> q mod p = 0), q -> [x[1], x[2]]), List(Filtered(x[3], q -> q > 0 and q mod p = 0), q -> [x[1] + 1, x[2]])))),
>   x -> x[1] <= top)), pair -> Concatenation(pair[1], [pair[2]]));;
gap> isFlat := {R, p} -> ForAll([0 .. 12], w -> Homology(R, 0 : weight := w, ring := GF(p)) = Homology(R, 0 : weight := w, ring := Rationals));;
gap> flat := Filtered(Cartesian(rings, [2, 3]), pair -> isFlat(pair[1], pair[2]));;
gap> Length(flat) > 20 and Length(flat) = T.Check(flat, pair ->
>   reduced(KoszulBettiTable(pair[1]), pair[2], 4) = KoszulBettiTable(pair[1] : ring := GF(pair[2]))
>   and reduced(ResidueBettiTable(pair[1], 3), pair[2], 3) = ResidueBettiTable(pair[1], 3 : ring := GF(pair[2])));
true
gap> T.Check(ListX(rings{[1 .. 12]}, [Integers, Integers mod 4], over),
>   R -> ResidueBettiTable(R, 2) = inWeights(HomologicalModel(FreeModel(R, 1)), 2, [0 .. 12]));
24

# The ring of a polygon is Gorenstein, so it is not Golod, though it has products only in the last
# degree. That of a path has a linear resolution (Froberg), so it is.
gap> diagonals := {n, kept} -> List(Filtered(Combinations([1 .. n], 2), p -> not p[2] - p[1] in kept), p -> [[p[1], 1, p[2], 1], 1]);;
gap> List([GF(2), Rationals], k -> List([[1, 8], [1]], kept -> IsGolodCDGA(ring(9, diagonals(9, kept), rec(ring := k)))));
[ [ false, true ], [ false, true ] ]

# Torsion reaches degrees beyond its weight.
gap> T.Check(Cartesian([["2x1^2"], ["4x1^2"], ["2x1", "x2^2"]], [Integers, Integers mod 4, Integers mod 6], [1 .. 3]), function(x)
>   local R;
>   R := ring(2, x[1], rec(ring := x[2]));
>   return ResidueBettiTable(R, 5 : weight := x[3]) = Filtered(ResidueBettiTable(R, 5), entry -> entry[2] = x[3]);
> end);
27

# Redundant relations and linear terms change nothing but the Koszul complex.
gap> R := ring(4, ["x3-x1^2", "x4", "x3", "x1 x2", "x1^2 x2+x3 x2", "0"], rec(weights := [1, 1, 2, 5], ring := Rationals));;
gap> [ResidueBettiTable(R, 7) = cases[1].residue, IsGolodCDGA(R), IsKoszulThrough(R, 7), DeviationsOfCDGA(R, 3)];
[ true, true, true, [ [ 1, 1, 2 ], [ 2, 2, 2 ], [ 3, 3, 1 ] ] ]
gap> ResidueBettiTable(ring(2, ["x1^2", "x1 x2"], rec(weights := [[1, 0], [0, 1]], ring := GF(2))), 2);
[ [ 0, [ 0, 0 ], 1 ], [ 1, [ 0, 1 ], 1 ], [ 1, [ 1, 0 ], 1 ], [ 2, [ 1, 1 ], 2 ], [ 2, [ 2, 0 ], 1 ] ]
gap> for R in [ring(0, [], rec(ring := GF(2))), ring(1, ["x1"], rec(ring := GF(2))), ring(1, [], rec(ring := GF(2), weights := [2]))] do
>   Print([KoszulBettiTable(R), ResidueBettiTable(R, 3), DeviationsOfCDGA(R, 3), IsGolodCDGA(R), IsKoszulThrough(R, 3)], "\n");
> od;
[ [ [ 0, 0, 1 ] ], [ [ 0, 0, 1 ] ], [  ], true, true ]
[ [ [ 0, 0, 1 ], [ 1, 1, 1 ] ], [ [ 0, 0, 1 ] ], [  ], true, true ]
[ [ [ 0, 0, 1 ] ], [ [ 0, 0, 1 ], [ 1, 2, 1 ] ], [ [ 1, 2, 1 ] ], true, false ]

# The Koszul complex.
gap> Display(KoszulCDGA(QuotientRingCDGA(["x", "sx"], ["x^2"], rec(weights := [1, 3]))));
x     degree 0  weight 1  polynomial  d = 0
sx    degree 0  weight 3  polynomial  d = 0
ssx   degree 1  weight 1  exterior    d = x
sssx  degree 1  weight 3  exterior    d = sx
relation  x^2 = 0

gap> K := KoszulCDGA(ofCase(cases[3]));;

# Katthan's ring, which has infinite rank, has trivial products, and a Massey product that does not
# vanish. A complete intersection is not Golod for a plainer reason.
gap> classes := List([1 .. 4], n -> Concatenation(List([3 .. 9], w -> HomologyGenerators(K, n : weight := w))));;
gap> [List(classes, Length), ForAll(Cartesian(Flat(classes), Flat(classes)), pair -> BoundingChain(pair[1] * pair[2]) <> fail)];
[ [ 8, 14, 8, 1 ], true ]
gap> cubics := HomologyGenerators(K, 1 : weight := 3);;
gap> ForAny(Tuples(cubics, 3), x -> not MasseyProduct(x[1], x[2], x[3]).vanishes);
true
gap> H := HomologyAlgebra(K, 4);;
gap> [Collected(DegreesOfCDGA(H)), inWeights(H, 4, [0 .. 12]) = cases[3].koszul];
[ [ [ 1, 8 ], [ 2, 14 ], [ 3, 8 ], [ 4, 1 ] ], true ]
gap> H := HomologyAlgebra(KoszulCDGA(ring(3, ["x1^2", "x2 x3"], rec())), 3);;
gap> [DegreesOfCDGA(H), OptionsOfCDGA(H).relations];
[ [ 1, 1 ], [  ] ]
gap> T.Check(Concatenation(overFields{[1 .. 30]}, rings{[1 .. 10]}), R -> inWeights(HomologyAlgebra(KoszulCDGA(R), 4), 4, [0 .. 16]) = KoszulBettiTable(R));
40

# Weights are found, over the ring that is asked for.
gap> curve := QuotientRingCDGA("x, y, z", "y^2 - x z, x^3 - y z, z^2 - x^2 y" : ring := Rationals);;
gap> [IsGolodCDGA(curve), KoszulBettiTable(curve), WeightsOfCDGA(curve)];
[ true, [ [ 0, 0, 1 ], [ 1, 8, 1 ], [ 1, 9, 1 ], [ 1, 10, 1 ], [ 2, 13, 1 ], [ 2, 14, 1 ] ], fail ]
gap> T.Check([HilbertSeriesOfCDGA, KoszulCDGA, R -> ResidueBettiTable(R, 3), R -> DeviationsOfCDGA(R, 3), R -> KoszulBettiTable(R : weight := 9)],
>   f -> f(curve) = f(T.WithOptions(curve, rec(weights := [3, 4, 5]))));
5
gap> KoszulBettiTable(QuotientRingCDGA("x", ["x^2 + 3 x^3"]) : ring := GF(3));
[ [ 0, 0, 1 ], [ 1, 2, 1 ] ]
gap> KoszulBettiTable(QuotientRingCDGA("x", ["x^2 - 1"]));
Error, KoszulBettiTable: this needs an augmentation, but the relation x^2 - 1 has the constant term -1; shift it away by writing x + c for each generator x of degree 0, where the numbers c are a common zero of the relations and differentials

# Errors.
gap> KoszulBettiTable(ring(1, ["x1^2+x1"], rec()));
Error, KoszulBettiTable: <R> has no weights, and its ideal is homogeneous for no positive ones
gap> KoszulCDGA(CDGA([2], [0]));
Error, KoszulCDGA: <R> must lie in degree 0, as a result of QuotientRingCDGA does, but x1 has degree 2
gap> ResidueBettiTable(ring(2, [], rec(weights := [1, 0])), 2);
Error, ResidueBettiTable: <R> must have positive weights, but x2 has weight 0
gap> IsGolodCDGA(ring(1, [], rec(dividedPowers := [1])));
Error, IsGolodCDGA: <R> must be a quotient of a polynomial ring, but x1 has divided powers
gap> DeviationsOfCDGA(P, 2);
Error, DeviationsOfCDGA: <R> must be over a field, not over Integers; choose one with the option ring, as in DeviationsOfCDGA(... : ring := Rationals)
gap> IsKoszulThrough(over(P, GF(2)), -1);
Error, IsKoszulThrough: <n> must be an integer from 0 to the limit of 1000000000, not -1
gap> ResidueBettiTable(P, 10 ^ 6);
Error, ResidueBettiTable: <n> must be below the limit of 1000000, not 1000000
gap> ResidueBettiTable(ring(1, [], rec(validThrough := 1)), 3);
Error, ResidueBettiTable: <n> is 3, but the algebra is truncated, and this is valid only through degree 2
gap> KoszulBettiTable(Integers);
Error, KoszulBettiTable: <R> must be a CDGA, as from QuotientRingCDGA, not Integers
gap> DisplayBettiTable([[1, 2]]);
Error, DisplayBettiTable: an entry of <table> must be of the form [i, weight, group], not [ 1, 2 ]

# The Hilbert series is the alternating sum of the Betti table, over that of the variables.
gap> t := Indeterminate(Rationals, "t");;
gap> T.Check(cases, case -> HilbertSeriesOfCDGA(ofCase(case))
>   = Sum(case.koszul, x -> (-1) ^ x[1] * x[3] * t ^ x[2]) / (1 - t) ^ case.variables) = Length(cases);
true

# The semigroup of 3, 4 and 5 lacks only 1 and 2. The entries of a weight are added up.
gap> HilbertSeriesOfCDGA(ring(3, ["x2^2 - x1 x3", "x1^3 - x2 x3", "x3^2 - x1^2 x2"], rec(weights := [3, 4, 5])) : ring := GF(2))
>   = 1 / (1 - t) - t - t ^ 2;
true
gap> HilbertSeriesOfCDGA(ring(2, ["x1^2"], rec(weights := [[1, 0], [1, 2]], ring := Rationals))) = (1 + t) / (1 - t ^ 3);
true
gap> [HilbertSeriesOfCDGA(ring(0, [], rec(ring := GF(2)))), HilbertSeriesOfCDGA(ring(1, ["2 x1", "x1^3"], rec()) : ring := GF(2))];
[ 1, t^2+t+1 ]

# A path with k vertices has Binomial(k + 1 - j, j) independent sets of size j.
gap> HilbertSeriesOfCDGA(ring(60, List([1 .. 59], i -> [[i, 1, i + 1, 1], 1]), rec(ring := GF(2))))
>   = Sum([0 .. 30], j -> Binomial(61 - j, j) * (t / (1 - t)) ^ j);
true
gap> HilbertSeriesOfCDGA(ring(1, ["x1^1000000"], rec(ring := GF(2))));
Error, HilbertSeriesOfCDGA: the series may have degrees beyond the limit of 100000

# The ground ring is a ring without variables.
gap> [KoszulBettiTable(CDGA([], [])), ResidueBettiTable(CDGA([], []), 2 : ring := GF(2))];
[ [ [ 0, 0, [ 0 ] ] ], [ [ 0, 0, 1 ] ] ]
gap> STOP_TEST("rings");
