# The objects that the stored samples of format 2 hold.
local R, H;
R := QuotientRingCDGA(["x", "y"], ["x^3 - 2 y^2"], rec(weights := [2, 3], ring := Integers mod 4));
H := CDGA([1, 1, 1], [0, 0, "3 x1 x2"], rec(grading := "cohomological", relations := ["x1 x2 x3"],
                                            weights := [[1, 0], [0, -1], [1, -1]]));
return [R, H, R.x ^ 4, CDGA([], [], rec(weights := []))];
