# Hopeless requests are refused, and SIGINT stops a long one.
Read("tst/system/tools.g");
LoadPackage("io");
flags := T.Cases("families").flags;

G := CDGA([2], [0], rec(dividedPowers := [1]));
G3 := TensorProduct(G, G, G);
diagonal := CDGAHomomorphism(G, G3, [Sum(GeneratorsOfCDGA(G3))]);
PowerIdentity := n -> IdentityMapping(CDGA([2, 2 * n + 1], [0, [[1, n], 1]]));

ExpectRefusal("memory limit", {} -> HochschildHomology(flags(6, Integers), 2000));
Perform(["homological", "cohomological"], function(grading)
  ExpectRefusal("basis elements", {} -> HochschildHomology(
    CDGA([2, 2], [0, 0], rec(grading := grading, relations := ["x1^2", "x1 x2", "x2^2"])), 300));
end);
ExpectRefusal("memory limit", {} -> HochschildHomology(G, 10 ^ 8));
ExpectRefusal("memory limit", {} -> TwoSidedModel(PowerIdentity(4 * 10 ^ 8), PowerIdentity(4 * 10 ^ 8)));
ExpectRefusal("memory limit", {} -> (G.1 ^ [10 ^ 6]) ^ diagonal);
Steep := CDGA([1, 2, 9 * 10 ^ 8], [0, "3x1", "x1 x2^449999999"]);
ExpectRefusal("memory limit", {} -> HochschildModel(Steep));
ExpectRefusal("memory limit", {} -> FibreModel(IdentityMapping(Steep)));

f := PowerIdentity(10 ^ 6);
A := flags(6, Integers);
ExpectStop("HochschildHomology", {} -> HochschildHomology(A, [0 .. 30]));
ExpectStop("TwoSidedModel", {} -> TwoSidedModel(f, f));
g := IdentityMapping(CDGA([1, 2, 20002], [0, "3x1", "x1 x2^10000"]));
ExpectStop("HochschildModel", {} -> HochschildModel(Source(g)));
ExpectStop("FibreModel", {} -> FibreModel(g));
ExpectStop("Image", {} -> (G.1 ^ [2000]) ^ diagonal);

Print("All is well\n");
