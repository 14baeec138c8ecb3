# Under ulimit -v 4000000, and with the default preferences.
Read("tst/system/tools.g");

Expect(UserPreference("CDGA", "MemoryLimit") < 2 * 10 ^ 9,
       "the default limit respects the process's");
W := HomologicalModel(T.Algebra(Wide));
P := CDGA([2, 2, 2], [0, 0, 0]);
ExpectError("memory limit", {} -> Homology(W, 5000));
ExpectError("digits",
            {} -> HomologicalModel(CDGA([1, 2, 9 * 10 ^ 8], [0, "3x1", "x1 x2^449999999"])));
for ring in [Integers, Rationals, GF(1000003)] do
  ExpectError("memory limit",
              {} -> ElementOfCDGA(T.WithOptions(P, rec(ring := ring)), "(x1+x2+x3)^1000000"));
od;
ExpectError("limit of 1000000000", {} -> ElementOfCDGA(P, "x1^12345678901234567890123"));
ExpectError("nested", {} -> ElementOfCDGA(P, Concatenation(
  ListWithIdenticalEntries(10 ^ 6, '('), "x1", ListWithIdenticalEntries(10 ^ 6, ')'))));

# This one cannot be foreseen, and runs into the limit.
c := BarContraction(CDGA([1, 1, 2], [0, 0, "x1 + x2"]));
ExpectError("memory limit",
            {} -> ContractionHomotopy(c, BarWord(Source(c), List([1 .. 7], i -> "x3^4"))));

Expect(Homology(W, 24 : collected) = Wide.groups[1][2], "GAP carries on");
Print("All is well\n");
