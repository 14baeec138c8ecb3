# Hopeless tables are refused within seconds, and long ones can be interrupted.
Read("tst/system/tools.g");
LoadPackage("io");

Families := T.Cases("families");
Quotient32003 := {k, relations} -> QuotientRingCDGA(
  List([1 .. k], i -> Concatenation("x", String(i))), relations, rec(ring := GF(32003)));
Roos := Quotient32003(6, Families.roos);
Quadrics := {k, count} ->
  Quotient32003(k, OptionsOfCDGA(Families.quadrics(k, count, GF(32003))).relations);
SetUserPreference("CDGA", "MemoryLimit", 10 ^ 9);

Perform([{} -> ResidueBettiTable(Roos, 40), {} -> DeviationsOfCDGA(Roos, 1000),
         {} -> FreeModel(Roos, 40), {} -> BarHomology(Roos, 2, 40),
         {} -> ResidueBettiTable(Quotient32003(5, Families.quartic), 999999),
         {} -> KoszulBettiTable(Quotient32003(40, List(UnorderedTuples([1 .. 40], 2),
                                                     m -> [Flat(Collected(m)), 1])))],
function(request)
  local start;
  start := Runtime();
  ExpectError("limit", request);
  Expect(Runtime() - start < 10000, request, " is refused early");
end);

Perform([{} -> ResidueBettiTable(Roos, 9), {} -> KoszulBettiTable(Quadrics(9, 12)),
         {} -> FreeModel(Roos, 6), {} -> DeviationsOfCDGA(Quotient32003(5, Families.quartic), 5000)],
function(request)
  local inUse, start;
  inUse := CDGA_RESOURCES().memoryInUse;
  start := Seconds();
  SignalLater("INT", IO_getpid(), "0.3");
  ExpectError("user interrupt", request);
  Expect(Seconds() - start < 13 / 10, request, " stops within a second");
  Expect(CDGA_RESOURCES().memoryInUse = inUse, request, " leaks nothing");
end);

Expect(BarHomology(Roos, [0 .. 5]) = [1, 6, 26, 104, 403, 1543], "GAP carries on");
Print("All is well\n");
