gap> START_TEST("free");
gap> T := CDGATest;;
gap> ring := {k, relations, options} -> QuotientRingCDGA(List([1 .. k], i -> Concatenation("x", String(i))), relations, options);;
gap> isChainMap := F -> ForAll(GeneratorsOfCDGA(F), x -> FreeModelMap(F, Differential(x)) = Differential(FreeModelMap(F, x)));;

# Group rings, against the homology of their groups, and of K(G, 2).
gap> T.Check([[2], [6], [2, 4], [3, 3, 2]], function(orders)
>   local R;
>   R := ring(Length(orders), List([1 .. Length(orders)], i -> StringFormatted("(1+x{})^{}-1", i, orders[i])), rec());
>   return ForAll([1, 2], n -> BarHomology(R, n, [0 .. 9]) = EilenbergMacLaneHomology(orders, n, [0 .. 9]));
> end);
4
gap> BarHomology(ring(2, ["(1+x1)(1+x2)-1"], rec()), [0 .. 3]);
[ [ 0 ], [ 0 ], [  ], [  ] ]
gap> F := FreeModel(ring(1, ["(1+x1)^2-1"], rec()), 3);; Display(F);
x1    degree 0  polynomial  d = 0
g1_1  degree 1  exterior    d = x1^2 + 2*x1

# Regular sequences that their leading terms do not show, or that come with redundant relations,
# against the bar complex. Then one that is not flat: Tor of Z[x]/(2x) is that of K(Z/2, 1).
gap> T.Check(Cartesian([["x1^2-x2", "x1 x2+x1"], ["x1^2+x1", "x1^3+x1^2", "x2^2+3x2"], ["x1^2+2x2", "x2^2+x1 x2"],
>                       ["x1^3-x1", "x1^4-x1", "x2^2"]], [Rationals, GF(2), GF(3)]), function(pair)
>   local R;
>   R := ring(2, pair[1], rec(ring := pair[2]));
>   return BarHomology(R, [0 .. 3]) = Homology(BarConstruction(R), [0 .. 3]);
> end);
12
gap> BarHomology(CDGA([0], [0], rec(relations := ["2x1"])), [0 .. 5]) = EilenbergMacLaneHomology([2], 1, [0 .. 5]);
true

# The short route and the general one agree, also where the relations are regular only in low
# degrees, or only away from a prime.
gap> T.Check(Cartesian([["x1^2+x2^2", "x1 x2", "x3^3"], ["x1^2", "x1 x2^3"], ["2x1^2", "2x2^2"], ["2x1^2", "3x2^2"],
>                       ["x1+x2+x3", "x1 x2+x1 x3+x2 x3", "x1 x2 x3"], ["x1 x2+2x3^2", "x1 x3"], ["x1^2", "x1^2"]],
>                      [Integers, GF(2), Integers mod 4]), function(pair)
>   local A, F;
>   A := CDGA([2, 2, 2], [0, 0, 0], rec(relations := pair[1], ring := pair[2]));
>   F := FreeModel(A, 12);
>   return isChainMap(F) and Homology(F, [0 .. 12]) = Homology(A, [0 .. 12])
>     and List([0 .. 13], d -> BarHomology(A, d)) = Homology(HomologicalModel(F), [0 .. 13]);
> end);
21
gap> squares := T.Cases("families").squares(8, Integers);;
gap> Collected(DegreesOfCDGA(FreeModel(squares, 100)));
[ [ 2, 8 ], [ 5, 8 ] ]
gap> BarHomology(squares, 30 : collected) = [[0, Binomial(17, 7)]];
true

# With weights: the model has the homology of the algebra, and Tor is that of the bar complex, in
# each weight. The algebras are flat, and their relations are not regular.
gap> algebras := [ring(2, ["x1^2", "x1 x2"], rec()), ring(2, ["x1^3", "x1 x2", "x2^2"], rec(weights := [1, 2])),
>   ring(2, ["x1^2-2x2", "x1 x2", "x2^2"], rec(weights := [1, 2], ring := GF(3))),
>   ring(3, ["x1+x2", "x1 x3", "x2^2"], rec(ring := Rationals)),
>   CDGA([0, 0, 1], [0, 0, "2x1"], rec(relations := ["x1^2", "x1 x2"], weights := [1, 1, 1])),
>   CDGA([0, 1, 2], [0, 0, "x1 x2"], rec(relations := ["x1^2", "x1 x2 x3"], weights := [1, 0, 1])),
>   CDGA([0, 1, 1], [0, 0, 0], rec(relations := ["x1 x2", "x1^2 x3"], weights := [1, -1, 2], ring := Integers mod 4)),
>   CDGA([0, 2], [0, 0], rec(relations := ["x1^2", "x1 x2"], dividedPowers := [2], weights := [1, 1], ring := Rationals))];;
gap> T.Check(algebras, function(A)
>   local F;
>   F := FreeModel(A, 3);
>   return isChainMap(F) and T.WithOptions(F, rec()) = F and ForAll([-2 .. 6], w ->
>     Homology(F, [0 .. 3] : weight := w) = Homology(A, [0 .. 3] : weight := w)
>     and BarHomology(A, [0 .. 4] : weight := w) = Homology(BarConstruction(A), [0 .. 4] : weight := w)
>     and BarHomology(A, [0 .. 4] : weight := w) = Homology(HomologicalModel(F), [0 .. 4] : weight := w)
>     and BarHomology(A, 2, [0 .. 5] : weight := w) = Homology(BarConstruction(HomologicalModel(F)), [0 .. 5] : weight := w))
>     and BarHomology(A, [0 .. 4]) = Homology(HomologicalModel(F), [0 .. 4]);
> end);
8
gap> WeightsOfCDGA(FreeModel(ring(2, ["x1^2", "x1 x2"], rec(weights := [[1, 0], [0, 1]])), 1));
[ [ 0, 1 ], [ 1, 0 ], [ 1, 1 ], [ 2, 0 ], [ 2, 1 ] ]

# Summands of different weights stay apart, and the model at a prime has weights too.
gap> List([[1, 1], [1, 2]], w -> DegreesOfCDGA(FreeModel(CDGA([2, 2], [0, 0], rec(relations := ["2x1", "3x2"], weights := w)), 2)));
[ [ 2, 3 ], [ 2, 2, 3, 3 ] ]
gap> WeightsOfCDGA(FreeModel(CDGA([2], [0], rec(dividedPowers := [1], weights := [3])), 8, 2));
[ 3, 6, 6, 12, 12 ]
gap> List([1 .. 4], w -> BarHomology(CDGA([1], [0], rec(weights := [1])), 2, [3, 5, 7, 8] : weight := w));
[ [ [ 0 ], [  ], [  ], [  ] ], [ [  ], [ 2 ], [  ], [  ] ], [ [  ], [  ], [ 3 ], [ 2 ] ], [ [  ], [  ], [  ], [  ] ] ]

# Weights that are beyond the degree do not pile up in a product of many factors.
gap> Length(HomologyByWeight(CDGA(List([1 .. 30], i -> 2), List([1 .. 30], i -> 0), rec(weights := IdentityMat(30))), 4));
465

# Divided powers in the relations leave one weight at a time.
gap> A := CDGA([0, 2], [0, 0], rec(relations := ["x1^2", "x1 x2"], dividedPowers := [2], weights := [1, 1], ring := GF(2)));;
gap> ForAll([0 .. 5], w -> BarHomology(A, [0 .. 6] : weight := w) = Homology(BarConstruction(A), [0 .. 6] : weight := w));
true
gap> BarHomology(A, 3);
Error, BarHomology: with divided powers in the relations no bound on the weights of a free model is known; ask for the groups of one weight with the option weight

# No finite model is known.
gap> BarHomology(ring(2, ["x1^2+x1^3", "x1 x2"], rec()), 2);
Error, BarHomology: the generator x1 has degree 0, so it needs a positive weight unless the relations are a regular sequence of cycles, which they are not seen to be
gap> FreeModel(CDGA([0, 0], [0, 0], rec(relations := ["2x1", "2x2"])), 2);
Error, FreeModel: the generator x1 has degree 0, so it needs a positive weight unless the relations are a regular sequence of cycles, which they are not seen to be
gap> FreeModel(ring(2, ["x1^2", "x1 x2"], rec(weights := [1, -1])), 2);
Error, FreeModel: a product of generators of degree 0 has weight zero, and the relations are not seen to be a regular sequence of cycles, so no finite free model is known
gap> FreeModel(CDGA([0, 2], [0, 0], rec(dividedPowers := [2])), 2);
Error, FreeModel: the generator x1 has degree 0, so it needs a positive weight or a prime, for a free model of the divided powers
gap> STOP_TEST("free");
