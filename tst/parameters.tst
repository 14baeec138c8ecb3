gap> START_TEST("parameters");
gap> T := CDGATest;; ReadPackage("cdga", "tst/random-families.g");;
gap> source := RandomSource(IsMersenneTwister, 15);;
gap> lie := {text, names} -> ChevalleyEilenbergCDGA(text, rec(parameters := names));;

# Known generic dimensions and jumps.
gap> T.Check(T.Cases("parameters"), function(case)
>   local A, degrees;
>   A := lie(case.notation, "t");
>   degrees := [0 .. Length(case.generic) - 1];
>   return Cohomology(A) = case.generic and Homology(A, degrees : proof := false) = case.generic
>     and List(HomologyJumps(A, degrees), T.WrittenJumps) = case.jumps;
> end);
3
gap> L := lie("(0,12,t*13)", "t");
<cohomological CDGA over Rationals with generators x1, x2, x3 of degrees 1, 1, 1 and the parameter t>
gap> [HomologyJumps(L, 2), HomologyJumps(L, [-1, 7]), ParametersOfCDGA(L), ParametersOfCDGA(SpecializedCDGA(L, 2))];
[ [ [ t, 1 ], [ t+1, 1 ] ], [ [  ], [  ] ], [ "t" ], [  ] ]
gap> SpecializedCDGA(L, [-1/2]) = ChevalleyEilenbergCDGA("(0,12,-1/2*13)" : ring := Rationals);
true

# Values that are close, large or of high degree, or that a prime of the modular steps might hide.
gap> List(["(2147483647 t - 1)(t - 2147483647)", "(t - 10^40)(t - 10^40 - 1)", "(t^7 - t - 1)^3 t^2", "(t^2 - 2)(t^2 - 3)"],
>         f -> HomologyJumps(CDGA([1], [f], rec(parameters := "t")), 1));
[ [ [ t-2147483647, 1 ], [ t-1/2147483647, 1 ] ], [ [ t-10000000000000000000000000000000000000001, 1 ], [ t-10000000000000000000000000000000000000000, 1 ] ],
  [ [ t, 1 ], [ t^7-t-1, 1 ] ], [ [ t^2-3, 1 ], [ t^2-2, 1 ] ] ]

# This is the first of those primes. Modulo it a root is lost, two roots meet, or the rank drops.
gap> p := String(PrevPrimeInt(QuoInt(2 ^ 31, 101) * 97));;
gap> List([[Concatenation("(", p, " t - 1)(t - 2)"), "0"], ["t", Concatenation("t - ", p)], [Concatenation(p, " t"), Concatenation(p, " t^2")]],
>         pair -> List(HomologyJumps(CDGA([1, 1], pair, rec(parameters := "t")), 0), jump -> Value(jump[1], 0))) = [[-2, -1 / Int(p)], [], [0]];
true

# One family, written in many ways.
gap> A := lie("(0,0,12,13,14+23,15+24,16+lambda*25+(1-lambda)*34)", "lambda");;
gap> T.Check(["lambda*25+[1-lambda]*34", "\\lambda e^{25}+(1-\\lambda) e^{34}", "λ25+(1−λ)34", "lambda (25-34)+34", "\\lambda e^{25}-(\\lambda-1)e^{34}",
>     "2lambda/2*25+\\frac{2-2\\lambda}{2}e^{34}", "lambdae25+((1-lambda)^2-lambda^2+lambda)*34", "λ²*25+(λ-λ^{2})*25+(3-3λ)/3*34"],
>   last -> lie(Concatenation("(0,0,12,13,14+23,15+24,16+", last, ")"), "lambda") = A);
8
gap> Display(lie("(0,a*12,a b^2 13-(a-b)*12+e^{12}/2)", "a..b"));
x1  degree 1  exterior  d = 0
x2  degree 1  exterior  d = a*x1*x2
x3  degree 1  exterior  d = -(a - b - 1/2)*x1*x2 + a*b^2*x1*x3
parameters  a, b
gap> t := PolynomialRingOfCDGA(CDGA([0], [0], rec(names := "t", ring := Rationals))).1;;
gap> P := PolynomialRing(Rationals, [101, 102, 103]);;
gap> CDGA(P, [1, 1, 1], [0, P.1 * P.2, t * P.1 * P.3], rec(grading := "cohomological", parameters := "t")) = L;
true
gap> T.Check(["(0,1/t*12)", "(0,12/t)", "(0,(t+1)/(t-1)*12)", "(0,\\frac{1}{t}e^{12})", "(0,\\frac1t e^{12})", "(0,t^{-1}*12)", "(0,t^-1*12)", "(0,e^{12}/(1-t))"],
>   text -> PositionSublist(T.Outcome(lie, [text, "t"]), "a parameter in a denominator") <> fail);
8
gap> CDGA([1, 2], [0, "x1/t"] : parameters := "t");
Error, CDGA: d(x2): at character 3: division by more than a number; no generator or parameter may stand in a denominator
  x1/t
    ^
gap> lie("(0,e^{12} t)", "t");
Error, ChevalleyEilenbergCDGA: at character 11: a parameter must stand before the basis vectors
  (0,e^{12} t)
            ^
gap> lie("(0,0,12,13,14+23,15+24,16+t*25+t*34)", "t");
Error, ChevalleyEilenbergCDGA: the Jacobi identity fails for the basis vectors e1, e2 and e4: d(d(x7)) has the term 2*x1*x2*x4*t
gap> lie("(0,12)", "x1");
Error, ChevalleyEilenbergCDGA: the name x1 is given to a generator and to a parameter
gap> lie("(0,12)", "t, t");
Error, ChevalleyEilenbergCDGA: the name t is given to more than one parameter
gap> CDGA([1], ["t"], rec(parameters := "t", ring := GF(5)));
Error, CDGA: a family with parameters must be over Rationals, not over GF(5)
gap> SpecializedCDGA(L, [1, 2]);
Error, SpecializedCDGA: <values> must be a list with a rational number for each of the parameters t, not [ 1, 2 ]
gap> HomologyJumps(lie("(0,a*12,b*13)", "a, b"), 1);
Error, HomologyJumps: <A> must have one parameter, but has a, b
gap> HomologyJumps(CDGA([], []), 1);
Error, HomologyJumps: <A> must be a family of CDGAs or modules, made with the option parameters, not <CDGA over Integers with no generators>

gap> PositionSublist(LaTeXOfCDGA(L), "d\\,x_{3} = t\\,x_{1}\\,x_{3}") <> fail;
true

# Against Smith forms over Q[t].
gap> T.Check(List([1 .. 12], i -> T.RandomFamily(source, i mod 3 + 1, ["t"])), A -> T.JumpsBySmith(A, 5)
>   = ListN(Cohomology(A, [0 .. 5]), HomologyJumps(A, [0 .. 5]), {generic, jumps} -> [generic, Set(T.WrittenJumps(jumps))]));
12

# Against the members, at each root that is listed and at small values. With relations a dimension
# can drop too.
gap> roots := 0;;
gap> T.Check(List([1 .. 50], i -> T.RandomFamily(source, i mod 5 + 1, ["t"])), function(A)
>   local degrees, generic, jumps, at, factors;
>   degrees := [0 .. 6];
>   generic := T.OwnHomology(A, degrees);
>   jumps := HomologyJumps(A, degrees);
>   at := f -> ListN(generic, jumps, {n, pairs} -> First(Concatenation(pairs, [[f, n]]), pair -> pair[1] = f)[2]);
>   factors := Set(Concatenation(jumps), pair -> pair[1]);
>   roots := roots + Number(factors, f -> Degree(f) > 1);
>   return ForAll(factors, f -> T.DimensionsAtRoot(A, f, degrees) = at(f))
>     and ForAll([-2, -1, -1/2, 0, 1/4, 1/2, 1, 2, 1009], c -> T.OwnHomology(SpecializedCDGA(A, c), degrees) = at(t - c));
> end);
50
gap> roots > 30;
true

# With several parameters, against a member far from all special values.
gap> T.Check(List([1 .. 50], i -> T.RandomFamily(source, i mod 5 + 1, ["a", "b", "c", "d"]{[1 .. 2 + i mod 3]})),
>   A -> Homology(A, [0 .. 6]) = Homology(SpecializedCDGA(A, [1009, 10007 / 3, -100003, 1000003]{[1 .. Length(ParametersOfCDGA(A))]}), [0 .. 6])
>     and EvalString(String(A)) = A and CDGA(EncodingOfCDGA(A), OptionsOfCDGA(A)) = A);
50

# Weights.
gap> W := ChevalleyEilenbergCDGA("(0,0,12,13,14+23,15+24,16+t*25+(1-t)*34)", rec(parameters := "t", weights := [1 .. 7]));;
gap> HomologyByWeight(W) = HomologyByWeight(SpecializedCDGA(W, 11));
true
gap> List([7 .. 9], w -> [Cohomology(W, 2 : weight := w), HomologyJumps(W, 2 : weight := w)]) = List([7 .. 9], function(w)
>   local at;
>   at := c -> Cohomology(SpecializedCDGA(W, c), 2 : weight := w);
>   return [at(11), Filtered([[t - 3, at(3)]], pair -> pair[2] <> at(11))];
> end);
true
gap> R := QuotientRingCDGA("x, y", ["x^2 - t y^2", "x y^2 + y^3"] : parameters := "t");;
gap> [List([0 .. 5], w -> Homology(R, 0 : weight := w)), HomologyJumps(R, 0 : weight := 4)];
[ [ 1, 2, 2, 1, 0, 0 ], [ [ t-1, 1 ] ] ]
gap> Homology(R, 0);
Error, Homology: the relations without parameters must leave each degree a finite rank; or choose a member of the family with SpecializedCDGA

# Constructions carry the parameters, and those with one name are one.
gap> products := List([L, lie("(0,s*12)", "s"), CDGA([3], [0], rec(grading := "cohomological", ring := Rationals))], B -> TensorProduct(L, B));;
gap> List(products, ParametersOfCDGA);
[ [ "t" ], [ "t", "s" ], [ "t" ] ]
gap> SpecializedCDGA(products[2], [2, 3]) = TensorProduct(SpecializedCDGA(L, 2), SpecializedCDGA(lie("(0,s*12)", "s"), 3));
true
gap> [HomologyJumps(products[1], 1), SpecializedCDGA(L / "(t - 1) x1", 2) = SpecializedCDGA(L, 2) / "x1", CDGAOverRing(L, Rationals) = L];
[ [ [ t, 4 ] ], true, true ]
gap> [L = lie("(0,12,s*13)", "s"), L = lie("(0,12,t*13)", "t, s"), L = T.Total(L), L / "t x1" = L / "2 t x1", L / "t x1" = L / "x1"];
[ true, false, false, true, false ]

# The modules of a family, against those of its members.
gap> agree := function(F, make, degrees)
>   local M, generic, jumps;
>   M := make(F);
>   generic := Homology(M, degrees);
>   jumps := HomologyJumps(M, degrees);
>   return Homology(M, degrees : proof := false) = generic and EvalString(String(M)) = M
>     and ForAll([-2, -1, -1/2, 0, 1/2, 1, 2, 3, 1009], function(c)
>       local expected;
>       expected := ListN(generic, jumps, {n, pairs} -> First(Concatenation(pairs, [[t - c, n]]), pair -> pair[1] = t - c)[2]);
>       return Homology(SpecializedCDGA(M, c), degrees) = expected and Homology(make(SpecializedCDGA(F, c)), degrees) = expected;
>     end);
> end;;
gap> T.Check(Cartesian(Concatenation([L, W], List([1 .. 4], i -> T.RandomFamily(source, i mod 2 + 1, ["t"]))),
>     [F -> ChevalleyEilenbergModule(F, "adjoint"), F -> ChevalleyEilenbergModule(F, "coadjoint"), DerivationModule]),
>   input -> agree(input[1], input[2], [-1 .. 3]));
18
gap> T.Check(Cartesian(List([1 .. 9], i -> T.RandomFamily(source, i mod 3 + 3, ["t"])),
>     [F -> CDGAModule(F, [-2, -2 + DegreesOfCDGA(F)[1] - T.Step(F)], [0, "x1 e1"]), F -> CDGAModule(F, [0, 1], [0, 0] : relations := ["x1 e1", "x1^2 e2"])]),
>   input -> agree(input[1], input[2], [-2 .. 4]));
18
gap> agree(T.RandomFamily(source, 3, ["t"]), DerivationModule, [-3 .. 1]) and agree(W, ResidueModule, [0 .. 2]);
true
gap> M := ChevalleyEilenbergModule(W, "adjoint");;
gap> HomologyByWeight(M, [0 .. 2]) = HomologyByWeight(SpecializedCDGA(M, 11), [0 .. 2]) and Cohomology(M) = Cohomology(SpecializedCDGA(M, 11));
true

# A character of a Lie algebra has cohomology only at sums of its roots. The module may be the only
# place where the parameter occurs.
gap> S := lie("(0,12,3*13)", "t");; line := ChevalleyEilenbergModule(S, [[["t"]], [[0]], [[0]]]);
<module with generator e1 of degree 0 over <cohomological CDGA over Rationals with generators x1, x2, x3 of degrees 1, 1, 1 and the parameter t>>
gap> [Cohomology(line), HomologyJumps(line, 1), line = CDGAModule(S, [0], ["t x1 e1"]), line = ChevalleyEilenbergModule(S, [[[t]], [[0]], [[0]]])];
[ [ 0, 0, 0, 0 ], [ [ t, 1 ], [ t+1, 1 ], [ t+3, 1 ] ], true, true ]
gap> HomologyJumps(CDGAModule(S, [0], [0]) / "(t^2 - 2) e1", 0);
[ [ t^2-2, 1 ] ]
gap> ChevalleyEilenbergModule(S, [[["x1"]], [[0]], [[0]]]);
Error, ChevalleyEilenbergModule: an entry of matrix 1 must be a polynomial in the parameters, not "x1"
gap> CDGAModule(S, [0], [0] : names := "t");
Error, CDGAModule: the name t is that of a parameter
gap> ResidueModule(CDGA([1], ["t"] : parameters := "t"));
Error, ResidueModule: the generators cannot all act as 0, since t has the constant term t; shift the generators so that it has none
gap> T.Check([[GeneratorsOfCDGA, line], [HomologyGenerators, line, 1], [FreeModel, line, 1], [TorOfModules, line, S, 1], [ExtOfModules, S, line, 1],
>     [HochschildCohomology, S, 1], [CokernelModule, R, [["x"]]], [KoszulBettiTable, CDGAModule(R, [0], [0])]],
>   call -> PositionSublist(String(T.Outcome(call[1], call{[2 .. Length(call)]})), "with SpecializedCDGA") <> fail);
8

# All else refuses a family, as either argument.
gap> GeneratorsOfCDGA(L);
Error, GeneratorsOfCDGA: the algebra is a family with parameters; choose a member of it with SpecializedCDGA
gap> M := SpecializedCDGA(L, 1);;
gap> T.Check([[ElementOfCDGA, L, "t"], [MonomialsOfCDGA, L, 1], [HomologyGenerators, L, 1], [BarHomology, L, 1], [HochschildHomology, L, 1],
>     [HomologicalModel, L], [Homology, BarConstruction(L), 1], [FreeModel, L, 2], [SullivanModel, L, 2], [HomologyAlgebra, L], [IsFormalThrough, L, 1],
>     [IdentityMapping, L], [CDGAHomomorphism, L, M, [0, 0, 0]], [CDGAHomomorphism, M, L, [0, 0, 0]], [HochschildModel, L], [PolynomialsOfCDGA, L],
>     [PolynomialRingOfCDGA, L], [GroebnerBasisOfCDGA, R], [WeightedCDGA, L], [KoszulBettiTable, R], [IsGolodCDGA, R], [KoszulCDGA, R], [BarHomology, R, 2],
>     [ExtAlgebra, R, 2], [HilbertSeriesOfCDGA, R], [Dimension, R], [HomotopyRanks, L, 2]],
>   call -> PositionSublist(String(T.Outcome(call[1], call{[2 .. Length(call)]})), "with SpecializedCDGA") <> fail);
27
gap> STOP_TEST("parameters");
