gap> START_TEST("ext");
gap> T := CDGATest;; check := ReadAsFunction(T.File("ext-tools.g"))();;
gap> source := RandomSource(IsMersenneTwister, 22);;
gap> co := rec(grading := "cohomological");;

# The coproduct of the last generator, beyond its two outer terms.
gap> middle := function(A)
>   local f, y, k;
>   f := ModelCoproduct(A);
>   y := GeneratorsOfCDGA(Range(f));
>   k := Length(y) / 2;
>   return Last(GeneratorsOfCDGA(Source(f))) ^ f - y[k] - y[2 * k];
> end;;
gap> middle(CDGA([0, 1], [0, "(1 + x1)^4 - 1"]));
-6*sx1_1*sx1_2
gap> middle(CDGA([2, 3], [0, "x1^2"], co));
-sx1_1*sx1_2
gap> z := middle(CDGA([1, 2, 6], [0, "-2 x1", "x1 x2^2"]));;
gap> z = ElementOfCDGA(z!.parent, "-2 sx1_1 sx2_1 sx1_2 - 4 sx2_1 sx1_2^[2]");
true

# It commutes with d, which CDGAHomomorphism checks, and has the counit on either side.
gap> T.Check(Cartesian(T.RandomAlgebras(1, 16), [Integers, GF(2), Integers mod 12]), function(pair)
>   local f, M, y, zeros;
>   f := ModelCoproduct(CDGAOverRing(pair[1], pair[2]));
>   M := Source(f);
>   y := GeneratorsOfCDGA(M);
>   zeros := List(y, Zero);
>   return Range(f) = TensorProduct(M, M) and f = CDGAHomomorphism(M, Range(f), List(y, x -> x ^ f))
>     and ForAll([Concatenation(y, zeros), Concatenation(zeros, y)],
>                images -> IsOne(f * CDGAHomomorphism(Range(f), M, images)));
> end);
48

# Known rings over Z: their groups, modulo products and modulo commutators, and their generators.
gap> T.Check(T.Cases("ext"), case -> check.Fits(ExtAlgebra(T.Algebra(case), Length(case.groups) - 1), case));
10
gap> T.Check(T.Cases("space_rings"),
>            case -> check.Fits(EilenbergMacLaneRing(case.group, case.n, Length(case.groups) - 1), case));
3
gap> List(GeneratorsOfAlgebra(EilenbergMacLaneRing(Integers, 3, 12)), Degree);
[ 3, 8, 10, 12 ]

# Serre's rings modulo 2 are polynomial: their only relations are the commutators.
gap> T.Check([[[2], 2, [2, 3, 5, 9, 17, 33]], [[0], 3, [3, 5, 9, 17, 33]],
>             [[2], 3, [3, 4, 5, 6, 7, 9, 10, 11, 13, 17, 18, 19, 21, 25, 33]]], function(case)
>   local H, pairs;
>   H := EilenbergMacLaneRing(case[1], case[2], 33 : ring := GF(2));
>   pairs := Filtered(Combinations(GeneratorsOfAlgebra(H), 2), pair -> Sum(pair, Degree) <= 33);
>   return DegreesOfCDGA(H) = case[3] and Length(ExtRelations(H)) = Length(pairs)
>     and ForAll(pairs, pair -> pair[1] * pair[2] = pair[2] * pair[1])
>     and ExtGroup(H, 33) = NrRestrictedPartitions(33, case[3]);
> end);
3
gap> DegreesOfCDGA(EilenbergMacLaneRing([0], 3, 10 ^ 9 : ring := GF(2))) = List([1 .. 29], k -> 2 ^ k + 1);
true

# The rings that are joined from their primes are those of the one model over Z.
gap> T.Check([[[0], 4, 16], [[0, 0], 3, 11], [[6], 2, 11], [[0, 4], 2, 9], [[0, 2], 3, 10], [[0, 0], 2, 6]],
> function(case)
>   local A, k, H;
>   A := CDGA_GroupRing("", case[1]);
>   for k in [2 .. case[2]] do
>     A := HomologicalModel(FreeModel(A, case[3]));
>   od;
>   H := CallFuncList(EilenbergMacLaneRing, case);
>   return check.Invariants(H, case[3]) = check.Invariants(ExtAlgebra(A, case[3]), case[3])
>     and check.IsAssociative(source, H, case[3]);
> end);
6
gap> T.Check(Cartesian([[0], [2], [9, 0], [12, 2], [1], [2 ^ 89 - 1]], [1, 2, 3, 4, 6, 7, 9, 10], [Integers, GF(2), GF(3), Rationals]),
> function(case)
>   local H, options;
>   options := rec(ring := case[3]);
>   H := EilenbergMacLaneRing(case[1], case[2], 10, options);
>   return List([0 .. 10], n -> check.Quotient(check.Orders(H, n), [])) = List([0 .. 10], function(n)
>       local group;
>       group := EilenbergMacLaneCohomology(case[1], case[2], n, options);
>       if IsInt(group) then
>         group := ListWithIdenticalEntries(group, Characteristic(H));
>       fi;
>       return Collected(T.Primary(group));
>     end)
>     and ForAll(UnorderedTuples(GeneratorsOfAlgebra(H), 2),
>                x -> Sum(x, Degree) > 10 or IsZero(check.Commutator(x[1], x[2])));
> end);
192
gap> ExtGroup(EilenbergMacLaneRing([0], 10 ^ 8, 10 ^ 8 + 5), 10 ^ 8 + [0 .. 5]);
[ [ 0 ], [  ], [  ], [ 2 ], [  ], [ 6 ] ]

# Products are associative, and the relations present the algebra with none to spare.
gap> T.Check(Cartesian(T.RandomAlgebras(2, 8), [Integers, Rationals, GF(2), GF(3)]), function(pair)
>   local H;
>   H := ExtAlgebra(pair[1], 6, rec(ring := pair[2]));
>   return check.IsAssociative(source, H, 6) and check.RelationsAreRight(H, 6);
> end);
32
gap> T.Check([[[0], 3, 15], [[2], 2, 11], [[2, 6], 1, 6], [[0], 4, 16]],
>            case -> check.RelationsAreRight(CallFuncList(EilenbergMacLaneRing, case), case[3]));
4
gap> ring := {case, field} -> QuotientRingCDGA(List([1 .. case.variables], i -> Concatenation("x", String(i))),
>                                              case.relations, rec(ring := field));;
gap> T.Check(Cartesian(Filtered(T.Cases("rings"), case -> case.variables <= 3), [Integers, GF(2), Rationals]),
> function(pair)
>   local H;
>   H := ExtAlgebra(ring(pair[1], pair[2]), 4);
>   return check.IsAssociative(source, H, 4) and check.RelationsAreRight(H, 4);
> end);
18

# Weights are inherited: these are Macaulay2's Betti tables of the residue field.
gap> field := function(case)
>   if case.characteristic = 0 then
>     return Rationals;
>   fi;
>   return GF(case.characteristic);
> end;;
gap> T.Check(T.Cases("rings"), function(case)
>   local H;
>   H := ExtAlgebra(ring(case, field(case)), case.n);
>   return ForAll(case.residue, x -> ExtGroup(H, x[1] : weight := x[2]) = x[3])
>     and Sum(ExtGroup(H, [0 .. case.n])) = Sum(case.residue, x -> x[3]);
> end);
12

# A bound on the weights leads to a table, by the general free model and the coproduct.
gap> T.Check(ListX([[[0, 0, 0], rec()], [[0, 0, 1], rec()], [[2, 2, 3], co]], [Integers, GF(2), GF(3)], [1, 2],
>                  {kind, R, i} -> check.RandomQuotient(source, kind[1], CDGA_Changed(kind[2], rec(ring := R)))),
>            A -> check.Shape(ExtAlgebra(A, 6), 7) = check.Shape(ExtAlgebra(A, 6, rec(weight := 7)), 7));
18

# A ring that is Koszul through degree 5 only has a new generator in degree 6.
gap> roos := First(T.Cases("rings"), case -> StartsWith(case.name, "Roos"));;
gap> H := ExtAlgebra(ring(roos, field(roos)), 6);; [DegreesOfCDGA(H), WeightsOfCDGA(H)];
[ [ 1, 1, 1, 1, 6 ], [ 1, 1, 1, 1, 7 ] ]
gap> ExtCoordinates(H.5 : weight := 7);
[ 1 ]

# The face ring of the pentagon is Koszul, with a relation for each vertex and each edge.
gap> pentagon := QuotientRingCDGA("a,b,c,d,e", ["a c", "a d", "b d", "b e", "c e"]);;
gap> H := ExtAlgebra(pentagon, 6);; List(ExtGroup(H, [0 .. 6]), Length);
[ 1, 5, 15, 40, 105, 275, 720 ]
gap> x := GeneratorsOfAlgebraWithOne(FreeAlgebraOfFpAlgebra(H));;
gap> Set(ExtRelations(H)) = Set(Concatenation(List([1 .. 5], i -> [x[i] ^ 2, x[i] * x[i mod 5 + 1] + x[i mod 5 + 1] * x[i]])));
true
gap> DegreesOfCDGA(ExtAlgebra(pentagon, 6 : ring := GF(2)));
[ 1, 1, 1, 1, 1 ]

# That of the projective plane has torsion, so no minimal model over Z.
gap> plane := ring(First(T.Cases("rings"), case -> StartsWith(case.name, "projective plane")), Integers);;
gap> H := ExtAlgebra(plane, 5);; ExtGroup(H, 5 : collected, weight := 6)[2];
[ 2, 1 ]

# Linear relations, divided powers, and a ring of finite rank that has no grading.
gap> T.Check([CDGA([0, 0], [0, 0], rec(relations := ["x1 - x2^2", "x2^5"])),
>             CDGA([0, 0, 0], [0, 0, 0], rec(relations := ["x1 + x2", "x1^2", "x1 x3", "x3^3"])),
>             CDGA([2], [0], rec(dividedPowers := [1])),
>             CDGA([1, 2, 2], [0, "2 x1", 0], rec(dividedPowers := [2], relations := ["x3^2"])),
>             CDGA([0, 0], [0, 0], rec(relations := ["x1^2 - x2^3", "x1 x2 - x1^3 - x2^2", "x2^4", "x1^2 x2"]))],
> A -> ForAll([Integers, GF(2), GF(3), Rationals], function(R)
>   local H, B;
>   H := ExtAlgebra(A, 4, rec(ring := R));
>   B := BarConstruction(CDGAOverRing(A, R));
>   return check.IsAssociative(source, H, 4) and ExtGroup(H, [0 .. 4]) = Cohomology(B, [0 .. 4]);
> end));
5

# With a bound on the weights, the loops on a nilmanifold have the enveloping algebra of its Lie algebra.
gap> N := CDGA([1, 1, 1], [0, 0, "x1 x2"], rec(grading := "cohomological", weights := [1, 1, 2], ring := Rationals));;
gap> H := ExtAlgebra(N, 1 : weight := 4);; List([0 .. 4], w -> ExtGroup(H, [0, 1] : weight := w));
[ [ 1, 0 ], [ 2, 0 ], [ 4, 0 ], [ 6, 0 ], [ 9, 0 ] ]
gap> z := H.1 * H.2 - H.2 * H.1;; [IsZero(z), z * H.1 = H.1 * z, Length(ExtRelations(H))];
[ false, true, 2 ]
gap> z * z * H.1;
Error, *: the product is beyond the degree and weight through which the algebra is known
gap> ExtGroup(H, 0);
Error, ExtGroup: this needs all weights, but the algebra is truncated, and valid only up to weight 4
gap> ExtAlgebra(N, 1);
Error, ExtAlgebra: a cochain algebra must be simply connected, or else have generators of positive degrees and a bound from the option weight

# Those on a wedge of circles have a free algebra, which only the bar complex gives.
gap> W := CDGA([1, 1], [0, 0], rec(grading := "cohomological", relations := ["x1 x2"], weights := [[1, 0], [0, 1]]));;
gap> H := ExtAlgebra(W, 2 : weight := [2, 3]);; [DegreesOfCDGA(H), ExtRelations(H), Length(ExtBasis(H, 0 : weight := [2, 3]))];
[ [ 0, 0 ], [  ], 10 ]

# The bracket. Its rank is Macaulay2's, and that of the sphere is the Whitehead square.
gap> R := QuotientRingCDGA("x,y,z", ["x^2", "y^2", "z^2 - x y", "x z", "y z"], rec(ring := GF(101)));;
gap> M := HomotopyBracketMatrix(R, 2, 4);; [DimensionsMat(M), RankMat(M)];
[ [ 50, 55 ], 40 ]
gap> HomotopyBracketMatrix(CDGA([2, 3], [0, "x1^2"], co), 1, 1 : ring := Rationals);
[ [ 2 ] ]
gap> T.Check(Cartesian([R, CDGAOverRing(pentagon, GF(3)), ring(T.Cases("rings")[10], Rationals)],
>                      [[1, 1, 1], [1, 1, 2], [2, 1, 2]]),
>            pair -> CallFuncList(check.HasJacobi, Concatenation([pair[1]], pair[2])) or pair[2] = [1, 1, 1]);
9

# Modulo 2 this free algebra is not minimal. Its homology is free on x1 x2 and x2^2.
gap> A := CDGA([1, 2], [0, "x1"], rec(ring := GF(2)));;
gap> [HomotopyBracketMatrix(A, 4, 5), DegreesOfCDGA(ExtAlgebra(A, 9))];
[ [ [  ] ], [ 4, 5 ] ]

# Elements.
gap> H := EilenbergMacLaneRing(Integers, 3, 12);; x := H.1;;
gap> [x ^ 2 <> Zero(H), 2 * x ^ 2 = 0, Degree(2 * x ^ 2), ExtCoordinates(2 * x ^ 2), Degree(Zero(H))];
[ true, true, 6, [ 0 ], fail ]
gap> [ExtGroup(H, 12), ExtCoordinates(x ^ 4), ExtCoordinates(5 * ExtBasis(H, 12)[1] - x ^ 4), ExtBasis(H, [-1, 0, 1])];
[ [ 10 ], [ 5 ], [ 0 ], [ [  ], [ 1 ], [  ] ] ]
gap> [(1 + x) * (1 - x) = 1 + x ^ 2, Degree(x + H.a8 - x), x in H, x * One(H) = x, x ^ 0 = 1];
[ true, 8, true, true, true ]
gap> H := ExtAlgebra(CDGA([0], [0], rec(relations := ["x1^3"])), 10 ^ 9);;
gap> H.2 ^ (4 * 10 ^ 8) * H.1;
a1*a2^400000000

# Output.
gap> Print(LaTeXOfCDGA(ExtAlgebra(QuotientRingCDGA("x,y", ["2 x^2 + 3 x y", "y^3"] : ring := Rationals), 3)), "\n");
\begin{array}{ll}
T(a_{1,1}, 1; 1) & \\
T(a_{1,2}, 1; 1) & \\
T(a_{2}, 2; 3) & \\
& [a_{1,1}, a_{1,2}] - \frac{3}{2}\,a_{1,1}^{2} = 0 \\
& a_{1,2}^{2} = 0 \\
& [a_{1,1}, a_{2}] = 0 \\
& [a_{1,2}, a_{2}] = 0 \\
& \mbox{valid through degree 3}
\end{array}
gap> Display(EilenbergMacLaneRing([], 2, 5));
no generators
valid through degree 5

# Refusals.
gap> x * x ^ 4;
Error, *: the product has degree 15, but the Ext algebra is known only through degree 12
gap> (2 * x ^ 4) * x;
Error, *: the product has degree 15, but the Ext algebra is known only through degree 12
gap> x * H.1;
Error, *: the second operand must be an element of <Ext algebra over Integers with generators of degrees 3, 8, 10, 12, valid through degree 12>, not a1
gap> 1 / 2 * x;
Error, *: the coefficient 1/2 is not in Integers
gap> ExtCoordinates(1 + x);
Error, ExtCoordinates: <x> must be homogeneous, not a3+1
gap> ExtCoordinates(Zero(H));
Error, ExtCoordinates: <x> is a zero that has no degree; multiply an element of a degree by 0
gap> ExtGroup(x!.parent, 13);
Error, ExtGroup: the degree is 13, but the algebra is truncated, and this is valid only through degree 12
gap> ExtBasis(pentagon, 1);
Error, ExtBasis: <E> must be an Ext algebra, not <CDGA over Integers with generators a, b, c, d, e of degrees 0, 0, 0, 0, 0 and 5 relations>
gap> ExtAlgebra(pentagon, -1);
Error, ExtAlgebra: <top> must be an integer from 0 to the limit of 1000000000, not -1
gap> ExtAlgebra(pentagon, 2, rec(ring := Integers mod 4));
Error, ExtAlgebra: the ground ring must be a field or Integers, not Integers mod 4
gap> EilenbergMacLaneRing(SymmetricGroup(3), 1, 4);
Error, EilenbergMacLaneRing: <G> must be an abelian group or a list of non-negative integers, not SymmetricGroup( [ 1 .. 3 ] )
gap> HomotopyBracketMatrix(pentagon, 1, 1);
Error, HomotopyBracketMatrix: the ground ring must be a field, not Integers; give one with the option ring
gap> ModelCoproduct(pentagon);
Error, ModelCoproduct: the algebra has relations, but a model needs exterior and polynomial generators only; apply FreeModel first, or use BarHomology

# Truncated algebras, and those that are valid at one prime.
gap> G := CDGA([2], [0], rec(dividedPowers := [1]));;
gap> check.Invariants(ExtAlgebra(FreeModel(G, 11), 12), 12) = check.Invariants(x!.parent, 12);
true
gap> ExtAlgebra(FreeModel(G, 11), 13);
Error, ExtAlgebra: <top> is 13, but the algebra is truncated, and this is valid only through degree 12
gap> HomotopyBracketMatrix(HomologyAlgebra(CDGA([2, 3], [0, "x1^2"], co), 3), 1, 1 : ring := Rationals);
Error, HomotopyBracketMatrix: <i> + <j> is 2, but the algebra is truncated, and this is valid only through degree 1
gap> ExtAlgebra(FreeModel(G, 11, 2), 12);
Error, ExtAlgebra: the algebra is valid only at the prime 2, so it needs the option ring, with GF(2) or Rationals
gap> DegreesOfCDGA(ExtAlgebra(FreeModel(G, 11, 2), 12 : ring := GF(2)));
[ 3, 5, 9 ]
gap> OptionsOfCDGA(Range(ModelCoproduct(FreeModel(G, 6, 3)))).validAt;
3

# No answer that a truncation gives differs from that of a higher one.
gap> V := ReadAsFunction(T.File("truncations.g"))();;
gap> V.questions := rec(ext := {A, n} -> check.Invariants(ExtAlgebra(A, n), n),
>                       moduloTwo := {A, n} -> check.Invariants(ExtAlgebra(A, n, rec(ring := GF(2))), n));;
gap> V.compared := rec(ext := 0, moduloTwo := 0);; V.passages := rec(none := IdFunc);;
gap> V.Check(T.RandomAlgebras(3, 3, "homological"), V.ofChains, 5);
12
gap> V.Check(T.RandomAlgebras(3, 3, "cohomological"), V.ofCochains, 5);
15
gap> V.compared.ext >= 10 and V.compared.moduloTwo >= 10;
true

# Rings without a grading, of finite and of infinite rank. Ext sees them only at the origin, where
# they have one.
gap> T.Check(Cartesian([[["x^2 - x^3", "x y", "y^2"], ["x^2", "x y", "y^2"]],
>                       [["x^2 - y^3", "x y", "y^3 - x^3"], ["x^2", "x y", "y^3"]],
>                       [["2 x - 2 x^2", "x y", "y^2 + y^3"], ["2 x", "x y", "y^2"]]],
>                      ["x, y", "x, y, z"], [Integers, GF(2), Rationals]), function(case)
>   local both;
>   both := List(case[1], relations -> ExtAlgebra(QuotientRingCDGA(case[2], relations, rec(ring := case[3])), 4));
>   return DegreesOfCDGA(both[1]) = DegreesOfCDGA(both[2]) and check.RelationsAreRight(both[1], 3)
>     and check.Invariants(both[1], 4) = check.Invariants(both[2], 4);
> end);
18

# At the origin the first of those is k[x, y]/(x, y)^2, whose Lie algebra is free on two odd elements.
gap> R := QuotientRingCDGA("x, y", ["x^2 - x^3", "x y", "y^2"], rec(ring := Rationals));;
gap> List([1, 2], j -> RankMat(HomotopyBracketMatrix(R, 1, j)));
[ 3, 2 ]

# Over Q the dimension of the space costs nothing.
gap> DegreesOfCDGA(EilenbergMacLaneRing([0, 6, 0], 10 ^ 8, 10 ^ 9 : ring := Rationals));
[ 100000000, 100000000 ]
gap> ExtAlgebra(CDGA([1], [0], rec(weights := [1])), 0 : weight := -1);
Error, ExtAlgebra: the option weight is a bound, so it must not be negative
gap> STOP_TEST("ext");
