return [
CDGAHomomorphism(CDGA([2], ["0"], rec(names := ["x1"], grading := "cohomological", relations := ["x1^3"])), CDGA([2], ["0"], rec(names := ["x1"], grading := "cohomological", relations := ["x1^3"])), ["-2*x1"]),
CDGA([2, 5], ["0", "g2_1^3"], rec(names := ["g2_1", "g5_1"], grading := "cohomological", validThrough := 6)),
CDGA([1, 1], ["0", "0"], rec(names := ["g1_1", "g1_2"], ring := GF(2), grading := "cohomological", validThrough := 0)),
CDGA([2], ["0"], rec(names := ["h2_1"], grading := "cohomological", relations := ["h2_1^3"], validThrough := 6))];
