gap> START_TEST("cochains.tst");
gap> ReadPackage("cdga", "tst/random-cochains.g");;
gap> T := CDGATest;; F := T.Cases("families");;
gap> counts := {M, top} -> List([1 .. top], n -> Number(DegreesOfCDGA(M), k -> k = n));;

# The linear part of d has no unit among its elementary divisors, and the order is triangular.
gap> isMinimal := function(M)
>   local linear, d, i, row, term;
>   linear := [];
>   d := EncodingOfCDGA(M)[2];
>   for i in [1 .. Length(d)] do
>     row := List(d, x -> 0);
>     for term in T.Terms(d[i], GroundRingOfCDGA(M)) do
>       if term[1][Length(term[1]) - 1] >= i then return false; fi;
>       if Length(term[1]) = 2 and term[1][2] = 1 then row[term[1][1]] := term[2]; fi;
>     od;
>     Add(linear, row);
>   od;
>   if IsField(GroundRingOfCDGA(M)) or IsEmpty(d) then return ForAll(linear, IsZero); fi;
>   return ForAll(Set(DegreesOfCDGA(M)), n -> not 1 in Flat(SmithNormalFormIntegerMat(linear{Positions(DegreesOfCDGA(M), n)})));
> end;;
gap> isModel := function(A, top)
>   local M, f;
>   M := SullivanModel(A, top);
>   f := CDGAHomomorphism(M, A, List(GeneratorsOfCDGA(M), v -> FreeModelMap(M, v)));
>   return isMinimal(M) and IsEmpty(OptionsOfCDGA(M).relations) and CDGA(EncodingOfCDGA(M), OptionsOfCDGA(M)) = M
>     and IsHomologyIsomorphism(f, top) and Homology(M, [0 .. top]) = Homology(A, [0 .. top]);
> end;;

# Known models
gap> T.Check(T.Cases("sullivan"), function(case)
>   local A;
>   A := T.Algebra(case, Rationals);
>   return HomotopyRanks(T.Algebra(case), [1 .. case.top]) = case.ranks and isModel(A, case.top)
>     and counts(SullivanModel(A, case.top), case.top) = case.ranks
>     and Cohomology(SullivanModel(A, case.top), [0 .. case.top]) = case.betti;
> end);
10
gap> HomotopyRanks(F.fourManifold(3, Integers), [-1 .. 9]);
[ 0, 0, 0, 3, 5, 5, 10, 24, 55, 120, 270 ]
gap> HomotopyRanks(F.fourManifold(22, Rationals), 4); HomotopyRanks(F.nil(4, Integers), []);
3520
[  ]
gap> DegreesOfCDGA(SullivanModel(F.flags(5, Integers), 1000));
[ 2, 2, 2, 2, 3, 5, 7, 9 ]
gap> DegreesOfCDGA(SullivanModel(F.witt(20, Rationals), 10 ^ 9)) = List([1 .. 20], i -> 1);
true
gap> SullivanModel(T.Cochains([], [], [], Integers), 3);
<Sullivan model over Integers with 0 generators, valid through degree 3>

# Random algebras
gap> for ring in [Rationals, Integers, GF(2), GF(3)] do
>   Print(T.Check(T.RandomCochains(1, 12, ring), A -> isModel(A, 7)), "\n");
> od;
12
12
12
12
gap> T.Check(T.RandomAlgebras(2, 12, "cohomological"), A -> isModel(T.WithOptions(A, rec(ring := Rationals)), 6));
12
gap> T.Check(T.RandomPresentations(3, 24, 1, rec(grading := "cohomological", ring := Rationals)){[2, 4 .. 24]},
>            A -> isModel(A, 4) and counts(SullivanModel(A, 4 : rounds := 6), 4) = HomotopyRanks(A, [1 .. 4]));
12

# Poincare-Birkhoff-Witt, with the loop space by the bar complex itself
gap> loops := function(ranks)
>   local series, n, i, k;
>   series := Concatenation([1], 0 * [2 .. Length(ranks)]);
>   for n in [1 .. Length(ranks) - 1] do
>     for i in [1 .. ranks[n + 1]] do
>       for k in [[n + 1 .. Length(series)], Reversed([n + 1 .. Length(series)])][n mod 2 + 1] do
>         series[k] := series[k] + series[k - n];
>       od;
>     od;
>   od;
>   return series;
> end;;
gap> T.Check(T.RandomCochains(4, 12, Rationals), A -> loops(HomotopyRanks(A, [1 .. 6])) = BarHomology(A, [0 .. 5])
>                                    and BarHomology(A, [0 .. 5]) = Cohomology(BarConstruction(A), [0 .. 5]));
12

# Loop spaces over Z and its quotients
gap> bars := Filtered(T.Cases("presentations"), case -> case.of = "bar");;
gap> T.Check(bars, case -> BarHomology(T.Algebra(case), 1, [0 .. Length(case.groups) - 1] : collected) = case.groups);
3
gap> T.Check(Cartesian(bars, T.Rings), pair -> BarHomology(T.Algebra(pair[1]), [0 .. 5] : ring := pair[2])
>                                   = Cohomology(BarConstruction(T.Algebra(pair[1], pair[2])), [0 .. 5])) = 3 * Length(T.Rings);
true
gap> T.Check([F.fourManifold(3, Integers), F.flags(3, Integers), T.Cochains([2, 3, 4], [0, 0, "2 x1 x2"], ["x1^2"], Integers),
>             T.Cochains([2, 3, 3], [0, 0, "6 x1^2"], ["x1 x2", "x1^3"], Integers),
>             T.Cochains([2, 2, 3], ["4 x3", "6 x3", 0], ["x1^2", "x1 x2", "x2^2", "x1 x3", "x2 x3"], Integers)],
>            A -> BarHomology(A, [0 .. 5]) = Cohomology(BarConstruction(A), [0 .. 5]));
5
gap> T.Check(T.RandomCochains(5, 12, Integers){[2, 4 .. 12]}, A -> Cohomology(HomologicalModel(A), [0 .. 5])
>            = Cohomology(HomologicalModel(SullivanModel(A, 6)), [0 .. 5]));
6
gap> CP2 := T.Cochains([2], [0], ["x1^3"], Integers);;
gap> BarHomology(CP2, 0, [3, 4]); BarHomology(CP2, 1, [-1, 4]); BarHomology(CP2, []);
[ [  ], [ 0 ] ]
[ [  ], [ 0 ] ]
[  ]
gap> BarHomology(T.Cochains([1, 2, 2], ["x2 + x3", 0, 0], ["x2^2", "x3^2", "x1 x2 - x1 x3"], Integers), [0 .. 3]);
[ [ 0 ], [ 0 ], [ 0 ], [ 0 ] ]
gap> BarHomology(CP2, 2, 3);
Error, BarHomology: <n> must be 0 or 1 for a cohomologically graded algebra, not 2
gap> BarHomology(F.nil(3, Rationals), 2);
Error, BarHomology: a cochain algebra must be simply connected, with H^0 the ground field and H^1 = 0
gap> BarHomology(T.Cochains([1, 2], ["2 x2", 0], [], Integers), 2);
Error, BarHomology: a cochain algebra must be simply connected, with H^0 = Z, H^1 = 0 and no torsion in H^2
gap> BarHomology(CP2, [200 .. 203] : ring := Integers mod 4);
[ [ 4 ], [ 4 ], [  ], [  ] ]
gap> BarHomology(T.Cochains([2], [0], ["2 x1^2"], Integers mod 4), 3);
Error, BarHomology: over Integers mod 4 a cochain algebra must be a free module, with generators of degree 2 or more

# Over Z a class of finite order takes two generators, and the model serves with any coefficients.
gap> moore := T.Algebra(bars[3]);; M := SullivanModel(moore, 2);; Display(M);
degree 2: 1 generator
  g2_1  d = 3*g3_1  maps to x1
degree 3: 1 generator
  g3_1  d = 0  maps to x2
valid through degree 2
gap> Cohomology(M, 2 : ring := GF(3));
1
gap> G := CDGA([2], [0], rec(grading := "cohomological", dividedPowers := [1]));;
gap> isModel(G, 8); SortedList(DegreesOfCDGA(FreeModel(G, 6)));
true
[ 2, 3, 4, 5, 6 ]

# Weights are inherited, and make the rank of a bar construction finite.
gap> W := T.WithOptions(F.fourManifold(2, Integers), rec(weights := [3, 3]));;
gap> WeightsOfCDGA(SullivanModel(W, 5)); BarHomology(W, [1 .. 3] : weight := 6);
[ 3, 3, 6, 6 ]
[ [  ], [ 0, 0, 0 ], [  ] ]
gap> lines := T.WithOptions(F.braid(3, Rationals), rec(weights := [1, 1, 1]));;
gap> List([0 .. 4], w -> BarHomology(lines, 0 : weight := w));
[ 1, 3, 7, 15, 31 ]

# Asking again gives the same generators, and FreeModel is the same function.
gap> A := F.fourManifold(3, Rationals);; low := SullivanModel(A, 4);; high := SullivanModel(A, 6);;
gap> high = SullivanModel(F.fourManifold(3, Rationals), 6) and low = SullivanModel(A, 4) and FreeModel(A, 4) = low;
true
gap> EncodingOfCDGA(high)[2]{[1 .. 13]} = EncodingOfCDGA(low)[2];
true
gap> SullivanModel(F.fourManifold(3, Integers), 4 : ring := Rationals) = low;
true

# Validity
gap> HomotopyRanks(low, 4); OptionsOfCDGA(HomologicalModel(low)).validThrough;
5
3
gap> HomotopyRanks(low, 5);
Error, HomotopyRanks: the degree is 5, but the algebra is truncated, and this is valid only through degree 4
gap> SullivanModel(low, 5);
Error, SullivanModel: <top> is 5, but the algebra is truncated, and this is valid only through degree 4
gap> BarHomology(low, 4);
Error, BarHomology: the degree is 4, but the algebra is truncated, and this is valid only through degree 3
gap> Cohomology(BarConstruction(low), 4);
Error, Cohomology: the degree is 4, but the algebra is truncated, and this is valid only through degree 3
gap> EvalString(String(low)) = low;
true

# A degree that does not close. The rounds give the lower central series of Z x F_2.
gap> lines := F.braid(3, Rationals);;
gap> List([1 .. 6], k -> Length(DegreesOfCDGA(SullivanModel(lines, 2 : rounds := k))));
[ 3, 4, 6, 9, 15, 24 ]
gap> P := SullivanModel(lines, 2, rec(rounds := 2) : rounds := 5);
<partial Sullivan model over Rationals with 4 generators of degree 1, valid through degree 0; degree 1 is open after 2 rounds>
gap> SullivanModel(F.nil(4, Rationals), 2 : rounds := 3);
<Sullivan model over Rationals with 6 generators of degree 1, valid through degree 2>
gap> SullivanModel(lines, 1);
Error, SullivanModel: degree 1 of the minimal model does not close in 9 rounds, which brought 128 generators; it may need infinitely many. SullivanModel(<A>, <top> : rounds := k) returns the partial model after k rounds
gap> SullivanModel(T.Cochains([1, 2], [0, 0], ["x1 x2", "x2^2"], GF(5)), 3);
Error, SullivanModel: degree 2 of the minimal model does not close in 160 rounds, which brought 160 generators; it may need infinitely many. SullivanModel(<A>, <top> : rounds := k) returns the partial model after k rounds
gap> IsFormalThrough(lines, 1 : rounds := 2);
true
gap> IsFormalThrough(T.Cochains([1, 1, 1, 2], [0, 0, "x4 + x1 x3", "x1 x4"], ["x1 x2"], Rationals), 1 : rounds := 2);
Error, IsFormalThrough: degree 1 of the minimal model does not close in 2 rounds, which brought 3 generators; it may need infinitely many. SullivanModel(<A>, <top> : rounds := k) returns the partial model after k rounds
gap> ResetOptionsStack();
gap> HomotopyRanks(lines, 1 : rounds := 1);
Error, HomotopyRanks: degree 1 of the minimal model does not close in 1 round, which brought 3 generators; it may need infinitely many. SullivanModel(<A>, <top> : rounds := k) returns the partial model after k rounds
gap> ResetOptionsStack();

# Display
gap> Display(P);
degree 1: 4 generators
  g1_1  d = 0  maps to x1
  g1_2  d = 0  maps to x2
  g1_3  d = 0  maps to x3
  g1_4  d = g1_1*g1_2 - g1_1*g1_3 + g1_2*g1_3
partial: valid through degree 0; degree 1 is open after 2 rounds
gap> Display(high);
degree 2: 3 generators
  g2_1  d = 0  maps to x1
  g2_2  d = 0  maps to x2
  g2_3  d = 0  maps to x3
degree 3: 5 generators
  g3_1  d = g2_1*g2_2
  g3_2  d = g2_1*g2_3
  g3_3  d = g2_2*g2_3
  ...
degree 4: 5 generators
  g4_1  d = g2_1*g3_3 - g2_3*g3_1
  g4_2  d = g2_2*g3_2 - g2_3*g3_1
  g4_3  d = g2_1*g3_1 - g2_2*g3_4 - g2_3*g3_3
  ...
degree 5: 10 generators
  g5_1  d = g2_1*g4_2 - g3_1*g3_2
  g5_2  d = g2_2*g4_1 - g3_1*g3_3
  g5_3  d = g2_1*g4_1 + g2_3*g4_3 + g3_3*g3_4
  ...
degree 6: 24 generators
  g6_1  d = g2_1*g5_2 - g3_1*g4_1
  g6_2  d = g2_2*g5_1 - g3_1*g4_2
  g6_3  d = g2_3*g5_1 - g3_2*g4_2
  ...
valid through degree 6

# Formality
gap> T.Check(T.Cases("formality"), case -> List([1 .. Length(case.formalThrough)],
>            n -> IsFormalThrough(T.Algebra(case), n)) = case.formalThrough);
14
gap> IsFormalThrough(F.nil(3, Integers), 0); IsFormalThrough(F.fourManifold(22, Integers), 100);
true
true
gap> IsFormalThrough(T.Cochains([], [], [], Rationals), 5); IsFormalThrough(T.Cochains([1, 1], [0, 0], [], Rationals), 5);
true
true

# Three spheres and CP^4, with d(x5 x6 x7) added to d(x8), so that x8 is no eigenvector.
gap> IsFormalThrough(T.Cochains([2, 2, 2, 2, 3, 3, 3, 9], [0, 0, 0, 0, "x1^2", "x2^2", "x3^2",
>                    "x4^5 + x1^2 x6 x7 - x2^2 x5 x7 + x3^2 x5 x6"], [], Rationals), 14);
true

# An algebra with d = 0 is formal, and so is its model, where that is not seen at once.
gap> T.Check(T.RandomCochains(6, 10, Rationals), function(A)
>   local H;
>   H := T.WithOptions(HomologyAlgebra(A, 7), rec(validThrough := infinity));
>   return IsFormalThrough(H, 6) and IsFormalThrough(SullivanModel(H, 6), 6);
> end);
10

# A Massey product in range forbids it, and a formal algebra has the ranks of its cohomology.
gap> algebras := Concatenation(T.RandomCochains(7, 30, Rationals), List(T.Cases("formality"), case -> T.Algebra(case, Rationals)));;
gap> obstructed := Filtered(algebras, A -> ForAny(T.MasseyTriples(A, 6), t -> not CallFuncList(MasseyProduct, t).vanishes));;
gap> Length(obstructed) >= 8 and T.Check(obstructed, A -> not IsFormalThrough(A, 5)) = Length(obstructed);
true
gap> formal := Filtered(algebras{[1 .. 30]}, A -> IsFormalThrough(A, 6));;
gap> Length(formal) >= 8 and T.Check(formal, A -> HomotopyRanks(A, [1 .. 6]) = HomotopyRanks(HomologyAlgebra(A, 7), [1 .. 6])) = Length(formal);
true

# Bad input
gap> SullivanModel(CDGA([2], [0]), 3);
Error, SullivanModel: <A> must be made with the option grading := "cohomological", not <CDGA over Integers with generator x1 of degree 2>
gap> SullivanModel(F.nil(3, Integers), 3);
Error, SullivanModel: over Integers a minimal model needs H^0 = Z, H^1 = 0 and no torsion in H^2; work over a field, as with the option ring := Rationals
gap> SullivanModel(T.Cochains([1, 2], ["2 x2", 0], [], Integers), 3);
Error, SullivanModel: over Integers a minimal model needs H^0 = Z, H^1 = 0 and no torsion in H^2; work over a field, as with the option ring := Rationals
gap> SullivanModel(CP2, 3, rec(ring := Integers mod 4));
Error, SullivanModel: a minimal model needs a field or Integers, not Integers mod 4
gap> SullivanModel(T.Cochains([0], [0], ["x1^2"], Rationals), 3);
Error, SullivanModel: a minimal model needs a connected algebra, but H^0 is more than the ground ring
gap> SullivanModel(CP2, -1);
Error, SullivanModel: <top> must be an integer from 0 to the limit of 1000000000, not -1
gap> SullivanModel(CP2, 3, rec(rounds := 0));
Error, SullivanModel: the option rounds must be an integer from 1 to the limit of 1000000000, not 0
gap> SullivanModel(CP2, 3, rec(round := 1));
Error, SullivanModel: unknown option round; the options are ring, rounds
gap> SullivanModel(3, CP2);
Error, SullivanModel: <A> must be a CDGA, not 3
gap> HomotopyRanks(F.nil(3, GF(2)), 1);
Error, HomotopyRanks: <A> must be over Integers or Rationals, not GF(2), since the theory of minimal models needs characteristic 0
gap> HomotopyRanks(CP2, 1 / 2);
Error, HomotopyRanks: <d> must be a degree or a list of degrees, not 1/2
gap> IsFormalThrough(F.nil(3, GF(5)), 1);
Error, IsFormalThrough: <A> must be over Integers or Rationals, not GF(5), since the theory of minimal models needs characteristic 0
gap> IsFormalThrough(CDGA([2], [0]), 1);
Error, IsFormalThrough: <A> must be made with the option grading := "cohomological", not <CDGA over Integers with generator x1 of degree 2>
gap> IsFormalThrough(CP2, -1);
Error, IsFormalThrough: <n> must be an integer from 0 to the limit of 1000000000, not -1

# A weight does not make up for infinite rank in degree 0, so none is advised.
gap> T.Outcome({} -> BarHomology(CDGA([0, 2], [0, 0], rec(grading := "cohomological", weights := [1, 1])), 2 : weight := 2), []);
"Error, BarHomology: the generator x1 has degree 0 and is not nilpotent, but a minimal model needs finite rank in each degree, whatever the weights\n"

# Free modules whose standard monomials are no basis, against the same with a generator eliminated.
gap> BarHomology(T.Cochains([3, 3], [0, 0], ["2x1 + x2"], Integers mod 4), 2);
[ 4 ]
gap> T.Check([Integers mod 4, Integers mod 12, Integers mod 8], ring ->
>   BarHomology(T.Cochains([2, 3, 3, 2], [0, "2x1^2", "-4x1^2", 0], ["2x2 + x3", "x1 x4"], ring), [0 .. 6])
>   = BarHomology(T.Cochains([2, 3, 2], [0, "2x1^2", 0], ["x1 x3"], ring), [0 .. 6]));
3

# Without 2-torsion in the algebra, Z/4 agrees with the universal coefficients of the answer over Z.
gap> answered := 0;;
gap> T.Check(T.RandomCochains(3, 30, Integers), function(A)
>   local modular, H;
>   modular := T.Outcome({} -> BarHomology(A, [0 .. 4] : ring := Integers mod 4), []);
>   if IsString(modular) or ForAny(Flat(Cohomology(T.WithOptions(CDGA(DegreesOfCDGA(A), 0 * DegreesOfCDGA(A)), OptionsOfCDGA(A)), [0 .. 7])),
>                                  order -> order > 0 and IsEvenInt(order)) then
>     return true;
>   fi;
>   answered := answered + 1;
>   H := BarHomology(A, [0 .. 5]);
>   return ForAll([1 .. 5], k -> T.Primary(modular[k])
>                 = T.Primary(List(Concatenation(H[k], Filtered(H[k + 1], x -> x > 0)), x -> Gcd(x, 4))));
> end);
30
gap> answered >= 15;
true

# The groups of a loop space are the sums of those in each weight, for which the model is pruned.
gap> T.Check([Integers, Rationals, GF(2)], function(ring)
>   local A, parts;
>   A := CDGA([2, 2, 3, 3], [0, 0, "x1^2", "2 x1 x2"], rec(grading := "cohomological", ring := ring,
>             weights := [[1, 0], [0, 1], [2, 0], [1, 1]], relations := ["x2^2", "x1^3 x2"]));
>   parts := List(Cartesian([0 .. 5], [0 .. 5]), w -> BarHomology(A, 5 : weight := w));
>   if ring = Integers then
>     return T.Primary(Concatenation(parts)) = T.Primary(BarHomology(A, 5));
>   fi;
>   return Sum(parts) = BarHomology(A, 5);
> end);
3

# Formality where the minimal model is infinite. A wedge of circles has d = 0. Its product with an
# acyclic algebra has a pure grading. The wedge of a circle and a Heisenberg manifold has a Massey product.
gap> IsFormalThrough(T.Cochains([1, 1], [0, 0], ["x1 x2"], Rationals), 1);
true
gap> IsFormalThrough(T.Cochains([1, 1, 1, 2], [0, 0, "x4", 0], ["x1 x2"], Rationals), 3 : rounds := 1);
true
gap> wedge := T.Cochains([1, 1, 1, 1], [0, 0, "x1 x2", 0], ["x1 x4", "x2 x4", "x3 x4"], Rationals);;
gap> List([0 .. 2], n -> IsFormalThrough(wedge, n : rounds := 2));
[ true, false, false ]

# These criteria agree with the minimal model, where that is finite. A relation of high degree hides it.
gap> decided := [];;
gap> T.Check(["0,0,12", "0,0,0,12", "0,0,12,13", "0,0,0,0,12+34", "0,0,0,12,13", "0,0,0,0,12,34", "0,0,0,0,13+42,14+23",
>             "0,0,0,12,13,23", "0,0,0,0,0,0,12+34+56"], function(notation)
>   local A, B;
>   A := ChevalleyEilenbergCDGA(notation);
>   B := TensorProduct(A, CDGA([20], [0], rec(grading := "cohomological", names := ["z"], relations := ["z^2"])));
>   return ForAll([1 .. 3], function(n)
>     local answer;
>     answer := T.Outcome({} -> IsFormalThrough(B, n : rounds := 1), []);
>     Add(decided, answer);
>     return IsString(answer) or answer = IsFormalThrough(A, n);
>   end);
> end);
9
gap> Number(decided, x -> x = true) >= 3 and Number(decided, x -> x = false) >= 18;
true
gap> STOP_TEST("cochains.tst");
