return [
CDGA([2, 2, 3], ["0", "0", "g2_1^2"], rec(names := ["g2_1", "g2_2", "g3_1"], grading := "cohomological", validThrough := 5, validNext := false)),
CDGA([3], ["0"], rec(names := ["g3_1"], grading := "cohomological", validThrough := 4, validNext := true)),
CDGA([0, 0], ["0", "0"], rec(names := ["h0_1", "h0_2"], weights := [[0, 1], [1, 0]], relations := ["h0_1*h0_2"], validThrough := 0, validWeight := [2, 1]))];
