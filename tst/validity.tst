gap> START_TEST("validity");
gap> T := CDGATest;;
gap> co := rec(grading := "cohomological");;
gap> refusal := function(action) Print(T.Outcome(action, [])); end;;

# The last degree that a function claims agrees with a truncation two degrees higher.
gap> V := ReadAsFunction(T.File("truncations.g"))();;
gap> chains := List(T.RandomAlgebras(5, 2, "homological"), HomologicalModel);;
gap> Add(chains, CDGA([2, 3], [0, "6x1"], rec(dividedPowers := [1])));
gap> V.Check(chains, V.ofChains, 4);
12
gap> cochains := [CDGA([2, 3], [0, "x1^2"], co), CDGA([2, 2, 3, 3], [0, 0, "2 x1 x2", "x1^2"], co),
>   CDGA([2, 2], [0, 0], co) / ["x1^2", "x2^3"], CDGA([2, 3, 4], [0, "x1^2 + 4x3", 0], co)];;
gap> Append(cochains, Filtered(T.RandomAlgebras(6, 8, "cohomological"), A -> Cohomology(A, 2 : ring := GF(2)) = Length(Cohomology(A, 2))
>                                                                        and not 1 in DegreesOfCDGA(A)){[1, 2]});
gap> List([3, 4], top -> V.Check(cochains, V.ofCochains, top));
[ 30, 30 ]
gap> Filtered(RecNames(V.questions), name -> V.compared.(name) < 20);
[  ]

# The dual of a homology algebra needs the torsion of the next degree, which only its origin has.
gap> N := CDGA([1, 1, 1], [0, 0, "2 x1 x2"], co);;
gap> H := HomologyAlgebra(N, 1);;
gap> Homology(H, 1);
[ 2, 0, 0 ]
gap> Homology(H, 2);
Error, Homology: the degree is 2, but the algebra is truncated, and this is valid only through degree 1
gap> Homology(EvalString(String(H)), 1);
Error, Homology: the degree is 1, but the algebra is truncated, and this is valid only through degree 0

# What a homology algebra lacks is lacking in all that is made of it.
gap> S2 := CDGA([2, 3], [0, "x1^2"], co);;
gap> HomotopyRanks(TensorProduct(HomologyAlgebra(S2, 3), S2), 3);
Error, HomotopyRanks: the degree is 3, but the algebra is truncated, and this is valid only through degree 2
gap> M := SullivanModel(HomologyAlgebra(cochains[3], 5), 5);; Print(M, "\n");
CDGA([2, 2, 3], ["0", "0", "g2_1^2"], rec(names := ["g2_1", "g2_2", "g3_1"], grading := "cohomological", validThrough := 5, validNext := false))
gap> HomotopyRanks(EvalString(String(M)), 5);
Error, HomotopyRanks: the degree is 5, but the algebra is truncated, and this is valid only through degree 4
gap> HomotopyRanks(M / "g2_2^9", 5);
Error, HomotopyRanks: the degree is 5, but the algebra is truncated, and this is valid only through degree 4

# A Sullivan model with d = 0 lacks nothing, and says so.
gap> Print(SullivanModel(CDGA([3], [0], co), 4), "\n");
CDGA([3], ["0"], rec(names := ["g3_1"], grading := "cohomological", validThrough := 4, validNext := true))
gap> HomotopyRanks(EvalString(String(SullivanModel(CDGA([3], [0], co), 4))), [3, 4]);
[ 1, 0 ]

# A bound on the weights is carried too.
gap> R := QuotientRingCDGA("x, y", ["x y"]);;
gap> H := HomologyAlgebra(R, 0, rec(weight := 1));
<CDGA over Integers with generators h0_1, h0_2 of degrees 0, 0, valid through degree 0 up to weight 1>
gap> T.Check([H, EvalString(String(H)), CDGA_Restored(CDGA_Stored(H)), TensorProduct(H, CDGA([1], [0])), FreeModel(H, 0)],
>   X -> Homology(X, 0, rec(weight := 1)) = [0, 0] and T.Outcome(Homology, [X, 0, rec(weight := 2)])
>     = "Error, Homology: the weight is 2, but the algebra is truncated, and valid only up to weight 1\n");
5
gap> ResidueBettiTable(H, 1) = ResidueBettiTable(R, 1);
true
gap> HilbertSeriesOfCDGA(H, rec(ring := Rationals));
Error, HilbertSeriesOfCDGA: this needs all weights, but the algebra is truncated, and valid only up to weight 1
gap> TensorProduct(H, CDGA([1], [0], rec(weights := [-1])));
Error, TensorProduct: an algebra is valid only up to a weight, so the weights of the generators must not differ in sign
gap> R := QuotientRingCDGA("x, y", [], rec(weights := [[1, -1], [0, 1]]));;
gap> Homology(HomologyAlgebra(R, 0, rec(weight := [1, -1])), 0, rec(weight := [1, 0]));
[ 0 ]
gap> W := CDGA([1, 1, 1], [0, 0, "x1 x2"], rec(grading := "cohomological", weights := [1, 1, 2]));;
gap> H := HomologyAlgebra(W : weight := 1);; DegreesOfCDGA(H); HomologyByWeight(H, [1, 2]);
[ 1, 1 ]
[ [ [ 1, [ 0, 0 ] ] ], [  ] ]

# At a prime, a class whose order is a unit there is 0.
gap> F := FreeModel(CDGA([1, 1, 3, 5], [0, 0, "x1 x2", "2 x1 x3"]), 6, 3);;
gap> List([3, 2, 0], p -> MasseyProduct(T.WithOptions(F, rec(validAt := p)), "x1", "x1", "x2").vanishes);
[ true, false, false ]
gap> BoundingChain(F.1 * F.3);
Error, BoundingChain: the algebra is valid only at the prime 3, where <z> bounds, but only after it is multiplied by the unit 2; use BoundingChain(2 * <z>)
gap> BoundingChain(2 * F.1 * F.3); BoundingChain(F.1);
x4
fail
gap> A := CDGA([3, 3, 5], [0, 0, "2 x1 x2"], co);;
gap> MasseyProduct(A.1, A.1, A.2); MasseyProduct(T.WithOptions(A, rec(validAt := 3)), "x1", "x1", "x2").vanishes;
fail
false
gap> DegreesOfCDGA(HomologyAlgebra(CDGA([1, 2], [0, "2x1"], rec(validAt := 3)), 4));
[  ]
gap> A := CDGA([1, 2, 3], ["2 x2", 0, 0], rec(grading := "cohomological", validAt := 3));;
gap> DegreesOfCDGA(SullivanModel(A, 3)); BarHomology(A, [0 .. 2]);
[ 3 ]
[ [ 0 ], [  ], [ 0 ] ]

# Wrong values.
gap> CDGA([2], [0], rec(validNext := 1));
Error, CDGA: the option validNext must be true or false, not 1
gap> CDGA([2], [0], rec(validWeight := 1));
Error, CDGA: the option validWeight is given, but the algebra has no weights
gap> STOP_TEST("validity");
