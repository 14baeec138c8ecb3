gap> START_TEST("lie");
gap> T := CDGATest;; CE := ChevalleyEilenbergCDGA;;

# Salamon's notation.
gap> Display(CE("(0,0,12,13+32)"));
x1  degree 1  exterior  d = 0
x2  degree 1  exterior  d = 0
x3  degree 1  exterior  d = x1*x2
x4  degree 1  exterior  d = x1*x3 - x2*x3
gap> T.Check(T.Cases("lie"), case -> Cohomology(CE(case.notation) : collected) = case.groups);
5
gap> A := CDGA([1, 1, 1, 1], [0, 0, "-2 x1 x2", "1/2 x1 x3 - 1/2 x2 x3"] : ring := Rationals, grading := "cohomological");;
gap> T.Check(["(0,0,-2*12,1/2*13-1/2*23)", " ( 0 , 0 , 2 21 , 1/2 13 + 1/2 32 )\r\n", "0,0,-12-12,1/2(13-23)",
>   "$\\left(0,\\,0,\\,-2e^{12},\\,\\frac12 e^{13}-\\tfrac{1}{2}e^{23}\\right)$",
>   "(0^2, -2\\cdot 12, \\frac12 13 + \\frac{1}{2}32)", "[0, 0, −2e¹², 1/2·(e¹³ − e²³)]",
>   "(0, 0, −2e12, 1/2 e13 − 1/2 e23)", "(0^{2},2e^2\\wedge e^1,\\frac12(e^1e^3-e^{2}∧e^{3}))",
>   "(0, 0, -2 f_{12}, 1/2 f_1 f_3 + 1/2 f3^f2)", "(0,0*12,-2\\omega^{1,2}+0,1/2ω₁₃-1/2\\omega_{2,3})",
>   "(0,0,(-2)12,(1/2)*13+\\frac{-1}{2}23)", "(0,0,2*-12,e^{13}/2-(23)/2)"],
>   text -> CE(text : ring := Rationals) = A);
12
gap> Last(EncodingOfCDGA(CE("(0^{12}, 12 + e^{1,10} - e^{12} \\wedge e^{3} + e^{2\\,11})"))[2]);
[ [ 3, 1, 12, 1 ], 1, [ 2, 1, 11, 1 ], 1, [ 1, 1, 10, 1 ], 1, [ 1, 1, 2, 1 ], 1 ]
gap> CE("()");
<cohomological CDGA over Integers with no generators>
gap> CE("(0,0,\\frac12 12)", rec(ring := GF(5), names := "a b c"));
<cohomological CDGA over GF(5) with generators a, b, c of degrees 1, 1, 1>

gap> HomologyByWeight(CE("(0,0,12)" : weights := [1, 1, 2]), 2);
[ [ 3, [ 0, 0 ] ] ]

# The affine line, which is not unimodular, and so(3).
gap> Cohomology(CE("(0,3*12)"));
[ [ 0 ], [ 0 ], [ 3 ] ]
gap> Cohomology(CE("(23,31,12)"));
[ [ 0 ], [  ], [  ], [ 0 ] ]

# A semisimple algebra has the cohomology of a product of spheres, one of dimension 2 m + 1 for each exponent m.
gap> simple := {type, rank} -> SimpleLieAlgebra(type, rank, Rationals);;
gap> q := Indeterminate(Rationals);;
gap> T.Check([[simple("A", 1), [1]], [simple("A", 2), [1, 2]], [simple("B", 2), [1, 3]], [simple("G", 2), [1, 5]],
>             [simple("A", 3), [1, 2, 3]], [DirectSumOfAlgebras(simple("A", 1), simple("A", 2)), [1, 1, 2]],
>             [FullMatrixLieAlgebra(Rationals, 3), [0, 1, 2]]],
>   case -> Cohomology(CE(case[1])) = CoefficientsOfUnivariatePolynomial(Product(case[2], m -> 1 + q ^ (2 * m + 1))));
7

# In other characteristics, against GAP's own cochains.
gap> T.Check([SimpleLieAlgebra("A", 2, GF(3)), SimpleLieAlgebra("W", [1], GF(5)), FullMatrixLieAlgebra(GF(2), 2)], function(L)
>   local V;
>   V := LeftAlgebraModule(L, {x, v} -> 0 * v, LeftActingDomain(L) ^ 1);
>   return Cohomology(CE(L), [1, 2]) = List([1, 2], n -> Dimension(Cocycles(V, n)) - Dimension(Coboundaries(V, n)));
> end);
3
gap> Display(CE(simple("A", 1), rec(ring := Integers, names := ["e", "f", "h"])));
e  degree 1  exterior  d = 2*e*h
f  degree 1  exterior  d = -2*f*h
h  degree 1  exterior  d = -e*f
gap> CE(TrivialSubalgebra(simple("A", 1)));
<cohomological CDGA over Rationals with no generators>

# The Jacobi identity is checked over the ground ring.
gap> CE("(0,0,0,12,2*34)");
Error, ChevalleyEilenbergCDGA: the Jacobi identity fails for the basis vectors e1, e2 and e3: d(d(x5)) has the term -2*x1*x2*x3
gap> Cohomology(CE("(0,0,0,12,2*34)" : ring := GF(2)), 1);
4
gap> table := EmptySCTable(4, 0, "antisymmetric");;
gap> SetEntrySCTable(table, 2, 4, [1, 1]); SetEntrySCTable(table, 1, 3, [1, 1]);
gap> CE(AlgebraByStructureConstants(Rationals, table));
Error, ChevalleyEilenbergCDGA: the Jacobi identity fails for the basis vectors e2, e3 and e4: d(d(x1)) has the term -x2*x3*x4

# Other errors.
gap> CE(FullMatrixAlgebra(Rationals, 2));
Error, ChevalleyEilenbergCDGA: <L> is no Lie algebra: the square of its basis vector e1 is not 0
gap> table := EmptySCTable(3, 0);; SetEntrySCTable(table, 1, 2, [1, 3]);
gap> CE(AlgebraByStructureConstants(Rationals, table));
Error, ChevalleyEilenbergCDGA: <L> is no Lie algebra: its basis vectors e1 and e2 do not anticommute
gap> CE(SimpleLieAlgebra("A", 1, GF(9)));
Error, ChevalleyEilenbergCDGA: the field of <L> must be Integers, Rationals, GF(p) or Integers mod m, not GF(3^2)
gap> CE(FreeLieAlgebra(Rationals, 2));
Error, ChevalleyEilenbergCDGA: <L> must have a finite dimension
gap> CE([0, 0, 12]);
Error, ChevalleyEilenbergCDGA: <L> must be a Lie algebra or a string such as "(0,0,12)", not [ 0, 0, 12 ]
gap> CE("(0,0,1/2 12)");
Error, ChevalleyEilenbergCDGA: the coefficient 1/2 is not in Integers; use the option ring := Rationals
gap> CE("(0,0,12)" : weights := [1, 1, 1]);
Error, ChevalleyEilenbergCDGA: d(x3) = x1*x2 must have weight 1, but x1*x2 has weight 2
gap> CE("(0,0,14)");
Error, ChevalleyEilenbergCDGA: at character 6: there is no basis vector 4 in dimension 3
  (0,0,14)
       ^
gap> for text in ["(0,0,212)", "(0,0,12 13)", "(0,0 12)", "(0,0,e^{110})", "(0,0,10)", "(0,0,11)", "(0,12,\\lambda13)", "(0,0,a e^{12})",
>                 "(0,0,\frac12 12)", "(0,0,12", "(0,,12)", "(0,0,1/0 12)", "(0,0,12))", "(0^9999999)", "(0,0,e)", ""] do
>   Print(SplitString(T.Outcome(CE, [text]), "\n")[1]{[32 .. Position(T.Outcome(CE, [text]), '\n') - 1]}, "\n");
> od;
at character 6: a term needs two indices, as in 13, 2*13, e^{13} or e^{1,10}
at character 9: expected +, - or a comma
at character 6: expected +, - or a comma
at character 6: a term needs two indices, as in 13, 2*13, e^{13} or e^{1,10}
at character 6: there is no basis vector 0; they count from 1, and beyond 9 are written as in e^{1,10}
at character 6: the two indices of a term must differ
at character 7: unknown name lambda13; a parameter must be named in the option parameters
at character 6: unknown name a; a parameter must be named in the option parameters
at character 6: unknown name frac12; in a GAP string, a backslash must be doubled
at character 1: a bracket that is not closed
at character 4: expected a term such as 12 or e^{12}
at character 8: division by zero
at character 9: expected the end of the list
at character 2: the dimension is beyond the limit of 1000000
at character 6: expected indices, as in e^{12}
at character 1: expected a term such as 12 or e^{12}

# Tables that list brackets.
gap> CE("[e1,e2] = e3");
Error, ChevalleyEilenbergCDGA: <L> must list only the differentials, as "(0,0,12)" does for de3 = e12; for brackets such as [e1,e2] = e3 use LieAlgebraByStructureConstants

# Arithmetic in a coefficient, as when a number is put for a parameter.
gap> Cohomology(CE("0,0,12,13,14+23,15+24,16+3*25+(1-3)*34") : ring := Rationals);
[ 1, 2, 4, 5, 5, 4, 2, 1 ]
gap> T.Check(["(1-3)*12", "(1-3)12", "(1-3) e^{12}", "(10-12)*12", "(2*(1-2))*12", "(1-5)/2*12", "(1/2-5/2)(12)",
>             "(3-3)*12-2*12", "-(-1+3)*12", "(1+1)*(1-2)*12"],
>            form -> CE(Concatenation("0,0,", form)) = CE("0,0,-2*12"));
10
gap> CE("(1+1)*23,0,0") = CE("2*23,0,0");
true
gap> STOP_TEST("lie");
