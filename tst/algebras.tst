gap> START_TEST("algebras");
gap> T := CDGATest;;

# The forms of a differential agree.
gap> R := PolynomialRing(Integers, ["a", "b", "c"]);;
gap> A := CDGA(R, [1, 2, 6], [0, -2 * R.1, R.1 * R.2 ^ 2]);
<CDGA over Integers with generators a, b, c of degrees 1, 2, 6>
gap> EncodingOfCDGA(A);
[ [ 1, 2, 6 ], [ [  ], [ [ 1, 1 ], -2 ], [ [ 1, 1, 2, 2 ], 1 ] ] ]
gap> A = CDGA([1, 2, 6], ["0", "-2*x1", "x2*x1*x2"]);
true
gap> A = CDGA(EncodingOfCDGA(A)) and A = CallFuncList(CDGA, EncodingOfCDGA(A));
true
gap> A = CDGA([1, 2, 6], [0, "2*x1", "x1*x2^2"]) or A = T.WithOptions(A, rec(ring := Rationals));
false

# Arguments are copied, and stay mutable.
gap> degrees := [1, 2];; encoding := [[1, 1], 3];; names := [ShallowCopy("u"), "v"];;
gap> B := CDGA(degrees, [0, encoding], rec(names := names));;
gap> degrees[1] := 5;; encoding[2] := 7;; names[1][1] := 'w';; Display(B);
u  degree 1  exterior    d = 0
v  degree 2  polynomial  d = 3*u

# Rings, gradings, degree 0, any order, and no generators.
gap> List(T.Rings, ring -> GroundRingOfCDGA(CDGA([1, 2], [0, "3x1"], rec(ring := ring))) = ring);
[ true, true, true, true, true, true, true, true ]
gap> EncodingOfCDGA(CDGA([1, 2], [0, "x1/2"], rec(ring := GF(5))))[2][2] = [[1, 1], 3 * One(GF(5))];
true
gap> CDGA([3, 2], ["x2^2", 0], rec(grading := "cohomological"));
<cohomological CDGA over Integers with generators x1, x2 of degrees 3, 2>
gap> CDGA([1, 0], ["(1 + x2)^3 - 1", 0]) = CDGA([1, 0], ["x2^3 + 3x2^2 + 3x2", 0]);
true
gap> List(["x,y", "x, y", "x y"], names -> NamesOfCDGA(CDGA([1, 1], [0, 0], rec(names := names))));
[ [ "x", "y" ], [ "x", "y" ], [ "x", "y" ] ]
gap> CDGA([], []);
<CDGA over Integers with no generators>

# d^2 is tested in the ground ring, and in the quotient.
gap> CDGA([1, 2, 3], [0, "2x1", "3x2"]);
Error, CDGA: d^2 must be 0, but d(d(x3)) = 6*x1
gap> IsCDGA(CDGA([1, 2, 3], [0, "2x1", "3x2"], rec(ring := Integers mod 6)));
true
gap> CDGA([1, 2, 3], [0, "2x1", "3x2"], rec(relations := ["6x1"]));
<CDGA over Integers with generators x1, x2, x3 of degrees 1, 2, 3 and 1 relation>
gap> CDGA([2, 2], [0, 0], rec(relations := ["x1", "x2"])) = CDGA([2, 2], [0, 0], rec(relations := ["x1 + x2", "x2"]));
true
gap> CDGA([2], [0], rec(relations := ["2x1"])) = CDGA([2], [0], rec(relations := ["4x1"]));
false

# Wrong mathematics.
gap> CDGA([1, 4], [0, "x1"]);
Error, CDGA: d(x2) = x1 must have degree 3, but x1 has degree 1
gap> CDGA([2, 3], [0, "x1^2"]);
Error, CDGA: d(x2) = x1^2 must have degree 2, but x1^2 has degree 4; the input would be right with the option grading := "cohomological"
gap> CDGA([1, 2], [0, "x1"], rec(grading := "cohomological"));
Error, CDGA: d(x2) = x1 must have degree 3, but x1 has degree 1; the input would be right with the option grading := "homological"
gap> CDGA([0, 1], [0, "x1"], rec(grading := "cohomological"));
Error, CDGA: d(x2) = x1 must have degree 2, but x1 has degree 0; the input would be right with the option grading := "homological"
gap> CDGA([1, 2], [0, "x1/2"]);
Error, CDGA: d(x2): at character 3: the coefficient 1/2 is not in Integers
  x1/2
    ^
gap> CDGA([1, 2], [0, [[1, 1], 1 / 2]], rec(ring := Integers mod 4));
Error, CDGA: d(x2): the coefficient 1/2 is not in Integers mod 4
gap> CDGA([1, 2], [0, [[1, 1], Z(3)]], rec(ring := GF(5)));
Error, CDGA: d(x2): a coefficient must be in GF(5), not Z(3)
gap> CDGA([1, 2], [0, [[1, 1], E(3)]]);
Error, CDGA: d(x2): a coefficient must be in Integers, not E(3)
gap> CDGA([1, 2], [0, "x1"], rec(relations := ["x2^2"]));
Error, CDGA: d must preserve the ideal of the relations, but d(x2^2) = 2*x1*x2 is not in it
gap> CDGA([1, 2], [0, 0], rec(relations := ["x1 + x2"]));
Error, CDGA: the relation x1 + x2 is not homogeneous: x1 has degree 1, but x2 has degree 2

# Wrong arguments.
gap> CDGA([1]);
Error, CDGA: usage: CDGA([<R>, ]<degrees>, <differentials>[, <options>])
gap> CDGA(1, [0]);
Error, CDGA: <degrees> must be a list, not 1
gap> CDGA([1, 2], [0]);
Error, CDGA: <differentials> must have one entry for each of the 2 degrees, but has 1
gap> CDGA([1, , 2], [0, 0, 0]);
Error, CDGA: <degrees> must be a list without holes, not [ 1,, 2 ]
gap> CDGA([-1], [0]);
Error, CDGA: the degree of x1 must be an integer from 0 to the limit of 1000000000, not -1
gap> CDGA([2 ^ 64], [0]);
Error, CDGA: the degree of x1 must be an integer from 0 to the limit of 1000000000, not 18446744073709551616
gap> CDGA([1], [true]);
Error, CDGA: d(x1) must be a number, a polynomial, a string or an encoding, not true
gap> CDGA([1], [0], 3);
Error, CDGA: <options> must be a record, not 3
gap> CDGA([1], [0], rec(rings := Integers));
Error, CDGA: unknown option rings; the options are dividedPowers, grading, names, parameters, relations, ring, validAt, validNext, validThrough, validWeight, weights
gap> CDGA([1], [0], rec(ring := GF(4)));
Error, CDGA: the option ring must be Integers, Rationals, GF(p) or Integers mod m, not GF(2^2)
gap> CDGA([1], [0], rec(ring := Integers mod 1));
Error, CDGA: the option ring must be Integers, Rationals, GF(p) or Integers mod m, not (Integers mod 1)
gap> CDGA([1], [0], rec(grading := "even"));
Error, CDGA: the option grading must be "homological" or "cohomological", not "even"
gap> CDGA([1], [0], rec(dividedPowers := [1]));
Error, CDGA: x1 has the odd degree 1, so it cannot have divided powers
gap> CDGA([2], [0], rec(dividedPowers := [2]));
Error, CDGA: an entry of the option dividedPowers must be the position of a generator, not 2
gap> CDGA([2], [0], rec(relations := 2));
Error, CDGA: the option relations must be a list, not 2
gap> CDGA([1, 1], [0, 0], rec(names := "xy"));
Error, CDGA: the option names must have one entry for each of the 2 degrees, but has 1
gap> CDGA([1, 1], [0, 0], rec(names := ["a", "a"]));
Error, CDGA: the name a is given to more than one generator
gap> CDGA([1], [0], rec(names := ["a\"<b>"]));
Error, CDGA: the name of a generator must be an ASCII letter and at most 254 letters, digits, _ and ', not "a\"<b>"
gap> CDGA(R, [1], [0]);
Error, CDGA: <R> must have an indeterminate for each of the 1 generators, but has 3
gap> CDGA(Rationals, [1], [0]);
Error, CDGA: <R> must be a polynomial ring (the ground ring is the option ring), not Rationals
gap> EncodingOfCDGA(R.1);
Error, EncodingOfCDGA: <A> must be a CDGA, not a
gap> STOP_TEST("algebras");
