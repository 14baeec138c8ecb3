return [
  CDGA([0, 0], ["0", "0"], rec(names := ["x", "y"], ring := Integers mod 4, weights := [2, 3], relations := ["x^3 + 2*y^2"])),
  CDGA([1, 1, 1], ["0", "0", "3*x1*x2"], rec(names := ["x1", "x2", "x3"], grading := "cohomological", weights := [[1, 0], [0, -1], [1, -1]], relations := ["x1*x2*x3"])),
  CDGA([], [], rec(names := [], weights := []))];
