gap> START_TEST("ideals");
gap> T := CDGATest;;
gap> over := {ideal, k} -> QuotientRingCDGA(List([1 .. Length(ideal.weights)], i -> Concatenation("x", String(i))),
>   ideal.relations, rec(ring := k, weights := ideal.weights));;
gap> ideals := T.Cases("ideals");;

# Macaulay2's tables. The prime is large enough for them to hold over Q.
gap> T.Check(ideals, ideal -> ForAll([GF(32003), Rationals], k -> KoszulBettiTable(over(ideal, k)) = ideal.koszul));
28
gap> KoszulBettiTable(over(ideals[12], Rationals), rec(proof := false)) = ideals[12].koszul;
true
gap> T.Check(ideals{[6, 13, 22, 23]}, ideal -> ForAll(Set(ideal.koszul, x -> x[2]){[2, 3, 5]},
>   w -> KoszulBettiTable(over(ideal, GF(32003)) : weight := w) = Filtered(ideal.koszul, x -> x[2] = w)));
4

# Over Z, terms, minors and toric ideals give the tables over GF(2) and GF(3).
gap> reduced := {table, p} -> List(Collected(Concatenation(List(table, x -> Concatenation(
>   List(Filtered(x[3], q -> q mod p = 0), q -> [x[1], x[2]]), List(Filtered(x[3], q -> q > 0 and q mod p = 0), q -> [x[1] + 1, x[2]]))))),
>   pair -> Concatenation(pair[1], [pair[2]]));;
gap> T.Check(ideals{[3, 6, 8, 10, 13, 14, 15, 18, 22, 23, 24]}, function(ideal)
>   local table;
>   table := KoszulBettiTable(over(ideal, Integers));
>   return ForAll([2, 3], p -> reduced(table, p) = KoszulBettiTable(over(ideal, GF(p))));
> end);
11

# The residue field through degree 4, by Macaulay2.
gap> T.Check(T.Cases("residue_fields"), case -> ForAll([GF(32003), Rationals],
>   k -> ResidueBettiTable(over(First(ideals, ideal -> ideal.name = case.name), k), 4) = case.residue));
11

# Degree 5 is reached by other routes, which must agree in the lower ones.
gap> T.Check(ideals{[10, 12, 13, 14, 18, 23, 24, 28]}, function(ideal)
>   local R;
>   R := over(ideal, GF(32003));
>   return Filtered(DeviationsOfCDGA(R, 5), x -> x[1] < 5) = DeviationsOfCDGA(R, 4);
> end);
8

# Linear resolutions and maximal minors give Golod rings, and a quadratic Groebner basis a Koszul
# ring. These Gorenstein rings are not Golod, and nor is that of a long path.
gap> named := name -> over(First(ideals, ideal -> ideal.name = name), Rationals);;
gap> List(["3-minors", "a rational normal curve", "Pfaffians", "symmetric minors", "a Gorenstein ring", "edges of a path"],
>   name -> [IsGolodCDGA(named(name)), IsKoszulThrough(named(name), 4)]);
[ [ true, false ], [ true, true ], [ false, true ], [ false, false ], [ false, false ], [ false, true ] ]

# For seeded ideals of many kinds the table does not depend on the order of the variables, and both
# tables give the Hilbert series.
gap> t := Indeterminate(Rationals, "t");;
gap> euler := table -> Sum(table, x -> (-1) ^ x[1] * x[3] * t ^ x[2]);;
gap> T.Check(List([1 .. 40], T.Cases("random_ideals")), function(ideal)
>   local R, table;
>   R := over(ideal, GF(32003));
>   table := KoszulBettiTable(R);
>   return table = KoszulBettiTable(QuotientRingCDGA(Reversed(NamesOfCDGA(R)), ideal.relations,
>       rec(ring := GF(32003), weights := Reversed(ideal.weights))))
>     and IsZero((euler(table) * euler(ResidueBettiTable(R, 4)) - Product(ideal.weights, w -> 1 - t ^ w)) mod t ^ (5 * Minimum(ideal.weights)));
> end);
40

# The Veronese surfaces, as given and without their regular variables, with one weight and three.
gap> families := T.Cases("families");;
gap> row := {table, j} -> List(Set(Filtered(table, x -> x[2] - x[1] = j), x -> x[1]),
>   i -> Sum(Filtered(table, x -> x[1] = i and x[2] = i + j), x -> x[3]));;
gap> table := KoszulBettiTable(families.veronese(4, Rationals));;
gap> [row(table, 1){[1 .. 3]}, row(table, 2)];
[ [ 75, 536, 1947 ], [ 55, 24, 3 ] ]
gap> fine := List(KoszulBettiTable(families.veroneseCut(4, GF(2))), x -> [x[1], Sum(x[2]) / 4, x[3]]);;
gap> ForAll([1, 2], j -> row(fine, j) = row(KoszulBettiTable(families.veronese(4, GF(2))), j));
true
gap> reduced(KoszulBettiTable(families.veronese(4, Integers)), 2) = KoszulBettiTable(families.veronese(4, GF(2)));
true

# Tensor factors are resolved one by one. Here the product would have 4^30 generators.
gap> R := QuotientRingCDGA(List([1 .. 90], i -> Concatenation("x", String(i))),
>   ListX([0, 3 .. 87], [2, 3], {i, j} -> [[i + 1, 1, i + j, 1], 1]), rec(ring := GF(2)));;
gap> Sum(KoszulBettiTable(R), x -> x[3]) = 4 ^ 30;
true

# Exponents beyond a byte and beyond two.
gap> List([200, 10 ^ 5], n -> KoszulBettiTable(QuotientRingCDGA("x, y, z",
>   [[[1, n, 2, 1], 1], [[1, n, 3, 1], 1], [[2, 2], 1, [3, 2], 1]] : ring := GF(3))){[1 .. 3]});
[ [ [ 0, 0, 1 ], [ 1, 2, 1 ], [ 1, 201, 2 ] ], [ [ 0, 0, 1 ], [ 1, 2, 1 ], [ 1, 100001, 2 ] ] ]
gap> STOP_TEST("ideals");
