# The objects that are stored in modules-printed-1.g and modules-pickle-1.
local A, R, M, C, F;
A := CDGA([1, 2], [0, "2 x1"], rec(ring := Integers mod 12));
R := QuotientRingCDGA("x, y", ["x^2", "y^2"], rec(ring := Rationals));
M := CDGAModule(A, [-1, 1], [0, "3 x1 u"], rec(names := ["u", "v"], relations := ["x1 x2 u"]));
C := CokernelModule(R, [["x"], ["1/2 x y"]]);
F := CDGAModule(R, [0, 1], [0, "x e1"], rec(weights := false, validThrough := 0));
return [M, C, F, ResidueModule(CDGA([2], [0], rec(dividedPowers := [1]))), A.2 * M.u + M.v];
