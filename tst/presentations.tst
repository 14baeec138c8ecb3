gap> START_TEST("presentations");
gap> T := CDGATest;; families := T.Cases("families");;

# Cochain algebras with relations.
gap> cases := Filtered(T.Cases("presentations"), case -> case.of = "algebra");;
gap> T.Check(cases, case -> Cohomology(T.Algebra(case), [0 .. Length(case.groups) - 1] : collected) = case.groups);
10
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> T.Check(Cartesian(cases, [Integers, Integers mod 4]), function(pair)
>   local A;
>   A := T.Algebra(pair[1], pair[2]);
>   return ForAll([0 .. 7], n -> Cohomology(A, n) = T.LatticeHomology(A, n) and T.ClassesAreRight(source, A, n));
> end);
20

# Their homology is that of the dual, so free parts stay and torsion moves down.
gap> T.Check(cases, function(case)
>   local A;
>   A := T.Algebra(case);
>   return ForAll([0 .. 7], n -> Homology(A, n)
>     = Concatenation(Filtered(Cohomology(A, n + 1), x -> x > 0), Filtered(Cohomology(A, n), IsZero)));
> end);
10
gap> RP4 := CDGA([2], [0], rec(grading := "cohomological", relations := ["2x1", "x1^3"]));;
gap> [Cohomology(RP4), Homology(RP4)];
[ [ [ 0 ], [  ], [ 2 ], [  ], [ 2 ] ], [ [ 0 ], [ 2 ], [  ], [ 2 ], [  ] ] ]

# Released normal forms stay.
gap> T.Check(T.Cases("normal_forms"), case -> String(ElementOfCDGA(case[1], case[2])) = case[3]);
24

# Known dimensions.
gap> Cohomology(families.braid(6, Rationals)) = List([0 .. 5], i -> Stirling1(6, 6 - i));
true
gap> List([Integers, GF(2), Integers mod 6], ring -> Dimension(families.flags(5, ring)));
[ 120, 120, 120 ]
gap> Homology(families.quadrics(7, 7, Rationals), [0, 2 .. 16]) = List([0 .. 8], i -> Binomial(7, i));
true
gap> S := families.squares(16, Integers);; [Homology(S, 32), MonomialsOfCDGA(S, 32) = [Product(GeneratorsOfCDGA(S))], Dimension(S)];
[ [ 0 ], true, 65536 ]

# Ordinary rings. Z[t]/((1 + t)^4 - 1) is a group ring.
gap> R := QuotientRingCDGA(["x", "y"], ["x^2", "x y"], rec(ring := Rationals));
<CDGA over Rationals with generators x, y of degrees 0, 0 and 2 relations>
gap> [WeightsOfCDGA(R), Dimension(R), List([0 .. 3], w -> Homology(R, 0 : weight := w)), (R.x + R.y) ^ 3];
[ [ 1, 1 ], infinity, [ 1, 2, 1, 1 ], y^3 ]
gap> G := QuotientRingCDGA(["t"], ["(1 + t)^4 - 1"]);;
gap> [WeightsOfCDGA(G), Dimension(G), Homology(G), MonomialsOfCDGA(G, 0), (1 + G.t) ^ 1001, Coefficients(G.t ^ 4)];
[ fail, 4, [ [ 0, 0, 0, 0 ] ], [ 1, t, t^2, t^3 ], t + 1, [ 0, -4, -6, -4 ] ]
gap> Homology(BarConstruction(G), [0 .. 4]);
[ [ 0 ], [ 4 ], [  ], [ 4 ], [  ] ]
gap> P := PolynomialRing(GF(5), ["u", "v"]);; u := P.1;; v := P.2;;
gap> C := QuotientRingCDGA(P, [u ^ 3 - v ^ 2], rec(weights := [2, 3]));;
gap> [GroundRingOfCDGA(C), List([0 .. 7], w -> Homology(C, 0 : weight := w)), ElementOfCDGA(C, u ^ 3)];
[ GF(5), [ 1, 0, 1, 1, 1, 1, 1, 1 ], v^2 ]
gap> [WeightsOfCDGA(QuotientRingCDGA(P, [], rec(weights := fail))), WeightsOfCDGA(QuotientRingCDGA("a, b", [0])), Dimension(QuotientRingCDGA([], []))];
[ fail, [ 1, 1 ], 1 ]
gap> QuotientRingCDGA(["x"], ["x^2"] : ring := GF(2), grading := "cohomological");
<cohomological CDGA over GF(2) with generator x of degree 0 and 1 relation>
gap> N := QuotientRingCDGA(["x", "y"], ["2x - y", "x^3"]);; [N.y / 2, (6 * N.x ^ 2 + N.y) / 2];
[ x, x^2 + x*y + x ]

# Quotients.
gap> A := CDGA([1, 2, 2], [0, "2x1", 0], rec(weights := [1, 1, 2], relations := ["x3^2"], validThrough := 9));;
gap> A / ["x1", A.2 ^ 3] = T.WithOptions(A, rec(relations := ["x3^2", "x1", "x2^3"]));
true
gap> [A / "x3" = A / A.3, A / [] = A, A / [0] = A, Dimension(R / ["y^3"]), Dimension(C / [u * v])];
[ true, true, true, 4, 5 ]
gap> Print(A / ["x1"], "\n");
CDGA([1, 2, 2], ["0", "0", "0"], rec(names := ["x1", "x2", "x3"], weights := [1, 1, 2], relations := ["x3^2", "x1"], validThrough := 9))

# Wrong input.
gap> A / ["x2"];
Error, /: d must preserve the ideal of the relations, but d(x2) = 2*x1 is not in it
gap> R / ["y^3", "y^2 - x"];
Error, /: the relation y^2 - x is not homogeneous: y^2 has weight 2, but x has weight 1
gap> A / [A.1, R.1];
Error, /: relation 2: the element x belongs to another algebra
gap> QuotientRingCDGA(["x"], 2);
Error, QuotientRingCDGA: <relations> must be a list, not 2
gap> QuotientRingCDGA(Integers, []);
Error, QuotientRingCDGA: <R> must be a polynomial ring or a list of names, not Integers
gap> QuotientRingCDGA(["x", "x"], []);
Error, QuotientRingCDGA: the name x is given to more than one generator
gap> QuotientRingCDGA(["x"]);
Error, QuotientRingCDGA: usage: QuotientRingCDGA(<R>, <relations>[, <options>])

# What cannot be done says why.
gap> Homology(QuotientRingCDGA(["x", "y"], ["x^2 - y^3"]), 0);
Error, Homology: the generator x has degree 0 and is not nilpotent, so the algebra has infinite rank
gap> HomologicalModel(CDGA([0], [0], rec(grading := "cohomological")));
Error, HomologicalModel: x1 has degree 0 in cohomological grading, so the model would need a generator of degree -1
gap> Cohomology(BarConstruction(CDGA([0], [0], rec(grading := "cohomological"))), 0);
Error, Cohomology: the word [x1] has a negative degree

# An ideal of a polynomial ring stands for its generators.
gap> P := PolynomialRing(Rationals, ["u", "v"]);; I := Ideal(P, [P.1 ^ 2, P.2 ^ 3]);;
gap> [Dimension(QuotientRingCDGA(P, I)), Dimension(QuotientRingCDGA(P, [P.1 * P.2]) / I)];
[ 6, 4 ]
gap> Dimension(QuotientRingCDGA(P, Ideal(P, [])));
infinity
gap> QuotientRingCDGA([P.1, P.2], I);
Error, QuotientRingCDGA: <R> must be the polynomial ring rather than a list of its indeterminates, not [ u, v ]

# Over Z/2^64 the square of t = x - y + 2y^2 has a long Groebner basis. The ring is free on 1 and t over
# the polynomials in y, so t y^k is never 0.
gap> R := QuotientRingCDGA("x,y", ["(x-y+2y^2)^2"], rec(ring := Integers mod 2 ^ 64));; t := R.1 - R.2 + 2 * R.2 ^ 2;;
gap> [R.1 ^ 2, t ^ 2, IsZero(2 ^ 63 * t * R.2 ^ 5), R.1 ^ 20 = (R.2 - 2 * R.2 ^ 2) ^ 19 * (R.2 - 2 * R.2 ^ 2 + 20 * t)];
[ x^2, 0, false, true ]

# Relations in one string.
gap> R := QuotientRingCDGA("x,y", ["x^2", "y^3 - x y^2"]);; free := QuotientRingCDGA("x,y", "\n");;
gap> T.Check(["x^2, y^3 - x y^2", "x^2;\ny^3\n - x y^2;\n", "x^2\ny^3 - x y^2\n", "\r\nx^2\r\n\r\ny^3 - x y^2", "x^2\ry^3 -\rx y^2",
>             "ideal(x^2,\n  y^3 - x y^2);\n"], text -> QuotientRingCDGA("x,y", text) = R and free / text = R
>   and QuotientRingCDGA("x,y", [], rec(relations := text)) = R
>   and CDGA([0, 0], [0, 0], rec(names := ["x", "y"], weights := [1, 1], relations := text)) = R);
6
gap> QuotientRingCDGA("x,y", "x^2\n\ny^\n");
Error, QuotientRingCDGA: relation 2: at character 3: expected a non-negative integer as the exponent
  y^
    ^
gap> QuotientRingCDGA("x,y", ["x^2\ny^2\n"]) = QuotientRingCDGA("x,y", ["x^2 y^2"]);
#I  QuotientRingCDGA: relation 1: a line break stands between two factors, which are multiplied
true

# One ideal, as Macaulay2 1.21, Singular 4.3 and Sage 9.5 print it.
gap> pasted := text -> QuotientRingCDGA("x, y, z", text : ring := Rationals);;
gap> clean := pasted(["x^2 - y z", "y^3 - x z^2 / 2", "z^4 - 1"]);;
gap> CDGATest.Check(["o3 = ideal(x^2-y*z,y^3-(1/2)*x*z^2,z^4-1)\n", "o7 = matrix {{x^2-y*z, y^3-(1/2)*x*z^2, z^4-1}}",
>     "I = ideal(x^2-y*z, y^3-1/2*x*z^2, z^4-1);", "I[1]=x^2-y*z\nI[2]=y^3-1/2*x*z^2\nI[3]=z^4-1\n", "_[1]=x^2-y*z\r\n_[2]=2*y^3-x*z^2\r\n_[3]=z^4-1",
>     "x^2-y*z,\ny^3-1/2*x*z^2,\nz^4-1", "ideal I=x^2-y*z,y^3-1/2*x*z^2,z^4-1;", "[x^2 - y*z, y^3 - 1/2*x*z^2, z^4 - 1]",
>     "Ideal (x^2 - y*z, y^3 - 1/2*x*z^2, z^4 - 1) of Multivariate Polynomial Ring in x, y, z over Rational Field",
>     "x^2-y*z\ry^3\r + -1/2*x*z^2\rz^4-1"], text -> pasted(text) = clean);
10
gap> List(["o12 = ideal (x*y, z)\n\no12 : Ideal of R\n", "monomialIdeal(x^2,x*y)", "ideal x^2", "ideal 0", "32\n  x^2", "  32\n  x^2",
>          "Principal ideal (x) of Univariate Polynomial Ring in x over Rational Field"], text -> OptionsOfCDGA(pasted(text)).relations);
[ [ [ [ 1, 1, 2, 1 ], 1 ], [ [ 3, 1 ], 1 ] ], [ [ [ 1, 2 ], 1 ], [ [ 1, 1, 2, 1 ], 1 ] ], [ [ [ 1, 2 ], 1 ] ], [  ], [ [ [  ], 32 ], [ [ 1, 2 ], 1 ] ],
  [ [ [  ], 32 ], [ [ 1, 2 ], 1 ] ], [ [ [ 1, 1 ], 1 ] ] ]
gap> QuotientRingCDGA("x(1..3)", "J[1]=x(1)^2-x(2)*x(3)\nJ[2]=x(2)^3") = QuotientRingCDGA("x, y, z", ["x^2 - y z", "y^3"]);
true
gap> pasted("                     2\no8 = monomialIdeal (x , x*y)\n");
Error, QuotientRingCDGA: exponents or subscripts stand on a line of their own, as Macaulay2 prints them; paste the result of toString instead
gap> CDGATest.Check(["2\nx  - y*z", "     2\nx - y\n", "2         3\no2 = ideal (x  - y*z, y )", "x  - y\n 1    2"],
>   text -> PositionSublist(CDGATest.Outcome(pasted, [text]), "a line of their own") <> fail);
4
gap> pasted("I[1]=x2-yz");
Error, QuotientRingCDGA: relation 1: at character 1: unknown name x2; the generators are x, y, z; an exponent needs ^, which Singular prints after short = 0
  x2-yz
  ^
gap> pasted("Ideal (x) of Quotient of Multivariate Polynomial Ring in x, y, z over Rational Field by the ideal (y)");
Error, QuotientRingCDGA: the ideal must be one of a polynomial ring, not of Quotient of Multivariate Polynomial Ring in x, y, z over Rational Field by the ideal (y)
gap> CDGATest.Check(["x = y^2", "x = y, z = 0", "ideal(x) + ideal(y)", "ideal (x, y)^2", "matrix {{x, y}, {y, z}}", "| x y |"],
>   text -> StartsWith(CDGATest.Outcome(pasted, [text]), "Error, QuotientRingCDGA: relation 1: "));
6

# Ranges of names.
gap> List(["a..d", "x_8 .. x_11, y", ["u0..u1", "X..Z"], "x(1..3)", "b..b"], names -> NamesOfCDGA(QuotientRingCDGA(names, [])));
[ [ "a", "b", "c", "d" ], [ "x_8", "x_9", "x_10", "x_11", "y" ], [ "u0", "u1", "X", "Y", "Z" ], [ "x_1", "x_2", "x_3" ], [ "b" ] ]
gap> NamesOfCDGA(CDGA([1, 1, 2], [0, 0, "e1 - e2"] : names := "e1..e3"));
[ "e1", "e2", "e3" ]
gap> QuotientRingCDGA("x3..x1", []);
Error, QuotientRingCDGA: a range of names must be ascending, and like "a..f" or "x_1..x_9", not "x3..x1"
gap> CDGATest.Check(["a..", "..a", "..", "a..B", "x1..y3", "x01..x10", "a..c..e", "x1...x3", "ab..ad", "x(1..", "1..3", "x1..x2000000"],
>   names -> StartsWith(CDGATest.Outcome(QuotientRingCDGA, [names, []]), "Error, QuotientRingCDGA: "));
12

# The least weights, which depend on the ideal and not on how it is written.
gap> least := {names, relations} -> WeightsOfCDGA(WeightedCDGA(QuotientRingCDGA(names, relations : ring := Rationals)));;
gap> [least("x, y, z", ["y^2 - x z", "x^3 - y z", "z^2 - x^2 y"]), least("x, y, z", ["x y - z^5"]), least("x, y", ["x^1009 - y^1013"]),
>     least("x, y", ["x^2 - y^3", "x^2 + y^3"]), least("x, y", ["x^2 + x y^2 + y^3", "x y^2"])];
[ [ 3, 4, 5 ], [ 1, 4, 1 ], [ 1013, 1009 ], [ 1, 1 ], [ 3, 2 ] ]
gap> List([QuotientRingCDGA("x", ["x^2 - x"]), ChevalleyEilenbergCDGA("(0,12)"), CDGA([1], [2])], WeightedCDGA);
[ fail, fail, fail ]
gap> WeightsOfCDGA(WeightedCDGA(ChevalleyEilenbergCDGA("(0,0,12,13,14+23)")));
[ 1, 2, 3, 4, 5 ]

gap> curve := QuotientRingCDGA("x, y, z", "y^2 - x z, x^3 - y z, z^2 - x^2 y" : ring := Rationals);;
gap> KoszulBettiTable(CokernelModule(curve, [["x"]])) = KoszulBettiTable(CokernelModule(WeightedCDGA(curve), [["x"]]));
true

# Against a search through all small weights. One binomial is its own Groebner basis.
gap> source := RandomSource(IsMersenneTwister, 5);; candidates := Tuples([1 .. 7], 4);; SortBy(candidates, w -> [Sum(w), w]);
gap> CDGATest.Check(List([1 .. 60], i -> [Random(source, 1, 7), -Random(source, 1, 7), Random(source, -7, 7), Random(source, -7, 7)]), function(row)
>   local monomial, first, found;
>   monomial := exponents -> Concatenation(List([1 .. 4], j -> [j, Maximum(exponents[j], 0)]));
>   found := least("a..d", [[monomial(row), 1, monomial(-row), 1]]);
>   first := First(candidates, w -> row * w = 0);
>   return found = first or (row * found = 0 and Minimum(found) > 0 and Maximum(found) > 7 and (first = fail or Sum(found) <= Sum(first)));
> end);
60
gap> STOP_TEST("presentations");
