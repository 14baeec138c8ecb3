return [
CDGA([2, 2], ["0", "0"], rec(names := ["x1", "x2"], ring := Integers mod 1180591620717411303424, dividedPowers := [2], relations := ["2*x1 + 1180591620717411303423*x2"])),
CDGA([2, 3], ["0", "1/3*x1^2"], rec(names := ["x1", "x2"], ring := Rationals, grading := "cohomological")),
CDGA([2, 3, 7], ["0", "-2*sa", "8*sa^[3]"], rec(names := ["sa", "sb", "sc"], dividedPowers := [1])),
CDGA([2, 3], ["0", "-2*sa_u0"], rec(names := ["sa_u0", "sb"], validThrough := 3, validAt := 3))];
