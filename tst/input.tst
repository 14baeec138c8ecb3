gap> START_TEST("input");
gap> T := CDGATest;;
gap> A := CDGA([1, 2, 2], [0, 0, 0]);;
gap> clean := ElementOfCDGA(A, [[1, 1, 2, 2], -2, [1, 1, 2, 1, 3, 1], 1]);
-2*x1*x2^2 + x1*x2*x3

# Strings as people type them.
gap> T.Check(["-2x1x2^2+x1x2x3", "x_1 x_2 x_3 - 2 x_{1} x_{2}^{2}", "x1*x2*x3-2*x1*x2**2",
>   "x1\\cdot x2\\cdot x3 - 2\\cdot x_1x_2^2", "x1\cdot x2\cdot x3 - 2x1x2x2", "+x1 (x3 - 2 x2) x2",
>   "\tx1x2x3\r\n - 2x1x2^2\n", "x1·x2⋅x3 − 2x1x2²", "x₁x₂x₃ – 2×x₁x₂²", "𝑥1 𝑥2 (𝑥3 − 2𝑥2)",
>   "x_{1}\\,x_{2}\\left(x_{3}+-2x_{2}\\right)", "(2x1x2x3 - 2^2x2^(2)x1)/2"],
>   text -> ElementOfCDGA(A, text) = clean);
12
gap> ElementOfCDGA(CDGA([1, 1], [0, 0], rec(names := ["x_1", "x_2"])), "x2x_1");
-x_1*x_2
gap> ElementOfCDGA(CDGA(List([1 .. 12], i -> 2), List([1 .. 12], i -> 0)), "x12x1x2¹⁰");
x1*x2^10*x12

# TeX, and what a PDF file makes of it.
gap> G := CDGA([1, 1, 2, 2, 2, 2, 2], [0, 0, 0, 0, 0, 0, 0], rec(ring := Rationals,
>              names := ["alpha", "beta1", "Omega_n'", "phi", "p", "i", "my_name"]));;
gap> T.Check(["-\\frac{1}{2}\\beta_1\\wedge\\alpha", "\\frac12 \\alpha\\beta_{1}", "α∧β₁/2", "\\tfrac 1 2αβ1", "𝛼 ∧ 𝛽_1/2",
>   "$\\dfrac{\\alpha\\land\\beta_1}2$", "\\frac\\alpha{2}~\beta_1", "\\(2\\alpha\\bigl(\\frac1{2}\\bigr)^2\\quad beta1\\)",
>   "\\frac{\\frac{3}{2}}{3}\\mathrm{alpha}\\,\\mathit{beta}_{1}"], text -> ElementOfCDGA(G, text) = G.1 * G.2 / 2);
9
gap> List(["\\Omega_n'^2", "Ω_{n}′", "\\varphi φ ϕ", "\\frac p3i", "\\mathit{my\\_name}^{2}"], text -> ElementOfCDGA(G, text));
[ Omega_n'^2, Omega_n', phi^3, 1/3*p*i, my_name^2 ]
gap> ElementOfCDGA(G, "\\pi");
Error, ElementOfCDGA: <x>: at character 1: unknown name pi; the generators are alpha, beta1, Omega_n', phi, p, i, my_name
  \pi
  ^
gap> ElementOfCDGA(A, "\\frac{1}{2}x1");
Error, ElementOfCDGA: <x>: at character 1: the coefficient 1/2 is not in Integers
  \frac{1}{2}x1
  ^
gap> ElementOfCDGA(A, "\\frac{1}");
Error, ElementOfCDGA: <x>: at character 9: expected an argument of the fraction, in braces
  \frac{1}
          ^
gap> ElementOfCDGA(A, "2\times x1");
Error, ElementOfCDGA: <x>: at character 3: unknown name imes; in a GAP string, a backslash must be doubled
  2 imes x1
    ^

# Other encodings of text.
gap> ElementOfCDGA(A, "\377\3762\000x\0001\000");
2*x1
gap> StartsWith(T.Outcome(ElementOfCDGA, [A, "x2 \226 x3"]), "Error, ElementOfCDGA: <x>: at character 4: a byte that is not UTF-8");
true

# Ambiguities offer their readings. A whole name is never split.
gap> N := CDGA([2, 2, 2], [0, 0, 0], rec(names := ["a", "b", "ab"], dividedPowers := [2]));;
gap> [ElementOfCDGA(N, "ab"), ElementOfCDGA(N, "ba"), ElementOfCDGA(N, "b^{[3]} - b^3")];
[ ab, a*b, -5*b^[3] ]
gap> ElementOfCDGA(N, "2aab");
Error, ElementOfCDGA: <x>: at character 2: aab is ambiguous; write a*a*b or a*ab
  2aab
   ^
gap> ElementOfCDGA(N, "b^(3)");
Error, ElementOfCDGA: <x>: at character 3: b^(3) is ambiguous; write b^[3] for the divided power or b^3 for the ordinary one
  b^(3)
    ^
gap> ElementOfCDGA(N, "b⁽³⁾");
Error, ElementOfCDGA: <x>: at character 2: b^(3) is ambiguous; write b^[3] for the divided power or b^3 for the ordinary one
  b⁽³⁾
   ^
gap> ElementOfCDGA(N, "a^[3]");
Error, ElementOfCDGA: <x>: at character 3: a has no divided powers
  a^[3]
    ^

# Errors point at their place.
gap> CDGA([1, 2], [0, "2*x1 + z"]);
Error, CDGA: d(x2): at character 8: unknown name z; the generators are x1, x2
  2*x1 + z
         ^
gap> ElementOfCDGA(A, "");
Error, ElementOfCDGA: <x>: at character 1: expected a number, a generator or a bracket
  
  ^
gap> ElementOfCDGA(A, "x1 + (x2");
Error, ElementOfCDGA: <x>: at character 6: a bracket that is not closed
  x1 + (x2
       ^
gap> ElementOfCDGA(A, "x1 + x2)");
Error, ElementOfCDGA: <x>: at character 8: a closing bracket without an opening one
  x1 + x2)
         ^
gap> ElementOfCDGA(A, "x2 2");
Error, ElementOfCDGA: <x>: at character 4: expected an operator such as * or ^ before the number
  x2 2
     ^
gap> ElementOfCDGA(A, "x2^-1");
Error, ElementOfCDGA: <x>: at character 4: expected a non-negative integer as the exponent
  x2^-1
     ^
gap> ElementOfCDGA(A, "x2^2^3");
Error, ElementOfCDGA: <x>: at character 5: a power of a power needs brackets
  x2^2^3
      ^
gap> ElementOfCDGA(A, "0.5 x2");
Error, ElementOfCDGA: <x>: at character 2: a decimal point; write a fraction such as 1/2, and * for a product
  0.5 x2
   ^
gap> ElementOfCDGA(A, "x1 % s");
Error, ElementOfCDGA: <x>: at character 4: an unexpected character
  x1 % s
     ^
gap> ElementOfCDGA(A, "x1/0");
Error, ElementOfCDGA: <x>: at character 3: division by zero in Integers
  x1/0
    ^
gap> ElementOfCDGA(A, "x1/x2");
Error, ElementOfCDGA: <x>: at character 3: division by more than a number; no generator or parameter may stand in a denominator
  x1/x2
    ^
gap> ElementOfCDGA(A, "x2^12345678901234567890123");
Error, ElementOfCDGA: <x>: at character 4: the exponent 12345678901234567890123 is beyond the limit of 1000000000
  x2^12345678901234567890123
     ^

# Encodings.
gap> ElementOfCDGA(A, [[2, 1], 1, [1, 2], 5, [2, 1], 2, [1, 0, 3, 1], 1]);
#I  ElementOfCDGA: <x>: x1 has odd degree, so its square is 0
3*x2 + x3
gap> ElementOfCDGA(A, [[2, 1]]);
Error, ElementOfCDGA: <x>: an encoding must have a coefficient after each monomial
gap> ElementOfCDGA(A, [[2], 1]);
Error, ElementOfCDGA: <x>: in the monomial [ 2 ], the last generator has no exponent
gap> ElementOfCDGA(A, [[4, 1], 1]);
Error, ElementOfCDGA: <x>: in the monomial [ 4, 1 ], there is no generator 4
gap> ElementOfCDGA(A, [[2, 1, 1, 1], 1]);
Error, ElementOfCDGA: <x>: in the monomial [ 2, 1, 1, 1 ], the generators must be strictly ascending
gap> ElementOfCDGA(A, [[2, -1], 1]);
Error, ElementOfCDGA: <x>: in the monomial [ 2, -1 ], an exponent is negative
gap> ElementOfCDGA(A, [[2, 2 ^ 64], 1]);
Error, ElementOfCDGA: <x>: in the monomial [ 2, 18446744073709551616 ], the exponent 18446744073709551616 is beyond the limit of 1000000000
gap> ElementOfCDGA(A, [[2, "1"], 1]);
Error, ElementOfCDGA: <x>: a monomial must be a list of integers

# A typed square of an odd generator is 0, with one warning for the call.
gap> O := CDGA([1, 1], [0, 0], rec(names := ["x", "y"], relations := ["x y", "x^2", "y^2"]));
#I  CDGA: relation 2: x has odd degree, so its square is 0
<CDGA over Integers with generators x, y of degrees 1, 1 and 1 relation>
gap> O := CDGA([1, 1, 3], [0, 0, "x y + y y"], rec(names := ["x", "y", "z"]));;
#I  CDGA: d(z): y has odd degree, so its square is 0
gap> List(["xyx", "z(x + z)", "(2y)^3"], text -> ElementOfCDGA(O, text));
#I  ElementOfCDGA: <x>: x has odd degree, so its square is 0
#I  ElementOfCDGA: <x>: z has odd degree, so its square is 0
#I  ElementOfCDGA: <x>: y has odd degree, so its square is 0
[ 0, -x*z, 0 ]
gap> BarWord(BarConstruction(O), ["x", "y + z^2"]);
#I  BarWord: letter 2: z has odd degree, so its square is 0
[x|y]
gap> [O.x ^ 2, O.x * O.x, ElementOfCDGA(O, "x^1 y x^0 + y x")];
[ 0, 0, 0 ]

# Polynomials are read in the order of the ring, whatever the numbers of its indeterminates.
gap> R := PolynomialRing(Integers, [9, 4, 7]);; x := IndeterminatesOfPolynomialRing(R);;
gap> B := CDGA(R, [1, 1, 3], [0, Zero(R), 5 * x[2] * x[1]], rec(names := ["p", "q", "r"]));;
gap> Differential(B.r);
5*p*q
gap> PolynomialsOfCDGA(B, R) = [Zero(R), Zero(R), 5 * x[1] * x[2]];
true
gap> ElementOfCDGA(B, x[3] * x[2] + x[1] ^ 2);
#I  ElementOfCDGA: <x>: p has odd degree, so its square is 0
q*r
gap> ElementOfCDGA(B, Indeterminate(Integers, 5));
Error, ElementOfCDGA: <x>: the indeterminate x_5 is not a generator; the generators are p, q, r, or the indeterminates of <R> in CDGA(<R>, ...)
gap> ElementOfCDGA(B, 1 / x[1]);
Error, ElementOfCDGA: <x> must be a number, a polynomial, a string or an encoding, not x_9^-1
gap> PolynomialsOfCDGA(B, PolynomialRing(GF(3), 3));
Error, PolynomialsOfCDGA: <R> must be a ring over Integers, not PolynomialRing( GF(3), ["x_1", "x_2", "x_3"] )

# A new ring renames no indeterminate, and its polynomials are read back.
gap> mine := IndeterminatesOfPolynomialRing(PolynomialRing(Integers, 20));; before := List(mine, String);;
gap> M := HomologicalModel(CDGA([1, 2, 6], [0, "-2x1", "x1x2^2"]));;
gap> PolynomialsOfCDGA(M);
[ 0, -2*sx1, 8*sx1^3 ]
gap> List(mine, String) = before;
true
gap> ElementOfCDGA(M, PolynomialsOfCDGA(M)[3]);
8*sx1^[3]
gap> T.Check(T.Rings, function(ring)
>   local C;
>   C := T.Algebra(T.Cases("models")[1], ring);
>   return CDGA(PolynomialRingOfCDGA(C), DegreesOfCDGA(C), PolynomialsOfCDGA(C)) = C;
> end);
8
gap> STOP_TEST("input");
