gap> START_TEST("iterated");
gap> T := CDGATest;;
gap> T.Check(T.Cases("iterated"), case ->
>   BarHomology(T.Algebra(case), case.n, [0 .. Length(case.groups) - 1] : collected) = case.groups);
10

# A truncation that is too low shows first in the top degree.
gap> T.Check(T.Cases("iterated"), case -> ForAll([0 .. Minimum(14, Length(case.groups) - 1)],
>   d -> BarHomology(T.Algebra(case), case.n, d : collected) = case.groups[d + 1]));
10

# Every ring: against the bar complex, which has no free model in it.
gap> algebras := T.RandomAlgebras(6, 12, "homological");;
gap> T.Check(Cartesian(algebras, T.Rings), function(pair)
>   local A;
>   A := T.WithOptions(pair[1], rec(ring := pair[2]));
>   return BarHomology(A, 2, [0 .. 9]) = Homology(BarConstruction(HomologicalModel(A)), [0 .. 9])
>     and BarHomology(A, 0, [0 .. 5]) = Homology(A, [0 .. 5]);
> end);
96
gap> U := CDGA([1, 2, 3], [0, "2x1", "2x2"], rec(ring := Integers mod 4));;
gap> BarHomology(U, 2, [0 .. 10]) = Homology(BarConstruction(HomologicalModel(U)), [0 .. 10]);
true
gap> T.Check(T.Rings, function(ring)
>   local A;
>   A := T.Algebra(T.Cases("iterated")[10], ring);
>   return BarHomology(A, 1, [0 .. 11]) = Homology(BarConstruction(A), [0 .. 11]);
> end);
8

# With torsion the result is Tor: 2x is regular, so Z[x]/(2x) is equivalent to its Koszul complex.
gap> BarHomology(CDGA([2], [0], rec(relations := ["2x1"])), 1, [0 .. 7]) = BarHomology(CDGA([2, 3], [0, "2x1"]), 1, [0 .. 7]);
true

# Errors.
gap> BarHomology(U, -1, 1);
Error, BarHomology: <n> must be an integer from 0 to the limit of 1000000000, not -1
gap> BarHomology(CDGA([0], [0], rec(dividedPowers := [1])), 1, 1);
Error, BarHomology: the divided powers of x1 have degree 0, so there is no finite free model

# One iteration is the default.
gap> A := CDGA([1, 2], [0, "2x1"]);;
gap> [BarHomology(A, [0 .. 4]) = Homology(BarConstruction(A), [0 .. 4]), BarHomology(A, 4)];
[ true, [ 4 ] ]

# A weight prunes the model of a connected algebra, in either grading.
gap> A := CDGA([1, 1, 10], [0, 0, 0], rec(ring := Rationals, weights := [1, 1, 1],
>                                         relations := ["x1 x2", "x1 x3", "x2 x3", "x3^2"]));;
gap> BarHomology(A, 33 : weight := 3);
1
gap> BarHomology(T.WithOptions(A, rec(grading := "cohomological")), 27 : weight := 3);
1
gap> A := CDGA([2, 2, 10], [0, 0, 0], rec(grading := "cohomological", weights := [1, 1, 1],
>                                         relations := ["x1^2", "x1 x2", "x2^2", "x1 x3", "x2 x3", "x3^2"]));;
gap> BarHomology(A, [3, 11, 19, 27] : weight := 3, collected);
[ [ [ 0, 8 ] ], [ [ 0, 12 ] ], [ [ 0, 6 ] ], [ [ 0, 1 ] ] ]
gap> ReadPackage("cdga", "tst/random-weights.g");;
gap> source := RandomSource(IsMersenneTwister, 14);; nontrivial := 0;;
gap> T.Check(ListX([1, 2, 3], [1 .. 8], {rank, i} -> T.Weights.RandomAlgebra(source, "positive", "homological", rank)), function(A)
>   local w, groups;
>   A := T.WithOptions(A, rec(ring := Random(source, [Rationals, GF(2), GF(3)])));
>   w := Sum([1 .. 3], i -> Random(source, WeightsOfCDGA(A){[1 .. 4]}));
>   groups := Homology(BarConstruction(A), [0 .. 7] : weight := w);
>   nontrivial := nontrivial + Number(groups, n -> n > 0);
>   return BarHomology(A, [0 .. 7] : weight := w) = groups;
> end);
24
gap> nontrivial > 20;
true
gap> STOP_TEST("iterated");
