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

# Rows that fill in modulo prime powers, against ranks modulo the primes.
gap> groups := Cohomology(F.witt(16, Integers) : collected);; Add(groups, []);
gap> Summands := {group, test} -> Sum(Filtered(group, pair -> test(pair[1])), pair -> pair[2]);;
gap> T.Check([2, 3, 5, 7], p -> Cohomology(F.witt(16, GF(p))) = List([1 .. 17], i ->
>   Summands(groups[i], q -> q mod p = 0) + Summands(groups[i + 1], q -> q > 0 and q mod p = 0)));
4

# The Weyl group permutes the blocks of gl(4), whose cohomology is exterior on degrees 1, 3, 5, 7.
gap> x := {i, j} -> Concatenation("x", String(4 * i + j - 4));;
gap> A := CDGA(List([1 .. 16], i -> 1), List(Tuples([1 .. 4], 2), p -> JoinStringsWithSeparator(
>   List(Filtered([1 .. 4], k -> p <> [k, k]), k -> Concatenation(x(p[1], k), " ", x(k, p[2]))), "+")),
>   rec(grading := "cohomological", ring := Rationals));;
gap> Cohomology(A) = List([0 .. 16], n -> Number(Combinations([1, 3, 5, 7]), s -> Sum(s) = n));
true

# The symmetries of a Veronese surface move its weights. Its table is also that of a resolution.
gap> R := F.veroneseCut(4, GF(32003));; K := KoszulCDGA(R);;
gap> Concatenation(List([0 .. 12], n -> List(HomologyByWeight(K, n), pair -> Concatenation([n], pair))))
>   = KoszulBettiTable(R);
true
gap> Homology(KoszulCDGA(F.veroneseCut(5, GF(32003))), [15 .. 18]) = [375 + 2160, 595, 90, 6];
true
gap> STOP_TEST("engine");
