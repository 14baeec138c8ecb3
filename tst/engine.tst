gap> START_TEST("engine");
gap> T := CDGATest;; F := T.Cases("families");;

# Triangular matrices, of which half the groups come by duality.
gap> T.Check([3 .. 7], n -> T.FitsNil(n, Cohomology(F.nil(n, Integers) : collected)));
5
gap> A := F.nil(5, Integers);;
gap> Cohomology(A) = List([0 .. 10], n -> T.SmithHomology(A, n));
true

# Ranks over Q, with and without their certificate.
gap> A := F.witt(20, Rationals);; betti := [1, 2, 3, 5, 8, 13, 21, 34];;
gap> Cohomology(A, [0 .. 7]) = betti and Cohomology(A, [20, 19 .. 13] : proof := false) = betti;
true
gap> A := F.twoStep(6, 3, Integers);; betti := List([0 .. 9], n -> Number(T.SmithHomology(A, n), IsZero));;
gap> T.Check([true, false], proof -> Cohomology(A : ring := Rationals, proof := proof) = betti);
2
gap> Cohomology(A : proof := false) = Cohomology(A);
true
gap> Print(T.Outcome({} -> Cohomology(A : proof := 0), []));
Error, Cohomology: the option proof must be true or false, not 0

# Factors over Z/4, against universal coefficients.
gap> M := HomologicalModel(CDGA([1, 2], [0, "2x1"]));; P := TensorProduct(List([1 .. 3], i -> M));;
gap> T.Check([1 .. 12], n -> T.Primary(Homology(P, n : ring := Integers mod 4)) = T.Primary(Concatenation(
>   List(T.SmithHomology(P, n), x -> Gcd(x, 4)), List(Filtered(T.SmithHomology(P, n - 1), IsPosInt), x -> Gcd(x, 4)))));
12
gap> STOP_TEST("engine");
