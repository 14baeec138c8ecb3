# Groebner bases and weights under Ctrl-C and the memory limit.
Read("tst/system/tools.g");
LoadPackage("io");
families := T.Cases("families");

# The basis is left half made, and must be made again.
A := fail;
for ring in [GF(32003), Rationals, Integers, Integers mod 2 ^ 70] do
  A := families.quadrics(14, 14, ring);
  ExpectStop("Dimension", {} -> Dimension(A));
  ExpectStop("^", {} -> A.1 ^ 14);
  Expect(Length(MonomialsOfCDGA(A, 2)) = 14, "the algebra is whole afterwards");
od;
A := families.quadrics(11, 11, GF(32003));
ExpectStop("Homology", {} -> Homology(A, 22));
Expect(Homology(A, [10, 22]) = [Binomial(11, 5), 1], "the groups are right afterwards");

ExpectError("basis through degree", {} -> Homology(families.quadrics(20, 3, GF(7)), 200));

SetUserPreference("CDGA", "MemoryLimit", 2 * 10 ^ 7);
A := families.quadrics(14, 14, GF(32003));
ExpectError("memory limit", {} -> Homology(A, 28));
Expect(Homology(A, 4) = Binomial(14, 2), "low degrees still fit");
ExpectError("memory limit", {} -> MonomialsOfCDGA(families.squares(40, Integers), 40));
R := QuotientRingCDGA("a, b, c, d, e, f", ["a b - c d", "e f - a c"]);
ExpectError("memory limit", {} -> Homology(R, 0 : weight := 10 ^ 4));
ExpectError("memory limit", {} -> MonomialsOfCDGA(QuotientRingCDGA("a, b", []), 0 : weight := 10 ^ 9));
Print("All is well\n");
