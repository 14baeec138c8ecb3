# Hopeless requests end within seconds, and SIGINT stops a long one within a second.
Read("tst/system/tools.g");
LoadPackage("io");
SetUserPreference("CDGA", "MemoryLimit", 4 * 10 ^ 9);
flags := T.Cases("families").flags;

G := CDGA([2], [0], rec(dividedPowers := [1]));
G3 := TensorProduct(G, G, G);
diagonal := CDGAHomomorphism(G, G3, [Sum(GeneratorsOfCDGA(G3))]);
PowerIdentity := n -> IdentityMapping(CDGA([2, 2 * n + 1], [0, [[1, n], 1]]));

start := Runtime();
ExpectError("memory limit", {} -> HochschildHomology(flags(6, Integers), 2000));
Perform(["homological", "cohomological"], function(grading)
  ExpectError("basis elements", {} -> HochschildHomology(
    CDGA([2, 2], [0, 0], rec(grading := grading, relations := ["x1^2", "x1 x2", "x2^2"])), 300));
end);
ExpectError("memory limit", {} -> HochschildHomology(G, 10 ^ 8));
ExpectError("memory limit", {} -> TwoSidedModel(PowerIdentity(4 * 10 ^ 8), PowerIdentity(4 * 10 ^ 8)));
ExpectError("memory limit", {} -> (G.1 ^ [10 ^ 6]) ^ diagonal);
Expect(Runtime() - start < 20000, "they are refused within seconds");

f := PowerIdentity(10 ^ 6);
Perform([["HochschildHomology", {} -> HochschildHomology(flags(6, Integers), [0 .. 30])],
         ["TwoSidedModel", {} -> TwoSidedModel(f, f)],
         ["Image", {} -> (G.1 ^ [2000]) ^ diagonal]], function(case)
  local inUse, start;
  inUse := CDGA_RESOURCES().memoryInUse;
  start := Seconds();
  SignalLater("INT", IO_getpid(), "0.3");
  ExpectError(Concatenation(case[1], ": user interrupt"), case[2]);
  Expect(Seconds() - start < 13 / 10, case[1], " stops within a second");
  Expect(CDGA_RESOURCES().memoryInUse = inUse, case[1], " leaks nothing");
end);

Expect(SaveWorkspace(Scratch("maps")), "the workspace is saved");
Print("All is well\n");
