# Hopeless tables are refused, and long ones can be interrupted.
Read("tst/system/tools.g");
LoadPackage("io");

Families := T.Cases("families");
Quotient32003 := {k, relations} -> QuotientRingCDGA(
  List([1 .. k], i -> Concatenation("x", String(i))), relations, rec(ring := GF(32003)));
Roos := Quotient32003(6, Families.roos);
Quadrics := {k, count} ->
  Quotient32003(k, OptionsOfCDGA(Families.quadrics(k, count, GF(32003))).relations);
SetUserPreference("CDGA", "MemoryLimit", 10 ^ 9);

SquareZero := Quotient32003(40, List(UnorderedTuples([1 .. 40], 2), m -> [Flat(Collected(m)), 1]));
Perform([{} -> ResidueBettiTable(Roos, 40), {} -> DeviationsOfCDGA(Roos, 1000),
         {} -> FreeModel(Roos, 40), {} -> BarHomology(Roos, 2, 40),
         {} -> IsKoszulThrough(Quadrics(5, 9), 1000)],
function(request) ExpectRefusal("basis elements at once", request); end);
ExpectRefusal("the degrees through 999999",
              {} -> ResidueBettiTable(Quotient32003(5, Families.quartic), 999999));
Perform([{} -> KoszulBettiTable(SquareZero),
         {} -> IsGolodCDGA(Quotient32003(600, List([2 .. 600], i -> [[1, 1, i, 1], 1])))],
function(request) ExpectRefusal("the resolution would need", request); end);
ExpectRefusal("the series may have degrees beyond",
              {} -> HilbertSeriesOfCDGA(Quotient32003(1, ["x1^1000000"])));
Perform([{} -> Quotient32003(4, ["(x1 + x2 + x3 + x4)^100000"]),
         {} -> Roos / "(x1 + x2 + x3 + x4)^100000"],
function(request) ExpectRefusal("a power with exponent 100000", request); end);

ExpectStop("ResidueBettiTable", {} -> ResidueBettiTable(Roos, 9));
R := Quadrics(9, 12);
ExpectStop("KoszulBettiTable", {} -> KoszulBettiTable(R));
for R in [Families.veronese(5, Integers), Families.veronese(3, Rationals) / "x1 x10 + x2 x7 + x3^2"] do
  ExpectStop("KoszulBettiTable", {} -> KoszulBettiTable(R));
  ExpectStop("ResidueBettiTable", {} -> ResidueBettiTable(R, 4));
od;
ExpectStop("FreeModel", {} -> FreeModel(Roos, 6));
R := Quotient32003(5, Families.quartic);
ExpectStop("DeviationsOfCDGA", {} -> DeviationsOfCDGA(R, 5000));
R := Quadrics(14, 16);
ExpectStop("IsGolodCDGA", {} -> IsGolodCDGA(R));
ExpectStop("IsKoszulThrough", {} -> IsKoszulThrough(R, 10));
ExpectStop("HilbertSeriesOfCDGA", {} -> HilbertSeriesOfCDGA(R));
ExpectStop("QuotientRingCDGA", {} -> Quotient32003(4, ["(x1 + x2 + x3 + x4)^200"]));
ExpectStop("/", {} -> Roos / "(x1 + x2 + x3 + x4)^200");

Expect(BarHomology(Roos, [0 .. 5]) = [1, 6, 26, 104, 403, 1543], "GAP carries on");
Print("All is well\n");
