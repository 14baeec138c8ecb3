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

# Without positive weights. At the origin the first ring is that of x1^2 and x1 x2.
gap> BarHomology(ring(2, ["x1^2+x1^3", "x1 x2"], rec()), [0 .. 4]) = BarHomology(ring(2, ["x1^2", "x1 x2"], rec(weights := [1, 1])), [0 .. 4]);
true
gap> A := ring(2, ["x1^2", "x1 x2"], rec(weights := [1, -1]));;
gap> DegreesOfCDGA(FreeModel(A, 2)) = DegreesOfCDGA(FreeModel(T.WithOptions(A, rec(weights := [1, 1])), 2));
true
gap> DegreesOfCDGA(FreeModel(CDGA([0, 2], [0, 0], rec(dividedPowers := [2])), 2));
[ 0, 2 ]

# The map of a free model is a multiplicative chain map. It is onto on homology, so it is an
# isomorphism where the groups are equal. At a prime, all this holds there.
gap> algebras := T.RandomAlgebras(6, 12, "homological");; models := List(algebras, HomologicalModel);;
gap> source := RandomSource(IsMersenneTwister, 7);;
gap> isEquivalence := function(F, A, top, p)
>   local map, x, y, atPrime;
>   map := x -> FreeModelMap(F, x);
>   x := T.RandomElement(source, F, 3) + T.RandomElement(source, F, 4);
>   y := T.RandomElement(source, F, 5);
>   atPrime := orders -> Filtered(T.Primary(orders), q -> p = 0 or q mod p = 0);
>   return IsEmpty(OptionsOfCDGA(F).dividedPowers) and map(x * y) = map(x) * map(y)
>     and ForAll(GeneratorsOfCDGA(F), x -> map(Differential(x)) = Differential(map(x)))
>     and T.WithOptions(F, rec()) = F
>     and ForAll([0 .. top], function(n)
>       local orders, rows, divisors;
>       orders := Homology(A, n);
>       if IsEmpty(orders) then
>         return IsEmpty(Homology(F, n));
>       fi;
>       rows := Concatenation(DiagonalMat(orders), List(HomologyGenerators(F, n), z -> HomologyClass(map(z), n)));
>       divisors := DiagonalOfMat(SmithNormalFormIntegerMat(rows));
>       return T.Primary(Homology(F, n)) = atPrime(orders) and IsEmpty(atPrime(divisors));
>     end);
> end;;
gap> T.Check(Cartesian(models, [Integers, Integers mod 36]), function(pair)
>   local M;
>   M := T.WithOptions(pair[1], rec(ring := pair[2]));
>   return isEquivalence(FreeModel(M, 9), M, 9, 0) and ForAll([2, 3], p -> isEquivalence(FreeModel(M, 9, p), M, 9, p));
> end);
24
gap> T.Check(algebras, function(A)
>   local r, Q;
>   r := T.RandomElement(source, A, 4);
>   Q := T.WithOptions(A, rec(relations := List([r, Differential(r)], String)));
>   return isEquivalence(FreeModel(Q, 6), Q, 6, 0);
> end);
12

# Both routes give one answer, and raising top changes nothing below it.
gap> T.Check(models, M -> Homology(HomologicalModel(FreeModel(M, 10)), [0 .. 11]) = BarHomology(M, 1, [0 .. 11]));
12
gap> T.Check(Cartesian(models, [[], [2]]), function(pair)
>   local low, high;
>   low := CallFuncList(FreeModel, Concatenation([pair[1], 7], pair[2]));
>   high := CallFuncList(FreeModel, Concatenation([pair[1], 10], pair[2]));
>   return ForAll(NamesOfCDGA(low), name -> String(Differential(low.(name))) = String(Differential(high.(name))));
> end);
24

# As few generators as are needed: Z/2 + Z/3 takes one.
gap> DegreesOfCDGA(FreeModel(CDGA([2, 2], [0, 0], rec(relations := ["2x1", "3x2"])), 2));
[ 2, 3 ]
gap> DegreesOfCDGA(FreeModel(CDGA([1, 2], [0, "x1"], rec(ring := Rationals)), 10));
[  ]

# Validity is shown, kept and enforced.
gap> G := CDGA([2], [0], rec(dividedPowers := [1]));; F := FreeModel(G, 6, 2);
<CDGA over Integers with generators x1_u0, x1_u1, x1_z1 of degrees 2, 4, 5, valid through degree 6 at the prime 2>
gap> EvalString(String(F)) = F and F <> T.WithOptions(F, rec(validAt := 0));
true
gap> HomologicalModel(F);
<CDGA over Integers with generators sx1_u0, sx1_u1, sx1_z1 of degrees 3, 5, 6, valid through degree 7 at the prime 2>
gap> [Homology(HomologicalModel(F), [5 .. 7]), BarHomology(F, 2, [6 .. 8])];
[ [ [ 2 ], [  ], [  ] ], [ [ 2 ], [  ], [ 0 ] ] ]
gap> Homology(F, 7);
Error, Homology: the degree is 7, but the algebra is truncated, and this is valid only through degree 6
gap> Homology(HomologicalModel(F), 8);
Error, Homology: the degree is 8, but the algebra is truncated, and this is valid only through degree 7
gap> Homology(BarConstruction(F), 8);
Error, Homology: the degree is 8, but the algebra is truncated, and this is valid only through degree 7
gap> HomologyGenerators(TensorProduct(F, G), 7);
Error, HomologyGenerators: the degree is 7, but the algebra is truncated, and this is valid only through degree 6
gap> BarHomology(F, 2, 9);
Error, BarHomology: the degree is 9, but the algebra is truncated, and this is valid only through degree 8
gap> FreeModel(F, 7);
Error, FreeModel: <top> is 7, but the algebra is truncated, and this is valid only through degree 6
gap> FreeModel(F, 5, 3);
Error, FreeModel: <p> is 3, but the algebra is valid only at the prime 2
gap> TensorProduct(F, FreeModel(G, 6, 3));
Error, TensorProduct: the algebras are valid at different primes, 2 and 3

# Errors.
gap> FreeModel(G, 5, 4);
Error, FreeModel: <p> must be a prime, not 4
gap> FreeModel(CDGA([2], [0], rec(relations := ["x1^2"])), 5, 2);
Error, FreeModel: a free model at a prime needs an algebra without relations; leave out <p>
gap> FreeModelMap(G, G.1);
Error, FreeModelMap: <F> must be a result of FreeModel, not <CDGA over Integers with generator x1 of degree 2>
gap> FreeModelMap(F, G.1);
Error, FreeModelMap: <x> must be an element of <CDGA over Integers with generators x1_u0, x1_u1, x1_z1 of degrees 2, 4, 5, valid through degree 6 at the prime 2>, not x1
gap> STOP_TEST("free");
