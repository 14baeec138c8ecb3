gap> START_TEST("options");
gap> T := CDGATest;;

gap> refusal := function(action) Print(T.Outcome(action, [])); end;;

# Each option of CDGA works after a colon, and the record wins.
gap> Homology(CDGA([1, 2], [0, "2x1"] : ring := Rationals), 1);
0
gap> Print(CDGA([1, 2], [0, 0] : ring := GF(3), names := ["a", "b"], dividedPowers := [2], relations := ["a b"], validThrough := 7, validAt := 3), "\n");
CDGA([1, 2], ["0", "0"], rec(names := ["a", "b"], ring := GF(3), dividedPowers := [2], relations := ["a*b"], validThrough := 7, validAt := 3))
gap> CDGA([1], [0], rec(ring := GF(2)) : ring := "nonsense", grading := "cohomological");
<cohomological CDGA over GF(2) with generator x1 of degree 1>
gap> GroundRingOfCDGA(CDGA(PolynomialRing(Integers, 1), [1], [0] : ring := Rationals));
Rationals
gap> T.Check(RecNames(OptionsOfCDGA(CDGA([], []))), name -> ForAll([1 / 2, (1, 2), true, rec()], function(value)
>   local options;
>   options := rec();
>   options.(name) := value;
>   return StartsWith(T.Outcome(function() PushOptions(options); return CDGA([2], [0]); end, []),
>                     Concatenation("Error, CDGA: the option ", name, " must be"));
> end));
7

# A method that is named runs, and its result is not the stored one.
gap> A := CDGA([1, 2, 4], [0, "-2x1", "x1 x2"]);;
gap> refusal({} -> HomologicalModel(A : method := "nonsense"));
Error, HomologicalModel: the option method must be "closed", "pruned" or "full", not "nonsense"
gap> full := HomologicalModel(A : method := "full");; M := HomologicalModel(A);;
gap> [full = M, IsIdenticalObj(full, M), HasHomologicalModel(A), IsIdenticalObj(HomologicalModel(A, rec()), M)];
[ true, false, true, true ]
gap> refusal({} -> HomologicalModel(A : method := "nonsense"));
Error, HomologicalModel: the option method must be "closed", "pruned" or "full", not "nonsense"
gap> model := CDGA_Model;; ran := [];; MakeReadWriteGlobal("CDGA_Model");
gap> CDGA_Model := function(caller, A, method) Add(ran, method); return model(caller, A, method); end;;
gap> HomologicalModel(A : method := "full");; HomologicalModel(A, rec() : method := "pruned");; HomologicalModel(A);;
gap> HomologicalModel(A, rec(method := "closed") : method := "full");;
gap> CDGA_Model := model;; MakeReadOnlyGlobal("CDGA_Model"); ran;
[ "full", "pruned", "closed" ]

# Inner calls do not see the options of an outer one.
gap> outer := action -> action( : ring := GF(7), names := ["q"], grading := "cohomological", relations := [1],
>                                 dividedPowers := [9], validThrough := 0, validAt := 5, method := "nonsense", collected := 3);;
gap> T.Check([A -> TensorProduct(A, A), BarContraction, A -> FreeModel(A, 4), A -> HomologyGenerators(A, 1),
>             A -> CDGA_Restored(CDGA_Stored(A)), PolynomialsOfCDGA, OptionsOfCDGA, A -> HomologyClass(A.1)],
>   function(f)
>     local fresh;
>     fresh := T.WithOptions(A, rec());
>     return String(outer({} -> f(fresh))) = String(f(A));
>   end);
#I  HomologyGenerators: the option ring is ignored, since cycles are over the ground ring Integers; use CDGAOverRing
#I  HomologyClass: the option ring is ignored, since cycles are over the ground ring Integers; use CDGAOverRing
8
gap> EilenbergMacLaneHomology([2], 2, [2 .. 5] : names := ["q"], grading := "cohomological", validAt := 3);
[ [ 2 ], [  ], [ 4 ], [ 2 ] ]

# Coefficients, against the universal coefficient theorem.
gap> EilenbergMacLaneHomology([2], 2, [2 .. 6] : ring := GF(2));
[ 1, 1, 1, 2, 2 ]
gap> universal := function(groups, step)
>   local integral;
>   integral := n -> groups(n : ring := Integers);
>   return ForAll([1 .. 6], function(n)
>     local modulo;
>     modulo := m -> T.Primary(List(Concatenation(integral(n), Filtered(integral(n + step), x -> x > 0)), x -> Gcd(x, m)));
>     return groups(n : ring := Rationals) = Number(integral(n), IsZero)
>       and ForAll([2, 3], p -> groups(n : ring := GF(p)) = Length(modulo(p)))
>       and ForAll([4, 12], m -> T.Primary(groups(n : ring := Integers mod m)) = modulo(m));
>   end);
> end;;
gap> T.Check(T.RandomAlgebras(21, 4, "homological"), A -> ForAll([A, HomologicalModel(A), BarConstruction(A)],
>   C -> universal(n -> Homology(C, n), -1) and universal(n -> Cohomology(C, n), 1))
>   and universal(n -> BarHomology(A, 2, n), -1));
4
gap> T.Check(Cartesian([[2], [0, 12]], [1 .. 3]), pair -> universal(n -> EilenbergMacLaneHomology(pair[1], pair[2], n), -1));
6

# Relations are read over the new ring, and a model stays one.
gap> Q := CDGA([1, 2, 2], [0, "2x1", 0], rec(relations := ["4x1", "3x3^2"]));;
gap> T.Check(T.Rings, ring -> Homology(Q, [0 .. 7] : ring := ring) = Homology(T.WithOptions(Q, rec(ring := ring)), [0 .. 7]));
8
gap> Homology(T.WithOptions(Q, rec(ring := Integers mod 12)), [0 .. 7] : ring := GF(3)) = Homology(Q, [0 .. 7] : ring := GF(3));
true
gap> HomologyTable(CDGA([1, 2], [0, "6x1"]), [1, 2] : ring := Integers mod 4);
H_1 = Z/2
H_2 = Z/2
gap> file := Filename(DirectoryTemporary(), "chart.svg");;
gap> HomologyChart(file, A, [0 .. 4] : ring := GF(2)); drawn := StringFile(file);;
gap> HomologyChart(file, T.WithOptions(A, rec(ring := GF(2))), [0 .. 4]); drawn = StringFile(file);
true

# The ground ring must map to the new one.
gap> F := FreeModel(M, 8, 2);;
gap> T.Check([Rationals, GF(2), Integers mod 8], ring -> Homology(F, [0 .. 8] : ring := ring) = Homology(M, [0 .. 8] : ring := ring));
3
gap> Homology(F, 2 : ring := Integers);
[ 2 ]
gap> refusal({} -> Homology(F, 2 : ring := Integers mod 6));
Error, Homology: the option ring is Integers mod 6, but the algebra is valid only at the prime 2
gap> refusal({} -> Homology(F, 9 : ring := GF(2)));
Error, Homology: the degree is 9, but the algebra is truncated, and this is valid only through degree 8
gap> C := fail;; pair := fail;;
gap> for pair in [[Rationals, GF(2)], [Rationals, Integers], [GF(2), Rationals], [GF(2), Integers mod 4]] do
>   C := CDGA([1], [0] : ring := pair[1]);
>   refusal({} -> Cohomology(C, 1 : ring := pair[2]));
> od;
Error, Cohomology: the option ring is GF(2), but the ground ring Rationals does not map to it
Error, Cohomology: the option ring is Integers, but the ground ring Rationals does not map to it
Error, Cohomology: the option ring is Rationals, but the ground ring GF(2) does not map to it
Error, Cohomology: the option ring is Integers mod 4, but the ground ring GF(2) does not map to it

# Wrong values.
gap> refusal({} -> BarHomology(A, 1, 2 : ring := 2));
Error, BarHomology: the option ring must be Integers, Rationals, GF(p) or Integers mod m, not 2
gap> refusal({} -> Homology(A, 2 : collected := "yes"));
Error, Homology: the option collected must be true or false, not "yes"
gap> refusal(function() HomologyChart(file, A, [1] : title := 3); end);
Error, HomologyChart: the option title must be a string, not 3
gap> refusal(function() HomologyChart(file, [[2]], [1] : ring := GF(2)); end);
Error, HomologyChart: the option ring needs an algebra, not a list of groups

# Each option works in a last record as it does after a colon, and has an effect.
gap> W := CDGA([1, 1, 2], [0, 0, "6x1"], rec(weights := [1, 2, 1]));; f := IdentityMapping(W);;
gap> R := QuotientRingCDGA("x, y", ["x^2 + 2 y^2", "2 x y"]);;
gap> B := CDGA([1, 1], [0, 0], rec(grading := "cohomological", relations := ["x1 x2"], ring := Rationals));;
gap> two := rec(ring := GF(2));; one := rec(weight := 1);; collected := rec(collected := true);;
gap> calls := [[Homology, [W, 1], two], [Homology, [W, [1, 2]], one], [Cohomology, [W, 2], collected],
>   [Homology, [W / ["x3^2", "x1 x3"]], two], [Cohomology, [W], one], [HomologyByWeight, [W, 1], two],
>   [HomologyByWeight, [W], one], [BarHomology, [W, 3], two], [BarHomology, [W, 2, 3], collected],
>   [HochschildHomology, [W, 2], one], [EilenbergMacLaneHomology, [[2], 2, 3], two],
>   [EilenbergMacLaneCohomology, [[4], 2, [3]], collected], [HomologyGenerators, [W, 1], one],
>   [HomologyClass, [W.1], one], [HomologyClass, [W.1, 1], one], [HomologyClass, [W, "x1"], one],
>   [MonomialsOfCDGA, [W, 1], one], [InducedHomologyMatrix, [f, 1], one],
>   [IsHomologyIsomorphism, [CDGAHomomorphism(W, W, [0, "x2", 0]), 1], rec(ring := GF(5))],
>   [HomologyAlgebra, [W, 2], two], [HomologyAlgebra, [W / ["x3^2", "x1 x3"]], one], [KoszulBettiTable, [R], two],
>   [ResidueBettiTable, [R, 2], two], [DeviationsOfCDGA, [R, 2], two], [IsGolodCDGA, [R], two],
>   [IsKoszulThrough, [R, 2], two], [HilbertSeriesOfCDGA, [R], two],
>   [SullivanModel, [CDGA([2], [0] : grading := "cohomological"), 2], two]];;
gap> T.Check(calls, function(call)
>   local inRecord, afterColon;
>   inRecord := CallFuncList(call[1], Concatenation(call[2], [call[3]]));
>   PushOptions(call[3]);
>   afterColon := CallFuncList(call[1], call[2]);
>   PopOptions();
>   return String(inRecord) = String(afterColon) and String(inRecord) <> String(T.Outcome(call[1], call[2]))
>     and PositionSublist(T.Outcome(call[1], Concatenation(call[2], [rec(wieght := 1)])), "unknown option wieght") <> fail;
> end) = Length(calls);
true
gap> HomologyTable(W, 1, two);
H_1 = GF(2)^2
gap> HomologyChart(file, W, [1], rec(title := "mine", ring := GF(2))); PositionSublist(StringFile(file), ">mine<") <> fail;
true
gap> HomotopyRanks(B, 1, rec(rounds := 1));
Error, HomotopyRanks: degree 1 of the minimal model does not close in 1 round, which brought 2 generators; it may need infinitely many. SullivanModel(<A>, <top> : rounds := k) returns the partial model after k rounds

# An option that a function cannot honour is an error in a record.
gap> IsGolodCDGA(R, rec(ring := Rationals, weight := 2));
Error, IsGolodCDGA: unknown option weight; the options are ring
gap> Homology(W, 1, 2);
Error, Homology: <options> must be a record, not 2

# Cycles are over the ground ring.
gap> A := CDGA([1, 2], [0, "2x1"]);;
gap> HomologyGenerators(A, 2 : ring := GF(2));
#I  HomologyGenerators: the option ring is ignored, since cycles are over the ground ring Integers; use CDGAOverRing
[  ]
gap> BoundingChain(2 * A.1 : ring := Rationals); MasseyProduct(A.1, A.1, A.1 : ring := GF(2)).vanishes;
#I  BoundingChain: the option ring is ignored, since cycles are over the ground ring Integers; use CDGAOverRing
x2
#I  MasseyProduct: the option ring is ignored, since cycles are over the ground ring Integers; use CDGAOverRing
true
gap> HomologyGenerators(A, 2, two);
Error, HomologyGenerators: there is no option ring, since cycles are over the ground ring; use CDGAOverRing
gap> HomologyGenerators(CDGAOverRing(A, GF(2)), 2 : ring := GF(2));
[ x2 ]
gap> T.Check(T.Rings, ring -> CDGAOverRing(Q, ring) = T.WithOptions(Q, rec(ring := ring)));
8
gap> CDGAOverRing(CDGAOverRing(A, GF(2)), Integers);
Error, CDGAOverRing: <R> is Integers, but the ground ring GF(2) does not map to it

# The options of a call that has failed are gone. A function that has caught the error keeps its own.
gap> Homology(CDGA([0], [0]), 0 : ring := Rationals);
Error, Homology: the generator x1 has degree 0 and is not nilpotent, so the algebra has infinite rank
gap> Homology(A, 1);
[ 2 ]
gap> catching := function() CALL_WITH_CATCH(Homology, [A, "x"]); return Homology(A, 2); end;;
gap> catching( : ring := GF(2));
Error, Homology: a degree must be an integer from -1000000000 to the limit of 1000000000, not 'x'
#I  Homology: options from before an error are still in force (ring); if they belong to the call that failed, call ResetOptionsStack()
1

# The kernel takes only what an operation has declared.
gap> CDGA_Operate("test", A, "power", rec(x := [], exponent := 2, base := 1));
Error, test: the operation "power" takes a record of its declared arguments
gap> CDGA_Operate("test", A, "power", rec(x := [], exponent := 2), rec(weight := [1]));
Error, test: the operation "power" takes a record of its declared options
gap> CDGA_Operate("test", A, "power", rec(x := []));
Error, test: the component exponent is missing
gap> CDGA_Operate("test", A, "power", rec(x := [], exponent := false));
Error, test: expected a small integer
gap> STOP_TEST("options");
