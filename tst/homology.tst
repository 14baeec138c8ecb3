gap> START_TEST("homology");
gap> T := CDGATest;;
gap> subject := function(case, ring...)
>   local A;
>   A := CallFuncList(T.Algebra, Concatenation([case], ring));
>   if case.of = "model" then
>     return HomologicalModel(A);
>   fi;
>   return A;
> end;;

# The known groups: together, and one at a time.
gap> T.Check(T.Cases("homology"), function(case)
>   local A, degrees;
>   A := subject(case);
>   degrees := [0 .. Length(case.groups) - 1];
>   return T.OwnHomology(A, degrees : collected) = case.groups
>     and List(degrees, n -> T.OwnHomology(A, n : collected)) = case.groups
>     and List(T.OwnHomology(A, degrees), group -> Collected(T.Primary(group))) = case.groups;
> end);
21
gap> wide := T.Cases("wide")[1];; W := HomologicalModel(T.Algebra(wide));;
gap> Homology(W, 24 : collected) = wide.groups[1][2];
true

# The forms of an answer.
gap> A := CDGA([1, 1, 1, 2, 2], [0, 0, 0, "4x1", "6x2"]);;
gap> [Homology(A, 1), Homology(A, 1 : collected), Homology(A, [1, -1, 0, 1]), Homology(A, [])];
[ [ 2, 12, 0 ], [ [ 0, 1 ], [ 2, 1 ], [ 3, 1 ], [ 4, 1 ] ], [ [ 2, 12, 0 ], [  ], [ 0 ], [ 2, 12, 0 ] ], [  ] ]
gap> List([Rationals, GF(3), Integers mod 8], ring -> Homology(T.WithOptions(A, rec(ring := ring)), 1));
[ 1, 2, [ 2, 4, 8 ] ]
gap> [Homology(CDGA([], []), [0, 1]), Homology(CDGA([1], [0]), 10 ^ 9)];
[ [ [ 0 ], [  ] ], [  ] ]

# Random algebras and their models, against GAP's Smith form and the bar construction.
gap> algebras := T.RandomAlgebras(4, 30);; models := List(algebras, HomologicalModel);;
gap> T.Check(Concatenation(algebras, models), A -> T.OwnHomology(A, [0 .. 9]) = List([0 .. 9], n -> T.SmithHomology(A, n)));
60
gap> T.Check(Cartesian(algebras{[1 .. 10]}, T.Rings{[1, 2, 3, 6]}), function(pair)
>   local A;
>   A := T.WithOptions(pair[1], rec(ring := pair[2]));
>   return ForAll([Homology, Cohomology], H -> H(BarConstruction(A), [0 .. 5]) = H(HomologicalModel(A), [0 .. 5]));
> end);
40

# Universal coefficients.
gap> T.Check(algebras, function(A)
>   local H, over, torsion;
>   H := Homology(A, [-1 .. 10]);
>   over := ring -> T.WithOptions(A, rec(ring := ring));
>   torsion := n -> Filtered(H[n + 2], x -> x > 0);
>   return ForAll([0 .. 10], function(n)
>     local modulo;
>     modulo := m -> T.Primary(List(Concatenation(H[n + 2], torsion(n - 1)), x -> Gcd(x, m)));
>     return Cohomology(A, n) = Concatenation(torsion(n - 1), Filtered(H[n + 2], x -> x = 0))
>       and Homology(over(Rationals), n) = Number(H[n + 2], x -> x = 0)
>       and Cohomology(over(GF(2)), n) = Length(modulo(2))
>       and T.Primary(Homology(over(Integers mod 72), n)) = modulo(72);
>   end);
> end);
30

# Kunneth's formula, for a product whose factors a change of variables has tied together.
gap> tyingGenerator := A -> First([1 .. Length(DegreesOfCDGA(A))],
>                                 k -> DegreesOfCDGA(A)[k] = 2 and not IsZero(Differential(A.(k))));;
gap> T.Check(Filtered(T.RandomAlgebras(4, 60){[2, 4 .. 60]}, A -> tyingGenerator(A) <> fail){[1 .. 8]}, function(A)
>   local k, names, tied, G, H;
>   k := tyingGenerator(A);
>   names := Concatenation(NamesOfCDGA(A), ["u", "v"]);
>   tied := CDGA(Concatenation(DegreesOfCDGA(A), [1, 2]), Concatenation(EncodingOfCDGA(A)[2],
>                [0, Concatenation("6u + ", String(Differential(A.(k))))]), rec(names := names));
>   if Differential(tied.v) = 6 * tied.u then
>     return false;
>   fi;
>   G := Homology(A, [0 .. 10]);
>   H := Homology(CDGA([1, 2], [0, "6x1"]), [0 .. 10]);
>   return ForAll([tied, TensorProduct(A, CDGA([1, 2], [0, "6x1"]))],
>                 P -> List(Homology(P, [0 .. 10]), T.Primary) = List([0 .. 10], n -> T.Kunneth(G, H, n)));
> end);
8

# Inputs that have broken other programs.
gap> Homology(CDGA([3, 3, 3, 4, 4, 4], [0, 0, 0, "2x1 + 68x3", "4x2 + 36x3", "97x3"]), [2 .. 4]);
[ [  ], [ 2, 388 ], [  ] ]
gap> Homology(CDGA([1, 2], [0, "2/3 x1"], rec(ring := Rationals)), [0 .. 3]);
[ 1, 0, 0, 0 ]
gap> T.Check([2 ^ 200, NextPrimeInt(10 ^ 59) * NextPrimeInt(7 * 10 ^ 59)], function(N)
>   local M;
>   M := HomologicalModel(CDGA([1, 2], [0, [[1, 1], N]]));
>   return Homology(M, [2, 4 .. 60]) = List([1 .. 30], k -> [k * N])
>     and HomologyClass(7 * HomologyGenerators(M, 12)[1]) = [7]
>     and Homology(T.WithOptions(M, rec(ring := Integers mod (N ^ 2))), 2) = [N];
> end);
2
gap> Homology(HomologicalModel(CDGA([1, 2], [0, "3x1"])), 2 * 10 ^ 6);
[ 3000000 ]

# Quotients: Z[x]/(2x), and one in which x2 is a cycle only modulo the relations.
gap> Q := CDGA([2], [0], rec(relations := ["2x1"]));;
gap> [Homology(Q, [0 .. 4]), Cohomology(Q, [0 .. 4])];
[ [ [ 0 ], [  ], [ 2 ], [  ], [ 2 ] ], [ [ 0 ], [  ], [  ], [ 2 ], [  ] ] ]
gap> P := CDGA([1, 2], [0, "2x1"], rec(relations := ["4x1"]));;
gap> [Homology(P, [1 .. 4]), HomologyGenerators(P, 2), HomologyClass(6 * P.2)];
[ [ [ 2 ], [ 0 ], [ 4 ], [ 0 ] ], [ 2*x2 ], [ 3 ] ]
gap> Homology(T.WithOptions(P, rec(ring := Integers mod 8)), [1, 2]);
[ [ 2 ], [ 4 ] ]

# Errors.
gap> Homology(CDGA([0, 1], [0, "2x1"]), 3);
Error, Homology: the generator x1 has degree 0 and is not nilpotent, so the algebra has infinite rank
gap> Homology(BarConstruction(CDGA([1], [0], rec(grading := "cohomological"))), 1);
Error, Homology: the word [x1] has degree 0, so the bar construction has infinite rank
gap> Homology(A, 1 / 2);
Error, Homology: <d> must be a degree or a list of degrees, not 1/2
gap> Homology(A, [1, "2"]);
Error, Homology: a degree must be an integer from -1000000000 to the limit of 1000000000, not "2"
gap> Cohomology(A, 10 ^ 30);
Error, Cohomology: a degree must be an integer from -1000000000 to the limit of 1000000000, not 1000000000000000000000000000000

# Relations without divided powers bound a weight, whatever other relations there are.
gap> A := CDGA([0, 0, 2], [0, 0, 0], rec(dividedPowers := [3], relations := ["x1 x2", "x1 x3"], weights := [1, -1, 0]));;
gap> List([1, 0, -2], w -> Homology(A, [0, 2, 4] : weight := w));
[ [ [ 0 ], [  ], [ 2 ] ], [ [ 0 ], [ 0 ], [ 0 ] ], [ [ 0 ], [ 0 ], [ 0 ] ] ]
gap> STOP_TEST("homology");
