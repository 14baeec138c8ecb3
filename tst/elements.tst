gap> START_TEST("elements");
gap> T := CDGATest;;
gap> A := CDGA([1, 1, 2, 2], [0, 0, "a", "b"], rec(names := ["a", "b", "u", "y"], dividedPowers := [4]));;
gap> a := A.a;; b := A.2;; u := A.u;; y := GeneratorsOfCDGA(A)[4];;

# Graded-commutative arithmetic.
gap> [b * a, a * a, u * a - a * u, (a + u) ^ 2, y ^ 3, y ^ [2] * y ^ [3], u ^ 0];
[ -a*b, 0, 0, 2*a*u + u^2, 6*y^[3], 10*y^[5], 1 ]
gap> [2 * a - a * 3, 1 + a, a - 1, 1 - a, -u, Sum([a, a, b]), Product([b, u, a])];
[ -a, a + 1, a - 1, -a + 1, -u, 2*a + b, -a*b*u ]
gap> [a * a = 0, 0 = a, One(A) = 1, a = Zero(A), IsZero(0 * a), a in A, 1 in A, Length(Set([a, b, a]))];
[ true, false, true, false, true, true, false, 2 ]
gap> List([u ^ 3, y ^ [3], a * u, u * y], Differential);
[ 3*a*u^2, b*y^[2], 0, a*y + b*u ]
gap> Differential(A, "u^3");
3*a*u^2
gap> List([a, u * y ^ [2], One(A), Zero(A)], Degree);
[ 1, 6, 0, fail ]
gap> ExtRepOfObj(b * a * y ^ [2] + 3);
[ [  ], 3, [ 1, 1, 2, 1, 4, 2 ], -1 ]
gap> List([-1 .. 2], n -> MonomialsOfCDGA(A, n));
[ [  ], [ 1 ], [ b, a ], [ y, u, a*b ] ]

# Divided powers, in small characteristic too.
gap> G := CDGA([2, 2], [0, 0], rec(ring := GF(5), dividedPowers := [1, 2]));;
gap> G.1 ^ [5] * G.1 ^ [5] = 2 * G.1 ^ [10];
true
gap> [G.1 ^ 5, (G.1 + 2 * G.2) ^ [2], Z(5) * G.1, G.1 / 2];
[ 0, x1^[2] + 2*x1*x2 + 4*x2^[2], 2*x1, 3*x1 ]
gap> G.1 ^ [5 ^ 12] * G.1 ^ [5 ^ 12] = 2 * G.1 ^ [2 * 5 ^ 12];
true

# Integers at each size of word, against GAP's own.
gap> sizes := Concatenation(List([28, 31, 32, 60, 62, 63, 64, 128], k -> [2 ^ k - 1, 2 ^ k, -2 ^ k, -2 ^ k - 1]));;
gap> T.Check(Cartesian(sizes, sizes), p -> ExtRepOfObj((p[1] * u) * (p[2] * u) + p[2] * u) = [[3, 1], p[2], [3, 2], p[1] * p[2]]);
1024
gap> T.Check(Filtered(sizes, IsPosInt), m -> Int(ExtRepOfObj((-3 * CDGA([2], [0], rec(ring := Integers mod m)).1) ^ 101)[2]) = (-3) ^ 101 mod m);
16

# Quotients, with torsion too.
gap> Q := CDGA([2, 2], [0, 0], rec(relations := ["2x1", "x1x2 - x2^2"]));;
gap> [3 * Q.1 = Q.1, Q.1 * Q.2 = Q.2 ^ 2, 2 * Q.2 ^ 2 = 0, 2 * Q.2 = 0, Q.1 ^ 2 = Q.2 ^ 2];
[ true, true, true, false, false ]
gap> MonomialsOfCDGA(Q, 4);
[ x2^2, x1^2 ]

# Variables.
gap> AssignGeneratorVariables(CDGA([1], [0], rec(names := ["cdgaTestGenerator"])));
#I  Assigned the global variables [ cdgaTestGenerator ]
gap> Degree(cdgaTestGenerator);
1
gap> AssignGeneratorVariables(CDGA([1], [0], rec(names := ["E"])));
Error, AssignGeneratorVariables: GAP cannot assign to a variable named E

# Errors.
gap> A.z;
Error, the CDGA has no generator z; the generators are a, b, u, y
gap> A.5;
Error, the CDGA has no generator 5; the generators are a, b, u, y
gap> a + Q.1;
Error, +: the second operand must be an element of <CDGA over Integers with generators a, b, u, y of degrees 1, 1, 2, 2>, not x1
gap> a / 2;
Error, /: the dividend must be divisible by 2 over Integers, not a
gap> Z(3) * a;
Error, *: a scalar must be in Integers, not Z(3)
gap> u ^ -1;
Error, ^: the exponent must be an integer from 0 to the limit of 1000000000, not -1
gap> u ^ (10 ^ 22);
Error, ^: the exponent must be an integer from 0 to the limit of 1000000000, not 10000000000000000000000
gap> u ^ [2];
Error, ^: the base of a divided power must be linear in generators with divided powers, not u
gap> u ^ (10 ^ 9) * u;
Error, *: the exponent 1000000001 is beyond the limit of 1000000000
gap> Degree(a + u);
Error, Degree: <x> must be homogeneous, but has terms of the degrees [ 1, 2 ]
gap> ElementOfCDGA(A, Q.1);
Error, ElementOfCDGA: <x>: the element x1 belongs to another algebra
gap> MonomialsOfCDGA(CDGA([0], [0]), 0);
Error, MonomialsOfCDGA: the generator x1 has degree 0 and is not nilpotent, so the algebra has infinite rank
gap> MonomialsOfCDGA(A, 1 / 2);
Error, MonomialsOfCDGA: <n> must be an integer, not 1/2

# The divided power of a sum, times n!, is the power.
gap> T.Check(Cartesian([[], ["x1 x2 - 3x3^[2]"]], [Integers, Rationals, Integers mod 2 ^ 20], [0, 1, 2, 7]), function(case)
>   local A, s;
>   A := CDGA([2, 2, 2, 2], [0, 0, 0, 0], rec(dividedPowers := [1 .. 4], relations := case[1], ring := case[2]));
>   s := A.1 - 2 * A.2 + 3 * A.3 + A.4;
>   return Factorial(case[3]) * s ^ [case[3]] = s ^ case[3];
> end);
24
gap> [Zero(G) ^ [0], Zero(G) ^ [3]];
[ 1, 0 ]
gap> STOP_TEST("elements");
