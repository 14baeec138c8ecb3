# Hopeless questions about modules are refused, and long ones can be interrupted.
Read("tst/system/tools.g");
LoadPackage("io");
SetUserPreference("CDGA", "MemoryLimit", 10 ^ 9);

Families := T.Cases("families");
Variables := k -> List([1 .. k], i -> Concatenation("x", String(i)));
Roos := QuotientRingCDGA(Variables(6), Families.roos, rec(ring := GF(32003)));
M := CokernelModule(Roos, [["x1", "x2", "x5"], ["x2", "x3", "x6"]]);
k := ResidueModule(Roos);
Wedge := CDGA([2, 2, 2], [0, 0, 0], rec(grading := "cohomological", ring := GF(2),
  relations := List(UnorderedTuples([1 .. 3], 2), m -> [Flat(Collected(m)), 1])));
Polynomials := QuotientRingCDGA(Variables(40), [], rec(ring := Integers mod 4));
Line := CokernelModule(Polynomials, [["x1"]]);
Heisenberg := ResidueModule(ChevalleyEilenbergCDGA("(0,0,12)", rec(weights := [1, 1, 2])));
Circle := CDGA([2], [0], rec(ring := Rationals));
Divided := CDGA([2, 2, 2], [0, 0, 0], rec(dividedPowers := [1, 2, 3]));
Torus := grading -> ResidueModule(CDGA([2, 2, 2], [0, 0, 0], rec(grading := grading)));
Zeros := ListWithIdenticalEntries(6000, 0);

Perform([{} -> ResidueBettiTable(M, 40), {} -> FreeModel(M, 40),
         {} -> TorOfModules(M, M, 40, rec(weight := 40)), {} -> ExtOfModules(M, k, 10 ^ 9),
         {} -> TorOfModules(ResidueModule(Wedge), ResidueModule(Wedge), 100),
         {} -> TorOfModules(ResidueModule(Circle), ResidueModule(Circle), 10 ^ 9),
         {} -> TorOfModules(Heisenberg, Heisenberg, 0, rec(weight := 10 ^ 5)),
         {} -> HochschildCohomology(Wedge, -100), {} -> KoszulBettiTable(Line),
         {} -> Dimension(CokernelModule(QuotientRingCDGA("x, y, z", []), [["x^999", "y^999", "z^999"]])),
         {} -> Homology(Line, 0, rec(weight := 30)),
         {} -> Cohomology(ChevalleyEilenbergModule(Families.twoStep(40, 10, Integers), "adjoint"), 25),
         {} -> Cohomology(DerivationModule(Families.twoStep(40, 10, Integers)), 25),
         {} -> ResidueBettiTable(CokernelModule(QuotientRingCDGA(Variables(6), Families.roos),
                                                [["x1", "2 x2", "x5"], ["x2", "x3", "x6"]]), 1000),
         {} -> FreeModel(Torus("homological"), 10 ^ 4),
         {} -> FreeModel(ResidueModule(QuotientRingCDGA("x, y, z", "x^2 + 2x, y^2 + 2y, z^2 + 2z")),
                         10 ^ 9),
         {} -> FreeModel(Torus("cohomological"), 10 ^ 4),
         {} -> TorOfModules(ResidueModule(Divided), ResidueModule(Divided), 10 ^ 5),
         {} -> Homology(CDGAModule(Divided, [0], [0]) / "x1 e1", 10 ^ 6),
         {} -> KoszulBettiTable(CokernelModule(
           QuotientRingCDGA(Variables(20), [], rec(ring := Integers mod 4)), [["x1^9", "x2^9"]])),
         {} -> CDGAModule(Circle, Zeros, Zeros,
                          rec(relations := List([1 .. 6000], j -> [[1, 1, 1 + j, 1], 1]))),
         {} -> CokernelModule(QuotientRingCDGA("a..f", []), [["(a + b + c + d + e + f)^999"]]),
         {} -> MonomialsOfCDGA(Line, 0, rec(weight := 30)),
         {} -> HomologyGenerators(CDGAModule(Divided, [0], [0]), 10 ^ 6)],
function(request) ExpectRefusal("limit", request); end);

# A job that is too large is refused when it is prepared, or else by its task.
Perform([[Homology, [BarConstruction(Divided), 200]],
         [HomologyByWeight, [Line, 0, rec(weight := 30)]],
         [Cohomology, [DerivationModule(Families.twoStep(40, 10, Integers)), 25]],
         [BarHomology, [Roos, 60]], [HochschildHomology, [Families.quadrics(6, 9, GF(7)), 100]]],
function(order)
  local job;
  job := Scratch(Concatenation("hopeless-", NameFunction(order[1])));
  ExpectRefusal("basis", function()
    PrepareCDGAJob(job, order[1], order[2]);
    RunCDGATask(job, 1);
  end);
end);

Adjoint := ChevalleyEilenbergModule(Families.nil(7, Integers), "adjoint");
ExpectStop("Cohomology", {} -> Cohomology(Adjoint));
ExpectStop("HomologyGenerators", {} -> HomologyGenerators(Adjoint, 10));
ExpectStop("FreeModel", {} -> FreeModel(M, 7));
ExpectStop("TorOfModules", {} -> TorOfModules(M, M, 7, rec(weight := 9)));
ExpectStop("ExtOfModules", {} -> ExtOfModules(k, M, 7, rec(weight := -6)));
ExpectStop("ResidueBettiTable", {} -> ResidueBettiTable(M, 8));
ExpectStop("HochschildCohomology", {} -> HochschildCohomology(Wedge, -8));
Quadrics := QuotientRingCDGA(Variables(9),
  OptionsOfCDGA(Families.quadrics(9, 12, GF(32003))).relations, rec(ring := GF(32003)));
C := CokernelModule(Quadrics, [["x1"], ["x2"]]);
ExpectStop("KoszulBettiTable", {} -> KoszulBettiTable(C));
ExpectStop("CDGAModule", {} -> CDGAModule(Polynomials, [0], [0],
                                          rec(relations := ["(x1 + x2 + x3 + x4)^99 e1"])));
ExpectStop("CokernelModule", {} -> CokernelModule(Polynomials, [["(x1 + x2 + x3 + x4)^99"]]));
Large := Families.twoStep(40, 10, Integers);
ExpectStop("ChevalleyEilenbergModule", {} -> ChevalleyEilenbergModule(Large, "adjoint"));
ExpectStop("DerivationModule", {} -> DerivationModule(CDGAOverRing(Large, GF(3))));
ExpectStop("PrepareCDGAJob", {} -> PrepareCDGAJob(Scratch("stopped"), Cohomology,
                                                  [Families.nil(8, Integers)]));
PrepareCDGAJob(Scratch("long"), Cohomology, [Families.nil(8, Integers)], rec(tasks := 1));
ExpectStop("RunCDGATask", function() RunCDGATask(Scratch("long"), 1); end);

Expect(TorOfModules(k, k, [0 .. 5]) = [1, 6, 26, 104, 403, 1543], "GAP carries on");
Print("All is well\n");
