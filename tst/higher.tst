gap> START_TEST("higher");
gap> T := CDGATest;; check := ReadAsFunction(T.File("ext-tools.g"))();;
gap> source := RandomSource(IsMersenneTwister, 22);;

# On the filiform Lie algebra of dimension n, m_n takes x1, .., x1, x2 to the class of x1 xn.
gap> filiform := {n, field} -> CDGA(List([1 .. n], i -> 1),
>   Concatenation([0, 0], List([2 .. n - 1], i -> [[1, 1, i, 1], 1])), rec(grading := "cohomological", ring := field));;
gap> T.Check(Cartesian([3, 4, 5, 8, 16], [Rationals, GF(2), GF(5)]), function(pair)
>   local n, L, z;
>   n := pair[1];
>   L := filiform(n, pair[2]);
>   z := CallFuncList(HigherProduct, Concatenation(List([2 .. n], i -> L.1), [L.2]));
>   return BoundingChain(z) = fail and ForAny([1, -1], sign -> BoundingChain(z + sign * L.1 * L.(n)) <> fail)
>     and IsZero(HigherProduct(Concatenation(List([3 .. n], i -> L.1), [L.2])));
> end);
15

# A long word without equal letters, by linearity.
gap> L := filiform(40, GF(101));;
gap> long := List([1 .. 39], i -> i * L.1);;
gap> HigherProduct(Concatenation(long, [L.1 + L.2])) in [1, -1] * (Factorial(39) * L.1 * L.40);
true

# Lie algebras, chain and cochain algebras, and a quotient, with the degrees of their classes.
gap> algebras := Concatenation(
>   ListX(["(0,0,12,13,14+23)", "(0,0,0,12,13,23)", "(0,0,12,13,23,14+25)"], [Rationals, GF(3)],
>         {text, field} -> [ChevalleyEilenbergCDGA(text, rec(ring := field)), [0, 1, 1, 1, 1, 1, 1, 2]]),
>   ListX([[[1, 1, 3, 3, 5], [0, 0, "x1 x2", 0, "x1 x3"], rec()],
>          [[2, 2, 3, 3, 3], [0, 0, "x1^2", "x1 x2", "x2^2"], rec(grading := "cohomological")],
>          [[1, 1, 1, 1], [0, 0, "x1 x2", "x1 x3"], rec(grading := "cohomological", relations := ["x1 x2 x3 x4"])]],
>         [Rationals, GF(5)], {case, field} -> [CDGAOverRing(CallFuncList(CDGA, case), field),
>                                               case[1]{[1, 1, 1, 1, 1, 4]}]));;
gap> cycle := {A, n} -> T.RandomCombination(source, A, HomologyGenerators(A, n))
>                       + Differential(T.RandomElement(source, A, n - T.Step(A)));;

# Stasheff's identities hold, and many of their terms are not zero.
gap> nonzero := [0, 0, 0, 0, 0, 0];;
gap> T.Check(Cartesian(algebras, [3, 4, 4, 4, 5, 5, 5, 6]), function(pair)
>   local degrees, terms;
>   degrees := List([1 .. pair[2]], i -> Random(source, pair[1][2]));
>   terms := check.StasheffTerms(List(degrees, n -> cycle(pair[1][1], n)), degrees);
>   nonzero[pair[2]] := nonzero[pair[2]] + Number(terms, z -> not IsZero(z));
>   return IsZero(Sum(terms));
> end);
96
gap> ForAll(nonzero{[3 .. 6]}, count -> count >= 2);
true

# m_2 is the product, and m_3 lies in the Massey product up to sign.
gap> essential := 0;;
gap> T.Check(Cartesian(algebras, [1 .. 4]), function(pair)
>   local A, z, m, third, inside;
>   A := pair[1][1];
>   z := List([1 .. 3], i -> cycle(A, pair[1][2][2]));
>   m := MasseyProduct(z[1], z[2], z[3]);
>   if m = fail or ForAny(z, IsZero) then
>     return BoundingChain(HigherProduct(z[1], z[2]) - z[1] * z[2]) <> fail;
>   fi;
>   essential := essential + Number([m.vanishes], x -> not x);
>   third := HigherProduct(z);
>   inside := x -> BoundingChain(x) <> fail or (not IsEmpty(m.indeterminacy) and SolutionMat(
>     List(m.indeterminacy, HomologyClass) * One(LeftActingDomain(A)), HomologyClass(x) * One(LeftActingDomain(A))) <> fail);
>   return inside(third - m.representative) or inside(third + m.representative);
> end);
48
gap> essential >= 10;
true

# A copy of the algebra that is asked in another order gives the same cycles.
gap> A := algebras[5][1];; B := T.WithOptions(A, rec());;
gap> words := Tuples([1, 2], 5);;
gap> values := {A, words} -> List(words, w -> ExtRepOfObj(HigherProduct(GeneratorsOfCDGA(A){w})));;
gap> values(A, words) = Reversed(values(B, Reversed(words))) and not ForAll(values(A, words), IsEmpty);
true

# The Koszul complex of a ring has infinite rank, and is taken weight by weight.
gap> K := CDGA([0, 0, 1, 1], [0, 0, "x1", "x2"], rec(ring := GF(7), relations := ["x1^2", "x2^2"], weights := [1, 1, 1, 1]));;
gap> HigherProduct(K, "x1 x3", "x2 x4") = K.1 * K.3 * K.2 * K.4;
true

# A zero knows its degree.
gap> HomologyClass(HigherProduct(A.1, A.1, A.1)) = List(HomologyGenerators(A, 2), z -> 0);
true

# Refusals.
gap> HigherProduct(A.1);
Error, HigherProduct: usage: HigherProduct([<A>, ]<z1>, <z2>, ...), with two cycles or more
gap> HigherProduct(1, A.1);
Error, HigherProduct: <z1> must be an element of a CDGA, not 1
gap> HigherProduct(A.1, A.2, A.3);
Error, HigherProduct: <z3> must be a cycle, so its differential must be 0, not x1*x2
gap> HigherProduct(A.1, A.1 + 1);
Error, HigherProduct: <z2> must be homogeneous, not x1+1
gap> HigherProduct(CDGA([1], [0]), "x1", "x1");
Error, HigherProduct: the ground ring must be a field, not Integers; use CDGAOverRing
gap> HigherProduct(CDGA([0], [0], rec(ring := GF(2))), "x1", "x1");
Error, HigherProduct: the algebra has infinite rank in degree 0, so it needs weights
gap> HigherProduct(HomologyAlgebra(A, 1), "h1_1", "h1_1", "h1_2");
Error, HigherProduct: the degree of a product is 2, but the algebra is truncated, and this is valid only through degree 1
gap> STOP_TEST("higher");
