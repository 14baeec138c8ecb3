gap> START_TEST("derived");
gap> T := CDGATest;; R := ReadAsFunction(T.File("random-modules.g"))();;
gap> source := RandomSource(IsMersenneTwister, 21);;
gap> co := rec(grading := "cohomological");; collected := rec(collected := true);;

# Known groups: with a semifree module, with that in disguise, and with the two exchanged.
gap> T.Check(T.Cases("modules"), function(case)
>   local A, M, N, d;
>   A := T.Algebra(case);
>   M := CDGAModule(A, case.M.degrees, case.M.differentials);
>   N := CDGAModule(A, case.N.degrees, case.N.differentials, rec(relations := case.N.relations));
>   d := [-4 .. 8];
>   return TorOfModules(M, N, d, collected) = case.tor and ExtOfModules(M, N, d, collected) = case.ext
>     and TorOfModules(R.Disguised(M), R.Disguised(N), d, collected) = case.tor
>     and TorOfModules(R.Disguised(N), R.Disguised(M), d, collected) = case.tor;
> end);
9
gap> T.Check(T.Cases("ring_modules"), function(case)
>   local A, M, N, d;
>   A := QuotientRingCDGA(List([1 .. case.variables], i -> Concatenation("x", String(i))), case.relations);
>   A := CDGAOverRing(A, First([GF(2), GF(5), GF(32003), Rationals], k -> Characteristic(k) = case.characteristic));
>   M := CokernelModule(A, case.M);
>   N := CokernelModule(A, case.N);
>   d := [0 .. case.n];
>   return KoszulBettiTable(M) = case.koszul and ResidueBettiTable(M, case.n) = case.residue
>     and TorOfModules(M, N, d) = case.tor and TorOfModules(N, M, d) = case.tor
>     and ExtOfModules(M, N, d) = case.ext and ExtOfModules(ResidueModule(A), M, d) = case.bass;
> end);
6
gap> T.Check(T.Cases("hochschild_cohomology"), case -> case.groups =
>   HochschildCohomology(T.Algebra(case), case.lowest + [0 .. Length(case.groups) - 1], collected));
3

# Tor is symmetric, also with torsion, and the algebra is its unit.
gap> algebras := T.RandomAlgebras(21, 12);;
gap> pairs := List([1 .. 12], i -> List([1, 2], k -> CDGAOverRing(R.Quotient(source, algebras[i]),
>                                       [Integers, Integers, Rationals, GF(2), Integers mod 6, Integers][QuoInt(i + 1, 2)])));;
gap> T.Check(pairs, pair -> TorOfModules(pair[1], pair[2], [-6 .. 2]) = TorOfModules(pair[2], pair[1], [-6 .. 2]));
12
gap> T.Check(pairs, function(pair)
>   local A, groups;
>   A := AlgebraOfCDGAModule(pair[1]);
>   groups := R.Own(pair[1], [-3 .. 3]);
>   return TorOfModules(pair[1], R.Disguised(CDGAModule(A, [0], [0])), [-3 .. 3]) = groups
>     and TorOfModules(A, pair[1], [-3 .. 3]) = groups and ExtOfModules(A, pair[1], T.Step(A) * [-3 .. 3]) = groups;
> end);
12
gap> T.Check(List(pairs{[1 .. 8]}, pair -> pair[1]), M -> R.Resolves(FreeModel(M, 4), M, [-4 .. 4]));
8

# For the ground ring it is the homology of the bar construction, and Ext is its dual.
gap> Append(algebras, [CDGA([2, 3], [0, 0], rec(dividedPowers := [1])), QuotientRingCDGA("t", ["(1 + t)^4 - 1"]),
>   CDGA([2, 2], [0, 0], rec(relations := ["x1^2", "2 x1 x2"])), CDGA([0, 0, 1], [0, 0, "x1^2 - x2^3"]),
>   CDGA([2, 3], [0, 0], rec(grading := "cohomological", relations := ["x1^3", "x1 x2"]))]);
gap> T.Check(Cartesian(algebras{[1, 2, 3, 4, 13, 14, 15, 16, 17]}, [Integers, GF(2), Integers mod 4]), function(case)
>   local k, tor, ext;
>   k := ResidueModule(CDGAOverRing(case[1], case[2]));
>   tor := TorOfModules(k, k, [0 .. 5]);
>   ext := ExtOfModules(k, k, -T.Step(case[1]) * [0 .. 5]);
>   if IsIdenticalObj(case[2], Integers) then
>     ext := List(ext, group -> Number(group, IsZero)) = List(tor, group -> Number(group, IsZero));
>   fi;
>   return tor = BarHomology(AlgebraOfCDGAModule(k), [0 .. 5]) and ext in [true, tor];
> end);
27

# Derived also over the ground ring.
gap> Z0 := CDGA([], []);; cyclic := {A, q} -> CDGAModule(A, [0], [0], rec(relations := [Concatenation(String(q), " e1")]));;
gap> [TorOfModules(cyclic(Z0, 4), cyclic(Z0, 6), [0 .. 2]), ExtOfModules(cyclic(Z0, 4), Z0, [0 .. 2])];
[ [ [ 2 ], [ 2 ], [  ] ], [ [  ], [ 4 ], [  ] ] ]
gap> Z4 := CDGAOverRing(Z0, Integers mod 4);; TorOfModules(cyclic(Z4, 2), cyclic(Z4, 2), [0, 1, 50]);
[ [ 2 ], [ 2 ], [ 2 ] ]
gap> Z0 := CDGA([], [], co);; TorOfModules(cyclic(Z0, 4), cyclic(Z0, 6), [-2 .. 1]);
[ [  ], [ 2 ], [ 2 ], [  ] ]
gap> D := CDGA([0], [0], rec(grading := "cohomological", relations := ["x1^2"], weights := [1]));; k := ResidueModule(D);;
gap> [TorOfModules(k, k, [-2 .. 1]), ExtOfModules(k, k, [-1 .. 1]), HochschildCohomology(D, [0 .. 2]), ResidueBettiTable(k, 1)];
[ [ [ 0 ], [ 0 ], [ 0 ], [  ] ], [ [  ], [ 0 ], [ 0 ] ], [ [ 0, 0 ], [ 0 ], [ 2, 0 ] ], [ [ 0, 0, [ 0 ] ], [ 1, 1, [ 0 ] ] ] ]

# The cohomology of a cyclic group of order 4 with the sign action, and of Klein's group.
gap> C4 := QuotientRingCDGA("t", ["(1 + t)^4 - 1"]);;
gap> ExtOfModules(ResidueModule(C4), CokernelModule(C4, [["t + 2"]]), [0, 1, 2, 41]);
[ [  ], [ 2 ], [  ], [ 2 ] ]
gap> V4 := QuotientRingCDGA("s, t", ["s^2 + 2 s", "t^2 + 2 t"]);; k := ResidueModule(V4);;
gap> [List(ExtOfModules(k, k, [1 .. 5]), Length), ExtOfModules(k, k, [0 .. 5] : ring := GF(2)), ExtOfModules(k, k, [0 .. 2] : ring := GF(3))];
[ [ 0, 2, 1, 3, 2 ], [ 1, 2, 3, 4, 5, 6 ], [ 1, 0, 0 ] ]
gap> M := CokernelModule(V4, [["s", 2]]);; R.Resolves(FreeModel(M, 3), M, [0 .. 3]);
true

# Over rings: Tor is symmetric in each weight, and the table is that of a minimal resolution.
gap> rings := ListX([Integers, Rationals, GF(2), GF(32003), Integers mod 4], [true, false], {ring, isFinite} -> R.Ring(source, ring, isFinite));;
gap> pairs := List(rings, A -> [R.Cokernel(source, A), R.Cokernel(source, A)]);;
gap> T.Check(pairs, pair -> ForAll([2, 4], w -> TorOfModules(pair[1], pair[2], [0 .. 3] : weight := w) = TorOfModules(pair[2], pair[1], [0 .. 3] : weight := w)));
10
gap> T.Check(pairs, function(pair)
>   local M, k, table, tor;
>   M := pair[1];
>   k := ResidueModule(AlgebraOfCDGAModule(M));
>   table := Filtered(ResidueBettiTable(M, 2), entry -> entry[2] <= 5);
>   tor := ListX([0 .. 2], [0 .. 5], {i, w} -> [i, w, TorOfModules(FreeModel(k, 2), M, i : weight := w)]);
>   return table = Filtered(tor, entry -> not entry[3] in [0, []]);
> end);
10
gap> T.Check(List(pairs{[3 .. 8]}, pair -> pair[1]), function(M)
>   local F, counts;
>   F := FreeModel(M, 2);
>   counts := Collected(TransposedMat([DegreesOfCDGA(F), WeightsOfCDGA(F)]));
>   return List(counts, Flat) = ResidueBettiTable(M, 3)
>     and ForAll([0 .. 5], w -> Homology(F, [0 .. 2] : weight := w) = Homology(M, [0 .. 2] : weight := w));
> end);
6

# Monomials and binomials allow further gradings, which narrow the search for a resolution.
gap> T.Check(List([1 .. 12], function(i)
>   local A, term;
>   term := n -> JoinStringsWithSeparator(List([1 .. n], k -> [Random(source, "abcde")]), " ");
>   A := QuotientRingCDGA("a, b, c, d, e", List([1 .. i mod 3], k -> term(3)), rec(ring := [Rationals, GF(2)][i mod 2 + 1]));
>   return CokernelModule(A, [[term(2), term(2), term(3), 0], [0, term(1), 0, term(2)]]);
> end), function(M)
>   local F;
>   F := FreeModel(M, 2);
>   return List(Collected(TransposedMat([DegreesOfCDGA(F), WeightsOfCDGA(F)])), Flat) = ResidueBettiTable(M, 3)
>     and Homology(F, [0 .. 2] : weight := 7) = Homology(M, [0 .. 2] : weight := 7);
> end);
12

# The table over the polynomial ring does not see over which ring the module is presented.
gap> T.Check(List(pairs, pair -> pair[1]), function(M)
>   local A, S, relations;
>   A := AlgebraOfCDGAModule(M);
>   S := T.WithOptions(A, rec(relations := []));
>   relations := ListX(OptionsOfCDGA(A).relations, NamesOfCDGA(M), {f, e} -> StringFormatted("({}) {}", ElementOfCDGA(S, f), e));
>   S := CDGAModule(S, DegreesOfCDGA(M), DegreesOfCDGA(M),
>                   rec(relations := Concatenation(RelationsOfCDGAModule(M), relations), weights := WeightsOfCDGA(M)));
>   return KoszulBettiTable(M) = ResidueBettiTable(S, 3) and KoszulBettiTable(CokernelModule(A, [[]])) = KoszulBettiTable(A);
> end);
10

# A map has the weight that it adds. A ring without weights gets some, or has a Koszul resolution.
gap> S := QuotientRingCDGA("x, y", [] : ring := Rationals);; k := ResidueModule(S);;
gap> List([-3 .. -1], w -> ExtOfModules(k, S, [0 .. 2] : weight := w));
[ [ 0, 0, 0 ], [ 0, 0, 1 ], [ 0, 0, 0 ] ]
gap> FreeModel(k, 5);
<module with generators f0_1, f1_1, f1_2, f2_1 of degrees 0, 1, 1, 2 over <CDGA over Rationals with generators x, y of degrees 0, 0>>
gap> point := CokernelModule(S, [["x - 1", "y + 2"]]);; [TorOfModules(point, point, [0 .. 3]), ExtOfModules(point, k, [0 .. 2])];
[ [ 1, 2, 1, 0 ], [ 0, 0, 0 ] ]
gap> TorOfModules(CokernelModule(S, [["x^2 - y^3"]]), k, [0 .. 2]);
[ 1, 1, 0 ]

# Tate's resolution over a complete intersection, whose Groebner basis is far out of reach.
gap> A := QuotientRingCDGA("x1..x8", OptionsOfCDGA(T.Cases("families").quadrics(8, 4, GF(32003))).relations, rec(ring := GF(32003)));;
gap> TorOfModules(ResidueModule(A), ResidueModule(A), [0 .. 3]);
[ 1, 8, 32, 88 ]

# Ext to a module that is not bounded.
gap> P := CDGA([2, 4], [0, 0], co);;
gap> [ExtOfModules(ResidueModule(P), P, [-5 .. -3]), ExtOfModules(CDGAModule(P, [0], [0] : relations := ["3 x1 e1"]), P, [-1 .. 1])];
[ [ [  ], [ 0 ], [  ] ], [ [ 0 ], [  ], [ 3 ] ] ]
gap> S2 := CDGA([2, 3], [0, "x1^2"], rec(grading := "cohomological", weights := [1, 2]));;
gap> List([-1 .. 2], w -> ExtOfModules(ResidueModule(S2), S2, [0 .. 3] : weight := w));
[ [ [  ], [  ], [  ], [  ] ], [ [  ], [  ], [  ], [  ] ], [ [  ], [  ], [ 0 ], [  ] ], [ [  ], [  ], [  ], [  ] ] ]

# Cochains that are not simply connected, by weight: the enveloping algebra of Heisenberg's.
gap> H := ChevalleyEilenbergCDGA("(0,0,12)" : weights := [1, 1, 2]);; k := ResidueModule(H);;
gap> T.Check([Integers, Rationals, Integers mod 4], ring -> ForAll([0 .. 5], w ->
>   TorOfModules(k, k, [-1 .. 2] : weight := w, ring := ring) = BarHomology(H, [-1 .. 2] : weight := w, ring := ring)
>   and ExtOfModules(k, k, 0 : weight := -w, ring := ring) = BarHomology(H, 0 : weight := w, ring := ring)));
3
gap> M := ChevalleyEilenbergModule(H, "adjoint");; R.Resolves(FreeModel(M, 3), M, [0 .. 3]);
true

# Hochschild cohomology does not depend on the model, and for a manifold it is dual to homology.
gap> sphere := CDGA([2], [0], rec(grading := "cohomological", weights := [1], relations := ["x1^2"]));;
gap> T.Check([-4 .. 2], w -> HochschildCohomology(S2, [-4 .. 3] : weight := w) = HochschildCohomology(sphere, [-4 .. 3] : weight := w));
7
gap> families := T.Cases("families");;
gap> T.Check([[families.fourManifold(2, Rationals), 4], [families.flags(3, GF(3)), 6], [CDGA([3, 5, 7], [0, 0, "x1 x2"], rec(grading := "cohomological", ring := GF(2))), 15]],
>   case -> HochschildCohomology(case[1], case[2] - [0 .. 7]) = HochschildHomology(case[1], [0 .. 7]));
3
gap> T.Check([0 .. 4], w -> HochschildCohomology(H, 3 - [0 .. 3] : weight := 4 - w, ring := Rationals) = HochschildHomology(H, [0 .. 3] : weight := w, ring := Rationals));
5
gap> List([-2 .. 0], w -> HochschildCohomology(S, [0 .. 3] : weight := w));
[ [ 0, 0, 1, 0 ], [ 0, 2, 2, 0 ], [ 1, 4, 3, 0 ] ]
gap> HochschildCohomology(C4, [0 .. 2]);
[ [ 0, 0, 0, 0 ], [  ], [ 4, 4, 4, 4 ] ]

# The weights of a cochain algebra add up to all, also if one is 0 or if they have several entries.
gap> T.Check([[[0, 2], [-20 .. 6]], [[-1, 0], [-3 .. 10]], [[1, 3], [-30 .. 9]], [IdentityMat(2), Tuples([-9 .. 2], 2)],
>             [[[2, 1], [3, 1]], Cartesian([-24 .. 6], [-8 .. 2])]], function(case)
>   local A;
>   A := CDGA([2, 2], [0, 0], rec(grading := "cohomological", ring := GF(3), weights := case[1], relations := ["x1^2", "x1 x2", "x2^3"]));
>   return Sum(case[2], w -> HochschildCohomology(A, [0 .. 3] : weight := w)) = HochschildCohomology(A, [0 .. 3]);
> end);
5

# Over the zero ring all vanishes, also where it has divided powers; and so it does for a zero module.
gap> T.Check(Cartesian([0, 2], ["homological", "cohomological"], [Integers, GF(2)]), function(x)
>   local A, zeros;
>   A := CDGA([x[1]], [0], rec(dividedPowers := [1], grading := x[2], ring := x[3]));
>   zeros := Homology(CDGAModule(A, [], []), [-2 .. 2]);
>   return HochschildCohomology(A / [2, 3], [-2 .. 2]) = zeros and ExtOfModules(A / 1, A / 1, [-2 .. 2]) = zeros
>     and ExtOfModules(ResidueModule(A), CDGAModule(A, [0], [0]) / "e1", [-2 .. 2]) = zeros
>     and Dimension(CDGAModule(A, [0], [0]) / ["2 e1", "3 e1"]) = 0 and zeros[1] in [0, []];
> end);
8

# Many generators in one degree are no sign that a resolution will grow. This module is k and a free one.
gap> A := CDGA([1], [0], rec(ring := GF(2)));; degrees := Concatenation([0, 0, 2, 2], List([1 .. 6000], i -> 4));;
gap> TorOfModules(CDGAModule(A, degrees, 0 * degrees) / "x1 e1", ResidueModule(A), [0 .. 20]);
[ 2, 0, 3, 0, 6001, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1 ]

# What is truncated answers as far as it is valid.
gap> A := QuotientRingCDGA("x, y", ["x^2", "x y", "y^3"]);; k := ResidueModule(A);; F := FreeModel(k, 3);;
gap> [TorOfModules(F, k, [0 .. 3]) = TorOfModules(k, k, [0 .. 3]), ExtOfModules(F, A, [0 .. 3]) = ExtOfModules(k, A, [0 .. 3])];
[ true, true ]
gap> TorOfModules(k, F, 4);
Error, TorOfModules: the degree is 4, but the algebra is truncated, and this is valid only through degree 3
gap> ExtOfModules(F, k, 4);
Error, ExtOfModules: the degree is 4, but the algebra is truncated, and this is valid only through degree 3
gap> ExtOfModules(k, F, 0);
Error, ExtOfModules: this needs all degrees, but <N> is truncated, and valid only through degree 3
gap> Homology(EvalString(String(F)), 4);
Error, Homology: the degree is 4, but the algebra is truncated, and this is valid only through degree 3
gap> W := CDGA([2, 2], [0, 0], rec(grading := "cohomological", relations := ["x1^2", "x1 x2", "x2^2"], ring := Rationals));;
gap> k := ResidueModule(SullivanModel(W, 4));; [TorOfModules(k, k, [0 .. 3]), ExtOfModules(k, k, [-3 .. 0])];
[ [ 1, 2, 4, 8 ], [ 8, 4, 2, 1 ] ]
gap> TorOfModules(k, k, 4);
Error, TorOfModules: the degree is 4, but the algebra is truncated, and this is valid only through degree 3
gap> ExtOfModules(k, k, -4);
Error, ExtOfModules: <M> or its algebra is truncated, and this is valid only from degree -3 on
gap> HochschildCohomology(SullivanModel(W, 4), 0);
Error, HochschildCohomology: this needs all degrees, but the algebra is truncated, and valid only through degree 4
gap> G := CDGA([1, 2], [0, "6 x1"], rec(validAt := 3));; TorOfModules(ResidueModule(G), ResidueModule(G), 2);
[ 3 ]
gap> V := ReadAsFunction(T.File("truncations.g"))();;
gap> twisted := X -> CDGAModule(X, [-1, -1 - T.Step(X)], [0, "4 e1"]);;
gap> V.questions := rec(
>   module := {X, n} -> [Homology(twisted(X), n), Cohomology(twisted(X), n)],
>   tor := {X, n} -> TorOfModules(ResidueModule(X), ResidueModule(X), n),
>   torWithTorsion := {X, n} -> TorOfModules(twisted(X), ResidueModule(X) / "2 e1", n),
>   ext := {X, n} -> ExtOfModules(ResidueModule(X), ResidueModule(X), -T.Step(X) * n),
>   resolution := {X, n} -> TorOfModules(FreeModel(ResidueModule(X), n), ResidueModule(X), n - 1));;
gap> V.compared := rec(module := 0, tor := 0, torWithTorsion := 0, ext := 0, resolution := 0);; V.passages := rec(none := IdFunc);;
gap> [V.Check(T.RandomAlgebras(22, 2, "homological"), V.ofChains, 4), V.Check(T.RandomAlgebras(22, 2, "cohomological"), V.ofCochains, 5)];
[ 8, 10 ]
gap> ForAll(RecNames(V.compared), name -> V.compared.(name) > 0);
true

# Refusals.
gap> TorOfModules(k, ResidueModule(S), 0);
Error, TorOfModules: the modules must be over one algebra, but <M> is over <Sullivan model over Rationals with 7 generators of degrees 2, 2, 3, 3, 3, 4, 4, valid through degree 4> and <N> over another, <CDGA over Rationals with generators x, y of degrees 0, 0>
gap> TorOfModules(BarConstruction(A), A, 0);
Error, TorOfModules: <M> must be a module over a CDGA, or a CDGA, not <bar construction of <CDGA over Integers with generators x, y of degrees 0, 0 and 3 relations>>
gap> ExtOfModules(A, 3, 0);
Error, ExtOfModules: <N> must be a module over a CDGA, or a CDGA, not 3
gap> TorOfModules(A, A, "x");
Error, TorOfModules: a degree must be an integer from -1000000000 to the limit of 1000000000, not 'x'
gap> TorOfModules(S, CokernelModule(S, [["x"]]), 0);
Error, TorOfModules: the generator y has degree 0 and is not nilpotent on the module, so the complex has infinite rank; ask for one weight with the option weight
gap> ExtOfModules(ResidueModule(S), S, 2);
Error, ExtOfModules: the generator x has degree 0 and is not nilpotent on the module, so the complex has infinite rank; ask for one weight with the option weight
gap> TorOfModules(point, S, 0 : weight := 1);
Error, TorOfModules: the option weight is given, but a module has no weights
gap> TorOfModules(ResidueModule(H), ResidueModule(H), 0);
Error, TorOfModules: the complex for Tor has infinite rank: a cochain algebra must be simply connected, or else have positive weights, and be asked for one weight
gap> ExtOfModules(ResidueModule(S2), S2, 2);
Error, ExtOfModules: the complex for Ext has infinite rank, since the second module is not bounded in degree and the resolution is not seen to end; use a bounded model of it, or ask for one weight
gap> HochschildCohomology(S2, 0);
Error, HochschildCohomology: the complex for Hochschild cohomology has infinite rank, since the algebra is not bounded in degree and the resolution is not seen to end; use a bounded model of it, or ask for one weight
gap> HochschildCohomology(S, 0);
Error, HochschildCohomology: the generator x has degree 0 and is not nilpotent, so the algebra has infinite rank; ask for one weight with the option weight
gap> FreeModel(ResidueModule(H), 2);
Error, FreeModel: a cochain algebra must be simply connected, and over a field or Z
gap> FreeModel(point, 2);
Error, FreeModel: the generators of degree 0 must be nilpotent, or have positive weights in which the module is homogeneous
gap> FreeModelMap(point, point.1);
Error, FreeModelMap: <F> must be a result of FreeModel, not <module with generator e1 of degree 0 and 2 relations over <CDGA over Rationals with generators x, y...
gap> KoszulBettiTable(point);
Error, KoszulBettiTable: <M> has no weights, since its relations are not homogeneous
gap> ResidueBettiTable(ResidueModule(H), 2);
Error, ResidueBettiTable: the algebra of <M> must lie in degree 0, as a result of QuotientRingCDGA does, but x1 has degree 1
gap> ResidueBettiTable(CDGAModule(S, [1], [0]), 2);
Error, ResidueBettiTable: <M> must lie in degree 0, as a result of CokernelModule does
gap> STOP_TEST("derived");
