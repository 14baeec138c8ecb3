# Hopeless requests end within seconds, and SIGINT stops a long one within a second.
Read("tst/system/tools.g");
LoadPackage("io");
F := T.Cases("families");

Refused := function(fragment, action)
  local start;
  start := Runtime();
  ExpectError(fragment, action);
  Expect(Runtime() - start < 15000, fragment, " within seconds");
end;

Refused("basis elements", {} -> SullivanModel(F.fourManifold(3, Rationals), 60));
Refused("basis elements", {} -> HomotopyRanks(F.fourManifold(22, Rationals), 12));
Refused("basis elements", {} -> BarHomology(F.fourManifold(5, Integers), 40));
Refused("basis elements", {} -> HomologyAlgebra(F.twoStep(30, 10, Rationals), 20));
Refused("does not close", {} -> SullivanModel(F.braid(3, Rationals), 2));
Refused("does not close", {} -> IsFormalThrough(F.braid(6, Rationals), 2));

Stopped := function(name, action)
  local inUse, start;
  inUse := CDGA_RESOURCES().memoryInUse;
  start := Seconds();
  SignalLater("INT", IO_getpid(), "0.3");
  ExpectError(Concatenation(name, ": user interrupt"), action);
  Expect(Seconds() - start < 13 / 10, name, " stops within a second");
  Expect(CDGA_RESOURCES().memoryInUse = inUse, name, " leaks nothing");
end;

A := F.fourManifold(3, Rationals);
N := F.nil(7, Integers);
Stopped("SullivanModel", {} -> SullivanModel(A, 15));
Stopped("HomologyAlgebra", {} -> HomologyAlgebra(N, 21));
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
