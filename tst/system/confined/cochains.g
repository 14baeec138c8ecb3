# Hopeless requests are refused, and SIGINT stops a long one.
Read("tst/system/tools.g");
LoadPackage("io");
F := T.Cases("families");

ExpectRefusal("basis elements", {} -> SullivanModel(F.fourManifold(3, Rationals), 60));
ExpectRefusal("basis elements", {} -> HomotopyRanks(F.fourManifold(22, Rationals), 12));
ExpectRefusal("basis elements", {} -> BarHomology(F.fourManifold(5, Integers), 40));
ExpectRefusal("basis elements", {} -> HomologyAlgebra(F.twoStep(30, 10, Rationals), 20));
ExpectRefusal("does not close", {} -> SullivanModel(F.braid(3, Rationals), 2));
ExpectRefusal("does not close", {} -> IsFormalThrough(
  CDGA([1, 1, 1, 2], [0, 0, "x4 + x1 x3", "x1 x4"],
       rec(grading := "cohomological", relations := ["x1 x2"])), 1));

A := F.fourManifold(3, Rationals);
B := F.twoStep(16, 6, Rationals);
N := F.nil(7, Integers);
ExpectStop("SullivanModel", {} -> SullivanModel(A, 15));
ExpectStop("HomologyAlgebra", {} -> HomologyAlgebra(N, 21));
ExpectStop("HomotopyRanks", {} -> HomotopyRanks(A, 15));
ExpectStop("BarHomology", {} -> BarHomology(A, 14));
ExpectStop("IsFormalThrough", {} -> IsFormalThrough(B, 9));
Expect(HomotopyRanks(A, [2 .. 7]) = [3, 5, 5, 10, 24, 55], "the model is right afterwards");

M := SullivanModel(F.braid(3, Rationals), 1 : rounds := 2);
H := HomologyAlgebra(N, 2);
file := IO_File(Scratch("cochains"), "w");
IO_Pickle(file, [M, H]);
IO_Close(file);
file := IO_File(Scratch("cochains"), "r");
copy := IO_Unpickle(file);
IO_Close(file);
Expect(copy = [M, H] and DisplayString(copy[1]) = DisplayString(M)
       and HomologyRepresentatives(copy[2]) = HomologyRepresentatives(H), "pickles keep all");
Print("All is well\n");
