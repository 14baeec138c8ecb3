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
gap> STOP_TEST("iterated");
