# Saves homomorphisms in a workspace, for saved-maps.g.
Read("tst/system/tools.g");
G := CDGA([2], [0], rec(dividedPowers := [1]));
G3 := TensorProduct(G, G, G);
diagonal := CDGAHomomorphism(G, G3, [Sum(GeneratorsOfCDGA(G3))]);
f := IdentityMapping(G3);
Expect(SaveWorkspace(Scratch("maps")), "the workspace is saved");
Print("All is well\n");
