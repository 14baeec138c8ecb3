gap> START_TEST("modules");
gap> T := CDGATest;; R := ReadAsFunction(T.File("random-modules.g"))();;
gap> source := RandomSource(IsMersenneTwister, 20);;
gap> co := rec(grading := "cohomological");;

# Making and showing them.
gap> A := CDGA([1, 2], [0, "2 x1"]);;
gap> M := CDGAModule(A, [-1, 1], [0, "3 x1 e1"], rec(relations := ["x1 x2 e1"]));
<module with generators e1, e2 of degrees -1, 1 and 1 relation over <CDGA over Integers with generators x1, x2 of degrees 1, 2>>
gap> Display(M);
e1  degree -1  d = 0
e2  degree  1  d = 3*x1*e1
relation  x1*x2*e1 = 0
gap> Print(M, "\n");
CDGAModule(CDGA([1, 2], ["0", "2*x1"], rec(names := ["x1", "x2"])), [-1, 1], ["0", "3*x1*e1"], rec(format := 1, names := ["e1", "e2"], relations := ["x1*x2*e1"]))
gap> [DegreesOfCDGA(M), NamesOfCDGA(M), WeightsOfCDGA(M), RelationsOfCDGAModule(M), AlgebraOfCDGAModule(M) = A];
[ [ -1, 1 ], [ "e1", "e2" ], fail, [ "x1*x2*e1" ], true ]
gap> HomologyTable(M, [-2 .. 2]);
H_-2 = 0
H_-1 = Z
H_0  = 0
H_1  = Z
H_2  = Z/2
gap> [M = M / "2 x1 x2 e1", M = M / "x1 e1", M = A, ResidueModule(A) = CDGAModule(A, [0], [0] : relations := ["x1 e1", "x2 e1"])];
[ true, false, false, true ]
gap> NamesOfCDGA(CDGAModule(CDGA([1], [0] : names := "e1"), [0], [0]));
[ "v1" ]
gap> Z0 := CDGAModule(A, [], []);; [Homology(Z0, [0, 1]), Dimension(Z0), HomologyGenerators(Z0, 0), TorOfModules(Z0, M, 0), ExtOfModules(M, Z0, 0)];
[ [ [  ], [  ] ], 0, [  ], [  ], [  ] ]
gap> Homology(CDGAModule(CDGA([], []), [-5, -4], [0, "6 e1"]));
[ [ 6 ], [  ] ]

# Elements. A coefficient that stands on the right passes the generator.
gap> x := A.2 * M.e1 + M.2;; [x, Degree(x), Differential(x), M.1 * A.1, ElementOfCDGA(M, "e1 x1"), A.1 * x];
[ x2*e1 + e2, 1, 5*x1*e1, -x1*e1, -x1*e1, x1*e2 ]
gap> [x in M, x in A, A.1 in M, x - x = 0, x = 1, 0 + x = x, Zero(M) = 0 * x, (2 * x) / 2 = x];
[ true, false, false, true, false, true, true, true ]
gap> [MonomialsOfCDGA(M, 1), Coefficients(x), HomologyClass(M.1), HomologyClass(M, "x1 e1"), BoundingChain(M, "x1 e1")];
[ [ e2, x2*e1 ], [ 1, 1 ], [ 1 ], [  ], -x2*e1 + e2 ]
gap> x * x;
Error, *: two elements of modules have no product
gap> x + 1;
Error, +: a number that is added to an element of a module must be 0, not 1
gap> One(M);
Error, One: a module has no element 1
gap> CDGA([2], [0]).1 * x;
Error, *: a factor must be an element of <CDGA over Integers with generators x1, x2 of degrees 1, 2>, not x1
gap> M.e3;
Error, the module has no generator e3; the generators are e1, e2
gap> ElementOfCDGA(M, "x1");
Error, ElementOfCDGA: <x> must be linear in the generators of the module, not "x1"
gap> ElementOfCDGA(M, "e1 e2");
Error, ElementOfCDGA: <x> must be linear in the generators of the module, not "e1 e2"
gap> G := CDGA([2], [0], rec(dividedPowers := [1]));; G.1 ^ [2] * ResidueModule(G).1;
0
gap> Homology(ResidueModule(G));
[ [ 0 ] ]

# Bad input.
gap> CDGAModule(A, [0, 2], [0, "x1"]);
Error, CDGAModule: d(e2) must be linear in the generators of the module, but its term x1 holds none of them
gap> CDGAModule(A, [1, 3], [0, "e1^2"]);
Error, CDGAModule: d(e2) must be linear in the generators of the module, not "e1^2"
gap> CDGAModule(A, [0, 3], [0, "x1 e1"]);
Error, CDGAModule: d(e2) = x1*e1 must be homogeneous of degree 2, but x1*e1 has degree 1
gap> CDGAModule(A, [0, 3], [0, "x2 e1"]);
Error, CDGAModule: d^2 must be 0, but d(d(e2)) = 2*x1*e1
gap> CDGAModule(A, [0], [0] : relations := ["x2 e1"]);
Error, CDGAModule: d must preserve the relations, but d(x2*e1) = 2*x1*e1 does not follow from them
gap> CDGAModule(A, [0], [0] : relations := ["x1 e1 + x2 e1"]);
Error, CDGAModule: the relation x1*e1 + x2*e1 must be homogeneous of degree 1, but x2*e1 has degree 2
gap> CDGAModule(A, [0], [0] : relations := ["x1"]);
Error, CDGAModule: relation 1 must be linear in the generators of the module, but its term x1 holds none of them
gap> CDGAModule(A, [0], [0] : names := ["x2"]);
Error, CDGAModule: the name x2 is that of a generator of the algebra
gap> CDGAModule(A, [0], [0] : weights := [1]);
Error, CDGAModule: the option weights is given, but the algebra has no weights
gap> CDGAModule(A, [0], [0, 0]);
Error, CDGAModule: <differentials> must have one entry for each of the 1 degrees, but has 2
gap> CDGAModule(A, [1 / 2], [0]);
Error, CDGAModule: the degree of e1 must be an integer from -1000000000 to the limit of 1000000000, not 1/2
gap> CDGAModule(A, [-10 ^ 9, 10 ^ 9], [0, 0]);
Error, CDGAModule: the degrees of the module's generators differ by 2000000000, beyond the limit of 250000000
gap> CDGAModule(A, [0], ["y"]);
Error, CDGAModule: d(e1): at character 1: unknown name y; the generators are x1, x2, e1
  y
  ^
gap> CDGAModule(A, [0], [0], rec(ring := Rationals));
Error, CDGAModule: unknown option ring; the options are format, names, relations, validThrough, weights
gap> CDGAModule(M, [0], [0]);
Error, CDGAModule: <A> must be a CDGA, not <module with generators e1, e2 of degrees -1, 1 and 1 relation over <CDGA over Integers with generat...
gap> CDGAModule(A, [0], [0], rec(format := 2));
Error, CDGAModule: the module is written in the format 2, which is unknown, or from a later version of the package
gap> CDGAModule(A, [0], [0] : relations := [M.1]);
Error, CDGAModule: relation 1: the element e1 belongs to another module
gap> S := QuotientRingCDGA("x, y", [] : ring := Rationals);;
gap> CokernelModule(S, [["x", "y"], ["x"]]);
Error, CokernelModule: the rows of <matrix> must have one length, but row 1 has 2 entries and row 2 has 1
gap> CokernelModule(S, ["x", "y"]);
Error, CokernelModule: row 1 of <matrix> must be a list in square brackets rather than one string, not "x"
gap> CokernelModule(S, [["x"], ["y^2"]] : weights := [0, 0]);
Error, CokernelModule: the relation y^2*e2 + x*e1 must be homogeneous of weight 2, but x*e1 has weight 1
gap> Homology(CokernelModule(S, [["x"]]), 0);
Error, Homology: the generator y has degree 0 and is not nilpotent on the module, so the complex has infinite rank; ask for one weight with the option weight

# Weights are found if there are any.
gap> List([[["x"], ["y^2"]], [["x", 0], [0, "y^2"]], [["x + y^2"]]], matrix -> WeightsOfCDGA(CokernelModule(S, matrix)));
[ [ 1, 0 ], [ 0, 0 ], fail ]
gap> C := CokernelModule(S, [["x^2", "y^3"]] : weights := [-4]);;
gap> [Dimension(C), Homology(C), HomologyByWeight(C, 0), Dimension(CokernelModule(S, [["x"]]))];
[ 6, [ 6 ], [ [ -4, 1 ], [ -3, 2 ], [ -2, 2 ], [ -1, 1 ] ], infinity ]
gap> List([0 .. 3], w -> Homology(CokernelModule(S, [["x^2"]]), 0 : weight := w));
[ 1, 2, 2, 2 ]
gap> HomologyGenerators(CokernelModule(S, [[]]), 0 : weight := 1);
[ x*e1, y*e1 ]
gap> Homology(CokernelModule(S, [["x^2 - 1", "y - x"]]), 0);
2

# Known groups.
gap> T.Check(T.Cases("modules"), function(case)
>   local N;
>   N := CDGAModule(T.Algebra(case), case.N.degrees, case.N.differentials, rec(relations := case.N.relations));
>   return R.Own(N, [-4 .. 8] : collected) = case.homology;
> end);
9

# Random modules have the groups of their envelopes, over each ring and in both gradings, and cycles.
gap> algebras := T.RandomAlgebras(20, 16);;
gap> modules := List([1 .. 16], i -> CDGAOverRing([R.Semifree, R.Quotient, R.Quotient][i mod 3 + 1](source, algebras[i]), T.Rings[QuoInt(i - 1, 2) + 1]));;
gap> Append(modules, List(algebras{[1 .. 8]}, A -> R.Quotient(source, A)));
gap> T.Check(modules, M -> [Homology(M, [-4 .. 6]), Cohomology(M, [-4 .. 6])] = R.ByEnvelope(M, [-4 .. 6]));
24
gap> T.Check(modules, M -> ForAll([-3, 0 .. 6], n -> R.ClassesAreRight(source, M, n)));
24
gap> T.Check(modules, M -> EvalString(String(M)) = M);
24
gap> T.Check(modules{[17 .. 24]}, M -> Homology(M, [-2 .. 4] : ring := GF(2)) = Homology(EvalString(String(CDGAOverRing(M, GF(2)))), [-2 .. 4]));
8

# Lie algebras with coefficients.
gap> CE := ChevalleyEilenbergCDGA;;
gap> T.Check(T.Cases("lie_modules"), case -> ForAll(["adjoint", "coadjoint"],
>   V -> Cohomology(ChevalleyEilenbergModule(CE(case.notation), V) : collected) = case.(V)));
4
gap> H := CE("(0,0,12)" : ring := Rationals, weights := [1, 1, 2]);;
gap> HomologyByWeight(ChevalleyEilenbergModule(H, "adjoint"), 1);
[ [ 0, 4 ] ]
gap> unit := function(i, j) local m; m := NullMat(3, 3); m[i][j] := 1; return m; end;;
gap> Cohomology(ChevalleyEilenbergModule(H, [unit(1, 2), unit(2, 3), -unit(1, 3)]));
[ 1, 2, 2, 1 ]
gap> ChevalleyEilenbergModule(H, [unit(1, 2), unit(2, 3), unit(1, 3)]);
Error, ChevalleyEilenbergModule: the matrices are no representation: the commutator of the matrices 1 and 2 differs from the matrix of the bracket, in row 1 and column 3
gap> ChevalleyEilenbergModule(H, [unit(1, 2), unit(2, 3)]);
Error, ChevalleyEilenbergModule: <V> must have a matrix for each of the 3 generators, and at least one, but has 2
gap> ChevalleyEilenbergModule(H, [unit(1, 2), unit(2, 3), [[0]]]);
Error, ChevalleyEilenbergModule: the matrices must have one size, but the first has 3 rows and matrix 3 has 1
gap> ChevalleyEilenbergModule(H, [[[0, 1]], [[0, 1]], [[0, 1]]]);
Error, ChevalleyEilenbergModule: entry 1 of <V> must be a square matrix, not [ [ 0, 1 ] ]
gap> ChevalleyEilenbergModule(H, [[[Z(2)]], [[0]], [[0]]]);
Error, ChevalleyEilenbergModule: an entry of matrix 1 must be in Rationals, not Z(2)^0
gap> ChevalleyEilenbergModule(H, "trivial");
Error, ChevalleyEilenbergModule: <V> must be "adjoint", "coadjoint", a list of matrices or a module, not "trivial"
gap> ChevalleyEilenbergModule(A, "adjoint");
Error, ChevalleyEilenbergModule: <A> must be the cochains of a Lie algebra, as from ChevalleyEilenbergCDGA, not <CDGA over Integers with generators x1, x2 of degrees 1, 2>

# Kostant's theorem: the Weyl elements of each length. Whitehead's: nothing for the whole algebra.
gap> kostant := function(type, rank, weight)
>   local g, V, n;
>   g := SimpleLieAlgebra(type, rank, Rationals);
>   V := HighestWeightModule(g, weight);
>   n := Subalgebra(g, PositiveRootVectors(RootSystem(g)));
>   return Cohomology(ChevalleyEilenbergModule(CE(n), ModuleByRestriction(V, n)));
> end;;
gap> [kostant("A", 2, [2, 1]), kostant("B", 2, [1, 1]), kostant("G", 2, [1, 0]), kostant("A", 3, [1, 0, 1])];
[ [ 1, 2, 2, 1 ], [ 1, 2, 2, 2, 1 ], [ 1, 2, 2, 2, 2, 2, 1 ], [ 1, 3, 5, 6, 5, 3, 1 ] ]
gap> g := SimpleLieAlgebra("A", 1, Rationals);; V := HighestWeightModule(g, [3]);;
gap> Cohomology(ChevalleyEilenbergModule(CE(g), V));
[ 0, 0, 0, 0 ]
gap> ChevalleyEilenbergModule(CE("(0,0,12)" : ring := Rationals), V);
Error, ChevalleyEilenbergModule: <V> is a module of another Lie algebra than <A> came from
gap> ChevalleyEilenbergModule(CE("(0,0)" : ring := Rationals), V);
Error, ChevalleyEilenbergModule: <V> is a module of an algebra of dimension 3, but <A> has 2 generators; for a subalgebra use ModuleByRestriction

# Derivations. Those of degree n - 1 are the adjoint cochains of degree n.
gap> T.Check(T.Cases("derivations"), case -> R.Own(DerivationModule(T.Algebra(case)), [-8 .. 4] : collected) = case.groups);
6
gap> randomLie := function(ring)
>   local L, n;
>   L := CE("(0,0)");
>   for n in [3 .. Random(source, 4, 6)] do
>     L := CDGA(List([1 .. n], i -> 1), Concatenation(EncodingOfCDGA(L)[2],
>               [ExtRepOfObj(T.RandomCombination(source, L, HomologyGenerators(L, 2)))]), co);
>   od;
>   return CDGAOverRing(L, ring);
> end;;
gap> T.Check(List(Concatenation(T.Rings, [Integers, Integers]), randomLie),
>   L -> Cohomology(DerivationModule(L), [-1 .. 5]) = Cohomology(ChevalleyEilenbergModule(L, "adjoint"), [0 .. 6]));
10
gap> Display(DerivationModule(CDGA([2, 3], [0, "x1^2"], co)));
Dx1  degree -2  d = -2*x1*Dx2
Dx2  degree -3  d = 0
gap> DerivationModule(G);
Error, DerivationModule: <A> must be free, but has divided powers; enter a free model of it

# A module over a truncated algebra is truncated.
gap> S2 := CDGA([2, 3], [0, "x1^2"], co);; P := SullivanModel(CDGA([2, 2], [0, 0], rec(grading := "cohomological", relations := ["x1^2", "x1 x2", "x2^2"])), 4);;
gap> Cohomology(CDGAModule(P, [-1], [0]), 4);
Error, Cohomology: the degree is 4, but the algebra is truncated, and this is valid only through degree 3
gap> DerivationModule(P);
Error, DerivationModule: this needs all degrees, but the algebra is truncated, and valid only through degree 4
gap> F := FreeModel(CDGA([2], [0], rec(dividedPowers := [1])), 6, 2);;
gap> Homology(CDGAModule(F, [0, 1], [0, "6 e1"]), [0 .. 2]);
[ [ 2 ], [  ], [ 2 ] ]
gap> CDGAModule(CDGA([2], [0], rec(weights := [1], validWeight := 3)), [0], [0]);
Error, CDGAModule: this needs all weights, but the algebra is truncated, and valid only up to weight 3
gap> STOP_TEST("modules");
