# The objects that the stored samples hold.
local A, M;
A := CDGA([1, 2, 6], [0, "-2a", "a b^2"], rec(names := ["a", "b", "c"]));
M := HomologicalModel(A);
return [
  CDGA([2, 2], [0, 0], rec(ring := Integers mod 2 ^ 70, dividedPowers := [2], relations := ["2x1 - x2"])),
  CDGA([2, 3], [0, "x1^2/3"], rec(ring := Rationals, grading := "cohomological")),
  M,
  FreeModel(M, 3, 3),
  M.1 ^ [2] * M.2 - 2 ^ 80 * M.3,
  BarWord(BarConstruction(A), ["a", "a b + c"]),
  BarContraction(A)];
