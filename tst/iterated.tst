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
gap> algebras := T.RandomAlgebras(6, 12, "homological");; models := List(algebras, HomologicalModel);;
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

# The map of a free model is a multiplicative chain map. It is onto on homology, so it is an
# isomorphism where the groups are equal. At a prime, all this holds there.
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
Error, TensorProduct: the factors are valid at different primes, 2 and 3

# Errors.
gap> BarHomology(G, -1, 1);
Error, BarHomology: <n> must be an integer from 0 to the limit of 1000000000, not -1
gap> BarHomology(CDGA([0], [0], rec(dividedPowers := [1])), 1, 1);
Error, BarHomology: the divided powers of x1 have degree 0, so there is no finite free model
gap> FreeModel(G, 5, 4);
Error, FreeModel: <p> must be a prime, not 4
gap> FreeModel(CDGA([2], [0], rec(relations := ["x1^2"])), 5, 2);
Error, FreeModel: a free model at a prime needs an algebra without relations; leave out <p>
gap> FreeModelMap(G, G.1);
Error, FreeModelMap: <F> must be a result of FreeModel, not <CDGA over Integers with generator x1 of degree 2>
gap> FreeModelMap(F, G.1);
Error, FreeModelMap: <x> must be an element of <CDGA over Integers with generators x1_u0, x1_u1, x1_z1 of degrees 2, 4, 5, valid through degree 6 at the prime 2>, not x1

# One iteration is the default.
gap> A := CDGA([1, 2], [0, "2x1"]);;
gap> [BarHomology(A, [0 .. 4]) = Homology(BarConstruction(A), [0 .. 4]), BarHomology(A, 4)];
[ true, [ 4 ] ]
gap> STOP_TEST("iterated");
