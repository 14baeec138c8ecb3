# The objects that the stored samples of format 3 hold.
local cochains, P, R;
cochains := rec(grading := "cohomological");
P := CDGA([2, 2], [0, 0], cochains) / ["x1^2", "x2^3"];
R := QuotientRingCDGA("x, y", ["x y"], rec(weights := [[1, 0], [0, 1]]));
return [SullivanModel(HomologyAlgebra(P, 5), 5), SullivanModel(CDGA([3], [0], cochains), 4),
        HomologyAlgebra(R, 0, rec(weight := [2, 1]))];
