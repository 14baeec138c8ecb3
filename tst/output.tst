gap> START_TEST("output");
gap> T := CDGATest;;
gap> A := CDGA([1, 2, 2], [0, "-x1/2", 0], rec(ring := Rationals, dividedPowers := [3], relations := ["x3^[2] - 3x2x3", "x1x3"]));;
gap> Print(A, "\n");
CDGA([1, 2, 2], ["0", "-1/2*x1", "0"], rec(names := ["x1", "x2", "x3"], ring := Rationals, dividedPowers := [3], relations := ["-3*x2*x3 + x3^[2]", "x1*x3"]))
gap> T.Check(Cartesian(T.RandomAlgebras(8, 4), T.Rings), function(pair)
>   local A;
>   A := T.WithOptions(pair[1], rec(ring := pair[2]));
>   return ForAll([A, HomologicalModel(A), BarConstruction(A), BarContraction(A)], x -> EvalString(String(x)) = x);
> end);
32
gap> EvalString(String(CDGA([], []))) = CDGA([], []);
true
gap> CDGA([1 .. 20], List([1 .. 20], i -> 0), rec(ring := Integers mod 6));
<CDGA over Integers mod 6 with 20 generators of degrees 1 to 20>

# Tables.
gap> B := CDGA([3, 3, 3, 3, 3, 3, 4, 4, 4, 4], [0, 0, 0, 0, 0, 0, "2x1", "4x2", "4x3", "4x4"]);;
gap> HomologyTable(B, [2, 3]);
H_2 = 0
H_3 = Z^2 + Z/2 + (Z/4)^3
gap> HomologyTable(T.WithOptions(B, rec(ring := GF(2))), 3);
H_3 = GF(2)^6
gap> HomologyTable(CDGA([2, 3], [0, "5x1^2"], rec(grading := "cohomological")), [2, 10]);
H^2  = Z
H^10 = Z/5
gap> STOP_TEST("output");
