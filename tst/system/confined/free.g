# The growth of free models is foreseen, and SIGINT stops a long one.
Read("tst/system/tools.g");
LoadPackage("io");

Wedge := {degrees, options} -> CDGA(degrees, [0, 0], options) / ["x1^2", "x1 x2", "x2^2"];
A := Wedge([2, 2], rec());
Roos := QuotientRingCDGA("x1, x2, x3, x4, x5, x6", T.Cases("families").roos, rec(ring := GF(32003)));

ExpectRefusal("basis elements", {} -> FreeModel(A, 1000));
ExpectRefusal("basis elements", {} -> BarHomology(A, 100));
ExpectRefusal("basis elements", {} -> FreeModel(Wedge([0, 2], rec(weights := [1, 1])), 100));
ExpectRefusal("basis elements", {} -> BarHomology(Roos, 30 : weight := 40));
ExpectRefusal("iterated model", {} -> EilenbergMacLaneCohomology([2], 20, 3000));

ExpectStop("BarHomology", {} -> BarHomology(A, 55));
ExpectStop("EilenbergMacLaneCohomology", {} -> EilenbergMacLaneCohomology([2], 20, 200));
Expect(BarHomology(A, 15 : collected) = [[0, 32]], "GAP carries on");
Print("All is well\n");
