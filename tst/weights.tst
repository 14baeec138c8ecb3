gap> START_TEST("weights");
gap> T := CDGATest;; Read(T.File("random-weights.g"));
gap> refusal := function(action) Print(T.Outcome(action, [])); end;;

# One weight at a time, against plain Smith forms.
gap> source := RandomSource(IsMersenneTwister, 1);; nontrivial := 0;;
gap> algebras := ListX(["positive", "zero", "opposite"], ["homological", "cohomological"], [1, 2, 1, 3],
>                      {shape, grading, rank} -> T.Weights.RandomAlgebra(source, shape, grading, rank));;
gap> someWeight := A -> Sum(WeightsOfCDGA(A), w -> Random(source, [0, 0, 1, 1, 2]) * w);;
gap> T.Check(ListX(algebras, [1 .. 3], {A, i} -> [A, someWeight(A)]), function(pair)
>   local A, w, m, plain, modular;
>   A := pair[1]; w := pair[2]; m := Random(source, [4, 6, 12]);
>   plain := List([0 .. 5], n -> T.Weights.PlainGroup(A, 0, n, w));
>   modular := List([0 .. 5], n -> T.Weights.PlainGroup(A, m, n, w));
>   nontrivial := nontrivial + Number(plain, group -> not IsEmpty(group));
>   return T.OwnHomology(A, [0 .. 5] : weight := w) = plain
>     and T.OwnHomology(A, [0 .. 5] : weight := w, ring := Rationals) = List(plain, group -> Number(group, IsZero))
>     and T.OwnHomology(A, [0 .. 5] : weight := w, ring := Integers mod m) = modular
>     and ForAll([A, T.WithOptions(A, rec(ring := GF(2)))],
>                B -> ForAll([0 .. 4], n -> T.ClassesAreRight(source, B, n : weight := w)));
> end);
72
gap> nontrivial > 50;
true

# The weights together make up the group, and each is the group of that weight.
gap> splits := function(A, n)
>   local table;
>   table := HomologyByWeight(A, n);
>   return IsSSortedList(List(table, row -> row[1])) and ForAll(table, row -> row[2] <> [])
>     and T.Primary(Concatenation(List(table, row -> row[2]))) = T.Primary(T.OwnHomology(A, n))
>     and ForAll(table, row -> T.OwnHomology(A, n : weight := row[1]) = row[2]);
> end;;
gap> T.Check(algebras{[1 .. 8]}, A -> ForAll([0 .. 6], n -> splits(A, n) and splits(A, n : ring := Integers mod 12)));
8
gap> H := CDGA([1, 1, 1], [0, 0, "3 x1 x2"], rec(grading := "cohomological", weights := [[1, 0], [0, 1], [1, 1]]));;
gap> HomologyByWeight(H);
[ [ [ [ 0, 0 ], [ 0 ] ] ], [ [ [ 0, 1 ], [ 0 ] ], [ [ 1, 0 ], [ 0 ] ] ], [ [ [ 1, 1 ], [ 3 ] ], [ [ 1, 2 ], [ 0 ] ], [ [ 2, 1 ], [ 0 ] ] ], [ [ [ 2, 2 ], [ 0 ] ] ] ]
gap> [HomologyByWeight(H, 2 : ring := Rationals), HomologyByWeight(H, 2 : collected, weight := [1, 1]), HomologyByWeight(H, -1)];
[ [ [ [ 1, 2 ], 1 ], [ [ 2, 1 ], 1 ] ], [ [ [ 1, 1 ], [ [ 3, 1 ] ] ] ], [  ] ]
gap> Homology(H : weight := [1, 1]);
[ [  ], [ 3 ], [  ], [  ] ]

# The de Rham complex of Z[x] has Z/w in weight w.
gap> D := CDGA([0, 1], ["dx", 0], rec(names := "x dx", grading := "cohomological", weights := [1, 1]));;
gap> [List([-1, 0, 1, 6], w -> Cohomology(D : weight := w)), HomologyGenerators(D, [0, 1] : weight := 6)];
[ [ [ [  ] ], [ [ 0 ] ], [ [  ], [  ] ], [ [  ], [ 6 ] ] ], [ [  ], [ 5*x^5*dx ] ] ]
gap> [HomologyClass(D, "8 x^5 dx"), BoundingChain(D, "6 x^5 dx + 4 x dx"), BoundingChain(D, "x dx")];
[ [ 4 ], x^6 + 2*x^2, fail ]
gap> HomologyTable(D : weight := 12);
H^0 = 0
H^1 = Z/3 + Z/4

# Models, free models and bar constructions agree weight by weight.
gap> K := CDGA([0, 0, 1, 1], [0, 0, "2 x1^2", "x1 x2"], rec(weights := [1, 2, 2, 3]));;
gap> WeightsOfCDGA(HomologicalModel(K));
[ 1, 2, 2, 3 ]
gap> T.Check([0 .. 5], w -> Homology(BarConstruction(K), [0 .. 4] : weight := w) = BarHomology(K, [0 .. 4] : weight := w));
6
gap> Q := CDGA([1, 2, 2], [0, "2x1", 0], rec(weights := [[1, 0], [1, 0], [0, -1]], relations := ["x3^2", "x1 x3", "x2 x3"]));;
gap> HomologyByWeight(FreeModel(Q, 6), [0 .. 6]) = HomologyByWeight(Q, [0 .. 6]);
true
gap> HomologyByWeight(HomologicalModel(FreeModel(Q, 6)), [0 .. 6]) = HomologyByWeight(BarConstruction(Q), [0 .. 6]);
true
gap> M := HomologicalModel(K);; WeightsOfCDGA(FreeModel(M, 4, 2));
[ 1, 2, 2, 4, 4, 3, 6, 6 ]
gap> T.Check([0 .. 6], w -> BarHomology(K, 2, [0 .. 6] : weight := w) = Homology(BarConstruction(M), [0 .. 6] : weight := w));
7

# A cohomological generator of degree 1 gives words of degree 0, which the weights bound.
gap> T.Check([[1, 1], [2, 1], [2, 2]], w -> Cohomology(BarConstruction(H), [0 .. 2] : weight := w) = Cohomology(HomologicalModel(H), [0 .. 2] : weight := w));
3

# Large weights, weights that nearly cancel, and fine gradings.
gap> MonomialsOfCDGA(CDGA([0, 0], [0, 0], rec(weights := [10 ^ 9, 10 ^ 9 - 1])), 0 : weight := 3 * 10 ^ 9 - 1);
[ x1^2*x2 ]
gap> Homology(CDGA([2], [0], rec(weights := [10 ^ 9])), [18, 20] : weight := 10 ^ 10);
[ [  ], [ 0 ] ]
gap> MonomialsOfCDGA(CDGA([0, 0], [0, 0], rec(weights := [[1, 1000], [0, -1]])), 0 : weight := [2, 1997]);
[ x1^2*x2^3 ]
gap> Homology(QuotientRingCDGA("x, y, z", [] : ring := Rationals), 0 : weight := 10 ^ 5) = Binomial(10 ^ 5 + 2, 2);
true
gap> P := CDGA(0 * [1 .. 12], 0 * [1 .. 12], rec(weights := IdentityMat(12)));;
gap> MonomialsOfCDGA(P, 0 : weight := 0 * [1 .. 12] + 2) = [Product(GeneratorsOfCDGA(P)) ^ 2];
true
gap> O := QuotientRingCDGA("x, y", ["x^2 y^3"], rec(weights := [1, -1]));;
gap> [MonomialsOfCDGA(O, 0 : weight := 5), Homology(O : weight := 0)];
[ [ x^5, x^6*y, x^7*y^2 ], [ [ 0, 0, 0 ] ] ]

# Output, storage and tensor products.
gap> Print(H, "\n"); Display(K);
CDGA([1, 1, 1], ["0", "0", "3*x1*x2"], rec(names := ["x1", "x2", "x3"], grading := "cohomological", weights := [[1, 0], [0, 1], [1, 1]]))
x1  degree 0  weight 1  polynomial  d = 0
x2  degree 0  weight 2  polynomial  d = 0
x3  degree 1  weight 2  exterior    d = 2*x1^2
x4  degree 1  weight 3  exterior    d = x1*x2
gap> Print(LaTeXOfCDGA(CDGA([2], [0], rec(weights := [[1, -2]]))), "\n");
\begin{array}{ll}
P(x_{1}, 2; 1, -2) & d\,x_{1} = 0
\end{array}
gap> empty := CDGA([], [], rec(weights := []));;
gap> T.Check(Concatenation(algebras, [H, O, empty]), A -> EvalString(String(A)) = A and T.WithOptions(A, rec()) = A
>   and CDGA_Restored(CDGA_Deserialized(CDGA_Serialized(CDGA_Stored(A)))) = A and T.WithOptions(A, rec(weights := fail)) <> A);
27
gap> [HomologyByWeight(empty, 0), Homology(empty, 0 : weight := [0, 0]), Homology(empty, 0 : weight := 1), MonomialsOfCDGA(empty, 0 : weight := 1)];
[ [ [ 0, [ 0 ] ] ], [ 0 ], [  ], [  ] ]
gap> plain := CDGA([3], [0]);;
gap> List([plain, TensorProduct(K, O), TensorProduct(plain, Q), TensorProduct(plain, plain)], WeightsOfCDGA);
[ fail, [ 1, 2, 2, 3, 1, -1 ], [ [ 0, 0 ], [ 1, 0 ], [ 1, 0 ], [ 0, -1 ] ], fail ]
gap> TensorProduct(K, Q);
Error, TensorProduct: the weights must all be integers, or lists of one length, but some have the form 0 and some [ 0, 0 ]

# Inner calls do not see the option.
gap> T.Check([Dimension, A -> 6 * A.1 / 3, A -> BoundingChain(A.1), A -> TensorProduct(A, A), A -> A / ["x1"]],
>   f -> String(f(QuotientRingCDGA(["x1"], ["x1^3"]) : weight := 2, weights := [7])) = String(f(QuotientRingCDGA(["x1"], ["x1^3"]))));
5

# Wrong weights.
gap> CDGA([1, 2], [0, "x1"], rec(weights := [1, 2]));
Error, CDGA: d(x2) = x1 must have weight 2, but x1 has weight 1
gap> CDGA([2, 2], [0, 0], rec(weights := [[1, 0], [0, 1]], relations := ["x1 - x2"]));
Error, CDGA: the relation x1 - x2 is not homogeneous: x1 has weight [ 1, 0 ], but x2 has weight [ 0, 1 ]
gap> for weights in [1, [1], [1 / 2, 1], [[], []], [1, [1]], [[1, 2], [1]], [1, -10 ^ 10], [[2 ^ 64], [0]]] do
>   refusal({} -> CDGA([1, 1], [0, 0], rec(weights := weights)));
> od;
Error, CDGA: the option weights must be a list, not 1
Error, CDGA: the option weights must have one entry for each of the 2 degrees, but has 1
Error, CDGA: the weight of x1 must be an integer or a non-empty list of integers, not 1/2
Error, CDGA: the weight of x1 must be an integer or a non-empty list of integers, not [ ]
Error, CDGA: the weight of x2 must be an integer, like the other weights, not [ 1 ]
Error, CDGA: the weight of x2 must be a list of 2 integers, like the other weights, not [ 1 ]
Error, CDGA: the weight of x2 must be within the limit of 1000000000, not -10000000000
Error, CDGA: the weight of x1 must be within the limit of 1000000000, not [ 18446744073709551616 ]
gap> refusal({} -> Homology(plain, 1 : weight := 1));
Error, Homology: the option weight is given, but the algebra has no weights
gap> refusal({} -> MonomialsOfCDGA(H, 1 : weight := 1));
Error, MonomialsOfCDGA: the option weight must be a list of 2 integers, like the other weights, not 1
gap> refusal({} -> HomologyClass(D.dx : weight := 2));
Error, HomologyClass: <z> must be homogeneous of weight 2, not dx
gap> HomologyByWeight(ChevalleyEilenbergCDGA("(0,0,12)"), 2);
[ [ 3, [ 0, 0 ] ] ]
gap> HomologyByWeight(ChevalleyEilenbergCDGA("(0,12)"), 1);
Error, HomologyByWeight: <A> has no weights; give them with the option weights of CDGA

# Questions of infinite rank, and hopeless ones.
gap> HomologyByWeight(K, 1);
Error, HomologyByWeight: the generator x1 has degree 0 and is not nilpotent, so the algebra has infinite rank; ask for one weight with the option weight
gap> refusal({} -> Homology(CDGA([0, 0], [0, 0], rec(weights := [1, 0])), 0 : weight := 1));
Error, Homology: the generator x2 has degree 0 and is not nilpotent, so the algebra has infinite rank, which the weights do not bound
gap> refusal({} -> Homology(CDGA([0, 0], [0, 0], rec(weights := [2, -3])), 0 : weight := 1));
Error, Homology: the generator x1 has degree 0 and is not nilpotent, so the algebra has infinite rank, which the weights do not bound
gap> refusal({} -> Homology(CDGA([2], [0], rec(weights := [0])) : weight := 0));
Error, Homology: <A> is not finitely generated as a module in that weight, so give the degrees, as in Homology(<A>, [0 .. 10])
gap> refusal({} -> Homology(K, 0 : weight := 10 ^ 12));
Error, Homology: the weight is too large: it allows exponents beyond the limit of 1000000000
gap> STOP_TEST("weights");
