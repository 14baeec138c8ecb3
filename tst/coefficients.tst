gap> START_TEST("coefficients");
gap> T := CDGATest;;
gap> T.Check(T.Rings, function(ring)
>   local A, B, x;
>   A := CDGA([1, 2, 2], [0, 0, 0] : ring := ring);
>   B := BarConstruction(A);
>   x := 5 * A.2 ^ 2 - A.3 ^ 2;
>   return ForAll([A, A.1, Zero(A), B, One(B)], y -> Characteristic(y) = Characteristic(ring))
>     and ForAll([A, B], C -> IsIdenticalObj(LeftActingDomain(C), ring))
>     and Coefficients(x) = [-1, 0, 5] * One(ring) and LeadingCoefficient(x) = 5 * One(ring)
>     and LeadingMonomial(x) = A.2 ^ 2 and LeadingCoefficient(Zero(A)) = Zero(ring) and (5 * x) / 5 = x;
> end);
8
gap> A := CDGA([1, 2], [0, 0] : names := "x,y");; x := A.x;; y := A.y;; w := BarWord(BarConstruction(A), [x, y]);;
gap> [GeneratorsOfAlgebra(A), GeneratorsOfAlgebraWithOne(A)];
[ [ 1, x, y ], [ x, y ] ]
gap> GeneratorsOfAlgebra(HomologicalModel(A));
Error, GeneratorsOfAlgebra: <A> has divided powers, so no finite set generates it as an algebra; use GeneratorsOfCDGA
gap> [Coefficients([y, x * y, x], 2 * x - y), Coefficients([x], y), Coefficients([w], 3 * w), Coefficients(y - y), Coefficients(Zero(A))];
[ [ -1, 0, 2 ], fail, [ 3 ], [ 0 ], [  ] ]
gap> [LeadingMonomial(1 - 3 * w), LeadingCoefficient(1 - 3 * w)];
[ [x|y], -3 ]
gap> Coefficients(x + y);
Error, Coefficients: <x> must be homogeneous, unless a list of monomials comes first, not x + y
gap> Coefficients([2 * x], x);
Error, Coefficients: <monomials> must be a list of distinct monomials of the algebra of <x>, not [ 2*x ]
gap> LeadingMonomial(Zero(A));
Error, LeadingMonomial: <x> must not be 0

# Exact division over Z.
gap> [(2 * x) / 2, (4 * x - 6 * y) / -2, (2 * x) / (2 / 3), (6 * w) / 3, Zero(A) / 7];
[ x, -2*x + 3*y, 3*x, 2*[x|y], 0 ]
gap> x / 0;
Error, /: the divisor must be a number other than 0, not 0

# In a quotient, the normal form of a multiple need not have divisible coefficients.
gap> Q := CDGA([2, 2, 1], [0, 0, 0] : relations := ["2x1 - x2", "3x3"]);;
gap> [2 * Q.1, 2 * Q.3 = -Q.3, (2 * Q.1 + Q.3) / 2 = Q.1 - Q.3, Q.2 ^ 2 / 4 = Q.1 ^ 2, Q.3 / -1 = -Q.3];
[ x2, true, true, true, true ]
gap> Q.1 / 2;
Error, /: the dividend must be divisible by 2 over Integers, not x1
gap> (3 * Q.3) / 3;
Error, /: division by 3 is ambiguous, as the algebra has torsion in degree 1
gap> STOP_TEST("coefficients");
