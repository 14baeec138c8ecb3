gap> START_TEST("two_sided");
gap> T := CDGATest;; families := T.Cases("families");;
gap> ReadPackage("cdga", "tst/random-maps.g");; ReadPackage("cdga", "tst/hochschild-complex.g");;
gap> hasModel := {M, model} -> List(EncodingOfCDGA(M)[2]{Length(NamesOfCDGA(M)) + [1 - Length(model) .. 0]},
>                                   x -> T.Terms(x, Integers)) = List(model, x -> T.Terms(x, Integers));;
gap> primary := {M, top} -> List(T.OwnHomology(M, [0 .. top]), T.Primary);;
gap> isCDGA := M -> EvalString(String(M)) = M;;

# Known models, term for term and by groups.
gap> T.Check(T.Cases("two_sided"), function(case)
>   local A, M;
>   A := T.Algebra(case.source);
>   M := TwoSidedModel(CDGAHomomorphism(A, T.Algebra(case.left), case.f), CDGAHomomorphism(A, T.Algebra(case.right), case.g));
>   return hasModel(M, case.model) and T.OwnHomology(M, [0 .. Length(case.groups) - 1] : collected) = case.groups;
> end);
2
gap> T.Check(Filtered(T.Cases("hochschild"), case -> IsBound(case.model)), function(case)
>   local M;
>   M := HochschildModel(T.Algebra(case));
>   return hasModel(M, case.model) and T.OwnHomology(M, [0 .. Length(case.groups) - 1] : collected) = case.groups;
> end);
6

# Random algebras, in both gradings and in any order.
gap> algebras := T.RandomAlgebras(2, 40);; source := RandomSource(IsMersenneTwister, 2);;
gap> T.Check(algebras, function(A)
>   local augmentation;
>   A := T.WithOptions(A, rec(ring := Random(source, T.Rings)));
>   augmentation := CDGAHomomorphism(A, CDGA([], [], rec(ring := GroundRingOfCDGA(A), grading := OptionsOfCDGA(A).grading)),
>                                    0 * DegreesOfCDGA(A));
>   return isCDGA(HochschildModel(A)) and isCDGA(FibreModel(IdentityMapping(A)))
>     and String(TwoSidedModel(augmentation, augmentation)) = String(HomologicalModel(A, rec(method := "pruned")))
>     and List([0 .. 9], n -> Length(T.Orders(FibreModel(IdentityMapping(A)), n))) = [1, 0, 0, 0, 0, 0, 0, 0, 0, 0];
> end);
40
gap> T.Check(algebras{[1 .. 16]},
>            A -> primary(HochschildModel(A), 4) = T.GroupsOfComplex(IdentityMapping(A), IdentityMapping(A), 4));
16
gap> T.Check(List(algebras, A -> T.WithOptions(A, rec(ring := Rationals))),
>            A -> T.OwnHomology(HochschildModel(A), [0 .. 9]) = T.OwnHomology(T.TextbookModel(A), [0 .. 9]));
40

# Random maps, into targets that may have relations and divided powers.
gap> special := grading -> [CDGA([2, 2, 3], [0, 0, 0], rec(grading := grading, relations := ["x1^2 + 2 x1 x2", "x2^3"])),
>                           CDGA([2, 3], [0, 0], rec(grading := grading, dividedPowers := [1]))];;
gap> pairs := List(algebras, B -> T.RandomMaps(source,
>   [B, Random(source, Concatenation([B], special(OptionsOfCDGA(B).grading)))],
>   [[1, 1, 2, 3, 4, 6], [3, 2, 2, 3, 4, 5]][(3 + T.Step(B)) / 2]));;
gap> Number(pairs, maps -> ForAny(EncodingOfCDGA(Source(maps[1]))[2], x -> ForAny(CDGA_Pairs(x), term -> Length(term[1]) > 2))) > 25;
true
gap> T.Check(pairs, maps -> isCDGA(TwoSidedModel(maps[1], maps[2])) and isCDGA(TwoSidedModel(maps[2], maps[1]))
>                           and isCDGA(FibreModel(maps[2])));
40
gap> T.Check(pairs{[1 .. 16]}, function(maps)
>   local C, k, x;
>   C := TensorProduct(Range(maps[1]), Range(maps[2]));
>   k := Length(NamesOfCDGA(Range(maps[1])));
>   x := GeneratorsOfCDGA(C);
>   return primary(TwoSidedModel(maps[1], maps[2]), 4) = T.GroupsOfComplex(
>     maps[1] * CDGAHomomorphism(Range(maps[1]), C, x{[1 .. k]}),
>     maps[2] * CDGAHomomorphism(Range(maps[2]), C, x{[k + 1 .. Length(x)]}), 4);
> end);
16

# The Aloff-Wallach space is the fibre of BS^1 -> BSU(3), and the flags are that of BT -> BU(4).
gap> cochains := degrees -> CDGA(degrees, 0 * degrees, rec(grading := "cohomological"));;
gap> T.Check([[1, 1], [1, 2], [2, 3], [3, -7], [10, 11]], function(pair)
>   local k, l, W;
>   k := pair[1]; l := pair[2];
>   W := FibreModel(CDGAHomomorphism(cochains([4, 6]), cochains([2]),
>                                    [[[1, 2], k * l - (k + l) ^ 2], [[1, 3], -k * l * (k + l)]]));
>   return Cohomology(W, [0 .. 8]) = [[0], [], [0], [], [k ^ 2 + k * l + l ^ 2], [0], [], [0], []];
> end);
5
gap> Cohomology(FibreModel(CDGAHomomorphism(cochains([2, 4, 6, 8]), cochains([2, 2, 2, 2]),
>                                           OptionsOfCDGA(families.flags(4, Integers)).relations)), [0, 2 .. 14] : collected);
[ [ [ 0, 1 ] ], [ [ 0, 3 ] ], [ [ 0, 5 ] ], [ [ 0, 6 ] ], [ [ 0, 5 ] ], [ [ 0, 3 ] ], [ [ 0, 1 ] ], [  ] ]

# Large powers, and powers that only the quotient keeps small.
gap> Differential(HochschildModel(CDGA([2, 2 * 10 ^ 8 + 1], [0, "x1^100000000"])).4);
100000000*x1^99999999*sx1
gap> B := CDGA([2, 2, 2], [0, 0, 0], rec(relations := ["x1^2", "x2^2", "x3^2"]));;
gap> Differential(FibreModel(CDGAHomomorphism(CDGA([2, 200001], [0, "x1^100000"]), B, ["x1 + x2 + x3", 0])).5);
0

# Names, weights, truncation and locality.
gap> S := CDGA([2], [0], rec(names := ["x"]));;
gap> [NamesOfCDGA(HochschildModel(HochschildModel(S))), NamesOfCDGA(TwoSidedModel(IdentityMapping(S), IdentityMapping(S)))];
[ [ "x", "sx", "ssx", "sssx" ], [ "x_1", "x_2", "sx" ] ]
gap> HochschildModel(CDGA([], []));
<CDGA over Integers with no generators>
gap> P := CDGA([0, 0], [0, 0], rec(weights := [[1, 0], [0, 1]]));;
gap> List([HochschildModel(P), FibreModel(CDGAHomomorphism(P, CDGA([], []), [0, 0])),
>          FibreModel(CDGAHomomorphism(P, CDGA([0], [0]), ["x1", "x1"])), FibreModel(CDGAHomomorphism(CDGA([0], [0]), P, ["x1"]))],
>         WeightsOfCDGA);
[ [ [ 1, 0 ], [ 0, 1 ], [ 1, 0 ], [ 0, 1 ] ], [ [ 1, 0 ], [ 0, 1 ] ], fail, fail ]
gap> WeightsOfCDGA(TwoSidedModel(CDGAHomomorphism(P, CDGA([0], [0]), ["x1", "x1"]), IdentityMapping(P)));
fail
gap> G := CDGA([2], [0], rec(dividedPowers := [1]));; F := FreeModel(G, 6, 2);;
gap> List([HochschildModel(F), FibreModel(FreeModelMap(F))], M -> [OptionsOfCDGA(M).validThrough, OptionsOfCDGA(M).validAt]);
[ [ 6, 2 ], [ 7, 2 ] ]
gap> Homology(FibreModel(FreeModelMap(F)), [0 .. 7]);
[ [ 0 ], [  ], [  ], [  ], [  ], [  ], [  ], [  ] ]

# Errors.
gap> TwoSidedModel(IdentityMapping(S), IdentityMapping(P));
Error, TwoSidedModel: <f> and <g> must have the same source, but have the different sources <CDGA over Integers with generator x of degree 2> and <CDGA over Integers with generators x1, x2 of degrees 0, 0>
gap> TwoSidedModel(IdentityMapping(S), IdentityMapping(T.WithOptions(S, rec(ring := GF(2)))));
Error, TwoSidedModel: <f> and <g> must have the same ground ring, not Integers and GF(2)
gap> TwoSidedModel(IdentityMapping(B), IdentityMapping(B));
Error, TwoSidedModel: the source must be free, but has relations; replace each map f by the composition FreeModelMap(F) * f, for a FreeModel or SullivanModel F
gap> HochschildModel(G);
Error, HochschildModel: <A> must be free, but has divided powers; apply FreeModel first, or use HochschildHomology
gap> HochschildModel(ChevalleyEilenbergCDGA("(0,12)"));
Error, HochschildModel: there is no model, because the generators have no triangular order: d(x2) depends on a generator whose differential leads back to itself
gap> FibreModel(S);
Error, FibreModel: <g> must be a homomorphism of CDGAs, not <CDGA over Integers with generator x of degree 2>

# Points of Z[x]/(x^2 - 6x), against the resolution whose maps are x and x - 6 in turn.
gap> A := CDGA([0, 1], [0, "x1^2 - 6x1"]);; point := c -> CDGAHomomorphism(A, CDGA([], []), [c, 0]);;
gap> Homology(TwoSidedModel(point(0), point(6)), [0 .. 4]);
[ [ 6 ], [  ], [ 6 ], [  ], [ 6 ] ]
gap> Homology(TwoSidedModel(point(6), point(6)), [0 .. 4]);
[ [ 0 ], [ 6 ], [  ], [ 6 ], [  ] ]
gap> STOP_TEST("two_sided");
