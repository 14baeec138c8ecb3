gap> START_TEST("face_rings");
gap> T := CDGATest;;
gap> pentagon := List([1 .. 5], i -> [i, i mod 5 + 1]);;
gap> plane := [[1, 2, 5], [1, 2, 6], [1, 3, 4], [1, 3, 6], [1, 4, 5], [2, 3, 4], [2, 3, 5], [2, 4, 6], [3, 5, 6], [4, 5, 6]];;

# The pentagon gives a connected sum of five copies of S^3 x S^4.
gap> KoszulBettiTable(StanleyReisnerCDGA(pentagon : ring := Rationals));
[ [ 0, 0, 1 ], [ 1, 2, 5 ], [ 2, 3, 5 ], [ 3, 5, 1 ] ]
gap> Cohomology(MomentAngleCDGA(pentagon, rec(ring := Rationals)), [0 .. 8]);
[ 1, 0, 0, 5, 5, 0, 0, 1, 0 ]
gap> Z6 := MomentAngleCDGA(plane);;
gap> [Homology(Z6, 8), Cohomology(Z6, 9), Homology(Z6, 8 : weight := [1, 1, 1, 1, 1, 1])];
[ [ 2 ], [ 2 ], [ 2 ] ]
gap> KoszulBettiTable(StanleyReisnerCDGA(plane), rec(ring := GF(2))) = T.Cases("rings")[4].koszul;
true

# The vertices are sorted. A facet may repeat a vertex, or lie in another.
gap> Display(StanleyReisnerCDGA([["c", "a"], ["b", "c", "c"], ["a"]] : names := ["a", "b", "c"]));
a  degree 0  weight 1  polynomial  d = 0
b  degree 0  weight 1  polynomial  d = 0
c  degree 0  weight 1  polynomial  d = 0
relation  a*b = 0
gap> A := MomentAngleCDGA([[10], [-3]]);;
gap> [NamesOfCDGA(A), DegreesOfCDGA(A), WeightsOfCDGA(A), Cohomology(A, [0 .. 4])];
[ [ "u1", "u2", "x1", "x2" ], [ 1, 1, 2, 2 ], [ [ 1, 0 ], [ 0, 1 ], [ 1, 0 ], [ 0, 1 ] ], [ [ 0 ], [  ], [  ], [ 0 ], [  ] ] ]
gap> List([[], [[]], [[1]], [[1 .. 40]]], facets -> KoszulBettiTable(StanleyReisnerCDGA(facets : ring := GF(2))));
[ [ [ 0, 0, 1 ] ], [ [ 0, 0, 1 ] ], [ [ 0, 0, 1 ] ], [ [ 0, 0, 1 ] ] ]
gap> List([[], [[]], [[1]]], facets -> Cohomology(MomentAngleCDGA(facets : ring := GF(2)), [0 .. 2]));
[ [ 1, 0, 0 ], [ 1, 0, 0 ], [ 1, 0, 0 ] ]
gap> KoszulBettiTable(StanleyReisnerCDGA(Combinations([1 .. 40], 39) : ring := GF(2)));
[ [ 0, 0, 1 ], [ 1, 40, 1 ] ]

# For seeded complexes the relations are the minimal nonfaces, by their definition. And Tor in degree
# i and weight j is the part of weight j in the cohomology of degree 2 j - i.
gap> source := RandomSource(IsMersenneTwister, 21);;
gap> complexes := List([1 .. 25], k -> Concatenation(List([1 .. 7], v -> [v]),
>   List([1 .. Random(source, 1, 12)], i -> Set([1 .. Random(source, 2, 5)], j -> Random(source, 1, 7)))));;
gap> T.Check(complexes, function(facets)
>   local isFace;
>   isFace := S -> ForAny(facets, facet -> IsSubset(facet, S));
>   return SortedList(List(OptionsOfCDGA(StanleyReisnerCDGA(facets)).relations, r -> r[1]{[1, 3 .. Length(r[1]) - 1]}))
>     = Filtered(Combinations([1 .. 7]), S -> not isFace(S) and ForAll(S, v -> isFace(Difference(S, [v]))));
> end);
25
gap> T.Check(complexes, function(facets)
>   local A;
>   A := MomentAngleCDGA(facets, rec(weights := List([1 .. 14], i -> 1)));
>   return KoszulBettiTable(StanleyReisnerCDGA(facets))
>     = Filtered(ListX([0 .. 7], [0 .. 7], {i, j} -> [i, j, Cohomology(A, 2 * j - i : weight := j)]), x -> x[3] <> []);
> end);
25

# Errors.
gap> StanleyReisnerCDGA(3);
Error, StanleyReisnerCDGA: <facets> must be a list of lists of vertices, not 3
gap> MomentAngleCDGA([1, 2]);
Error, MomentAngleCDGA: a facet must be a list of vertices, not 1
gap> StanleyReisnerCDGA([[1, (1, 2)]]);
Error, StanleyReisnerCDGA: a vertex must be a number, a string or a list of those, not (1,2)
gap> MomentAngleCDGA(pentagon, rec(grading := "homological"));
Error, MomentAngleCDGA: unknown option grading; the options are names, ring, weights
gap> STOP_TEST("face_rings");
