# With little memory: how soon a hopeless request is refused, and how soon SIGINT ends a long one.
# The limit cannot be set from within GAP, so the suite starts another.
if not IsBound(GAPInfo.SystemEnvironment.CDGA_CONFINED) then
  QuitGap(Process(DirectoryCurrent(), Filename(DirectoriesSystemPrograms(), "bash"),
    InputTextNone(), OutputTextUser(), ["-c", Concatenation("ulimit -v 4000000 && CDGA_CONFINED=1 ",
      "etc/gap-script bench/limits.g ^Done bench/tools.g")]));
fi;
LoadPackage("io");

Now := {} -> Float(NanosecondsSinceEpoch()) / 10 ^ 9;

CheckError := function(name, action, cause)
  local outcome;
  outcome := T.Outcome(function() action(); return "no error"; end, []);
  Check(PositionSublist(outcome, cause) <> fail, Concatenation(name, " gives ", outcome));
end;

TimeToRefusal := function(name, cause, action)
  local start;
  start := Now();
  CheckError(name, action, cause);
  return Now() - start;
end;

# A child sends the signal. If it is late, that counts against us.
TimeToStop := function(name, action)
  local parent, due, child;
  parent := IO_getpid();
  due := Now() + 0.5;
  child := IO_fork();
  Check(child <> fail, "fork");
  if child = 0 then
    while Now() < due do
      MicroSleep(1000);
    od;
    IO_kill(parent, IO.SIGINT);
    IO_exit(0);
  fi;
  # An action that ends too early must not leave the signal to the next.
  CheckError(name, function() action(); IO_kill(child, IO.SIGKILL); end, "user interrupt");
  due := Now() - due;
  IO_WaitPid(child, true);
  return due;
end;

worst := rec(refusal := 0., stop := 0.);
Noted := function(kind, seconds)
  worst.(kind) := Maximum(worst.(kind), seconds);
  return Duration(seconds);
end;

Measure := function(name, cause, hopeless, long...)
  Row(name, Noted("refusal", TimeToRefusal(name, cause, hopeless)),
      CDGA_Join(List(long, action -> Noted("stop", TimeToStop(name, action)))));
end;

Row("function", "to the refusal", "from SIGINT to the return");
p := GF(32003);
Variables := k -> List([1 .. k], i -> Concatenation("x", String(i)));
Free := {k, degree} -> CDGA(List([1 .. k], i -> degree), List([1 .. k], i -> 0));
Word := {A, positions} -> Product(GeneratorsOfCDGA(A){positions});
Roos := QuotientRingCDGA(Variables(6), Families.roos, rec(ring := p));
Quadrics := {k, count, more} -> QuotientRingCDGA(Variables(k),
  Concatenation(OptionsOfCDGA(Families.quadrics(k, count, p)).relations, more), rec(ring := p));
memory := "beyond the memory limit";

# Ext algebras and products.
Measure("ExtAlgebra", memory, {} -> ExtAlgebra(Roos, 40), {} -> ExtAlgebra(Roos, 9));
Measure("EilenbergMacLaneRing", "the table of products", {} -> EilenbergMacLaneRing([2], 2, 200),
        {} -> EilenbergMacLaneRing([2], 2, 90));
Measure("HomotopyBracketMatrix", memory, {} -> HomotopyBracketMatrix(Roos, 20, 20),
        {} -> HomotopyBracketMatrix(Roos, 4, 5));
Symmetric := ExtAlgebra(Free(30, 1), 10 ^ 9);
Measure("ExtGroup", memory, {} -> ExtGroup(Symmetric, 10 ^ 9),
        {} -> ExtGroup(Symmetric, [0 .. 400000]));
Measure("ExtBasis", memory, {} -> ExtBasis(Symmetric, 100), {} -> ExtBasis(Symmetric, 12));
Measure("ExtCoordinates", memory, {} -> ExtCoordinates(Symmetric.1 ^ 50),
        {} -> ExtCoordinates(Symmetric.1 ^ 6));
cube := Sum(GeneratorsOfAlgebra(Symmetric)) ^ 3;
fourth := cube * Sum(GeneratorsOfAlgebra(Symmetric));
Measure("products in an Ext algebra", "the product would need", {} -> fourth * fourth,
        {} -> cube * (Sum(GeneratorsOfAlgebra(Symmetric)) ^ 2));
Exterior := ExtAlgebra(Free(3000, 0), 2);
Space := ExtAlgebra(Free(300, 0), 3);
Measure("ExtRelations", "the list of brackets", {} -> ExtRelations(Exterior),
        {} -> ExtRelations(Space));
Dense := e -> CDGA([1, 1, 2, 2, 2 * e + 2],
                   [0, 0, "2 x1", "2 x2", StringFormatted("(x1 + x2) (x3 + x4)^{}", e)]);
Measure("ModelCoproduct", "the coproduct of", {} -> ModelCoproduct(Dense(100)),
        {} -> ModelCoproduct(Dense(45)));
N := Families.twoStep(50, 10, Rationals);
high := List([0, 10, 20], k -> Word(N, k + [1 .. 10]));
N := Families.twoStep(30, 8, Rationals);
Measure("HigherProduct", memory, {} -> HigherProduct(high),
        {} -> HigherProduct(List([1, 3 .. 11], i -> Word(N, [i, i + 1]))));
Measure("TripleMasseyProduct", memory, {} -> CallFuncList(TripleMasseyProduct, high),
        {} -> TripleMasseyProduct(Word(N, [1, 2, 3]), Word(N, [3, 4, 5]), Word(N, [6, 7, 8])));

# Families, and input.
source := RandomSource(IsMersenneTwister, 3);
Family := {n, centre, parameters} -> CDGA(List([1 .. n + centre], i -> 1), Concatenation(
  List([1 .. n], i -> 0), List([1 .. centre], k -> JoinStringsWithSeparator(
    List(Combinations([1 .. n], 2), pair -> StringFormatted("({} + {}) x{} x{}",
      Random(source, parameters), Random(source, 1, 9), pair[1], pair[2])), " + "))),
  rec(grading := "cohomological", parameters := parameters));
large := Family(20, 4, ["t"]);
small := Family(12, 3, ["t"]);
Measure("HomologyJumps", memory, {} -> HomologyJumps(large, 12), {} -> HomologyJumps(small, 7));
Measure("Cohomology of a family", "proof := false",
        {} -> Cohomology(Family(6, 3, ["a", "b", "c", "d", "e", "f", "g", "h"])),
        {} -> Cohomology(Family(15, 4, ["t"]), 9));
Steep := e -> CDGA([1], [StringFormatted("(t + 1)^200 t^{}", e)], rec(parameters := "t"));
Measure("SpecializedCDGA", "more bits", {} -> SpecializedCDGA(Steep(10 ^ 8), 3),
        {} -> SpecializedCDGA(Steep(5 * 10 ^ 6), 3));
R := Quadrics(16, 16, ["x1^3 - x2^2 - x3"]);
Measure("WeightedCDGA", "beyond the limit",
        {} -> WeightedCDGA(QuotientRingCDGA("x, y, z", ["x - y^100000", "y - z^100000"])),
        {} -> WeightedCDGA(R));
A := Families.quadrics(30, 30, p);
Measure("GroebnerBasisOfCDGA", "memory limit", {} -> GroebnerBasisOfCDGA(A),
        {} -> GroebnerBasisOfCDGA(A));
# The complements of 30 disjoint edges leave 2^30 minimal nonfaces.
facets := List([1, 3 .. 59], v -> Difference([1 .. 60], [v, v + 1]));
Perform([StanleyReisnerCDGA, MomentAngleCDGA], function(construction)
  Measure(NameFunction(construction), "beyond the limit", {} -> construction([[1 .. 10 ^ 9]]),
          {} -> construction(facets));
end);

# Modules and tables.
Plane := QuotientRingCDGA(Variables(4), []);
Power := e -> StringFormatted("(x1 + x2 + x3 + x4)^{}", e);
Presented := e -> CDGAModule(Plane, [0], [0], rec(relations := [Concatenation(Power(e), " e1")]));
Measure("CDGAModule", memory, {} -> Presented(10 ^ 5), {} -> Presented(200));
Measure("CokernelModule", memory, {} -> CokernelModule(Plane, [[Power(10 ^ 5)]]),
        {} -> CokernelModule(Plane, [[Power(200)]]));
L := Families.twoStep(40, 10, Integers);
small := Families.nil(8, Integers);
Measure("ChevalleyEilenbergModule, with Cohomology", "limit",
        {} -> Cohomology(ChevalleyEilenbergModule(L, "adjoint"), 25),
        {} -> Cohomology(ChevalleyEilenbergModule(small, "adjoint"), 7));
Measure("DerivationModule, with Cohomology", "limit", {} -> Cohomology(DerivationModule(L), 25),
        {} -> Cohomology(DerivationModule(small), 6));
M := CokernelModule(Roos, [["x1", "x2", "x5"], ["x2", "x3", "x6"]]);
Measure("ResidueModule, with FreeModel", memory, {} -> FreeModel(ResidueModule(Roos), 40),
        {} -> FreeModel(ResidueModule(Roos), 9));
Measure("TorOfModules", memory, {} -> TorOfModules(M, M, 40, rec(weight := 40)),
        {} -> TorOfModules(M, M, 8, rec(weight := 10)));
Measure("ExtOfModules", memory, {} -> ExtOfModules(M, M, 40, rec(weight := -40)),
        {} -> ExtOfModules(M, M, 8, rec(weight := -7)));
Wedge := CDGA([2, 2, 2], [0, 0, 0], rec(grading := "cohomological", ring := GF(2),
  relations := List(UnorderedTuples([1 .. 3], 2), m -> [Flat(Collected(m)), 1])));
Measure("HochschildCohomology", memory, {} -> HochschildCohomology(Wedge, -100),
        {} -> HochschildCohomology(Wedge, -11));
Measure("ResidueBettiTable of a module", memory, {} -> ResidueBettiTable(M, 40),
        {} -> ResidueBettiTable(M, 10));
large := ResidueModule(QuotientRingCDGA(Variables(40), [], rec(ring := Integers mod 4)));
small := CokernelModule(Quadrics(14, 16, []), [["x1"], ["x2"]]);
Measure("KoszulBettiTable of a module", "limit", {} -> KoszulBettiTable(large),
        {} -> KoszulBettiTable(small));
large := Families.veronese(8, p);
small := Quadrics(14, 16, []);
Measure("KoszulBettiTable", "the resolution would need", {} -> KoszulBettiTable(large),
        {} -> KoszulBettiTable(small));

# Jobs.
scratch := DirectoryTemporary();
Prepared := function(name, arguments...)
  CallFuncList(PrepareCDGAJob, Concatenation([Filename(scratch, name)], arguments));
  return Filename(scratch, name);
end;
Measure("PrepareCDGAJob", memory,
        {} -> Prepared("hopeless", Homology, [CDGA([2, 3], [0, "x1"]), 10 ^ 9]),
        {} -> Prepared("long", Cohomology, [Families.nil(14, Integers)]));
large := Prepared("large", Cohomology, [Families.twoStep(22, 8, Integers)]);
small := Prepared("small", Cohomology, [Families.nil(8, Integers)], rec(tasks := 1));
Measure("RunCDGATask", memory, function() RunCDGATask(large, 1); end,
        function() RunCDGATask(small, 1); end);

# These only copy or read, so no request is long, and none is hopeless unless it is wrong.
Measure("CDGAJobResult", "tasks are missing", {} -> CDGAJobResult(small));
Measure("CDGAJobStatus", "there is no job", {} -> CDGAJobStatus(Filename(scratch, "none")));
Measure("CDGAOverRing", "does not map to it", {} -> CDGAOverRing(Roos, Rationals));
Perform([ParametersOfCDGA, AlgebraOfCDGAModule, RelationsOfCDGAModule], function(attribute)
  Measure(NameFunction(attribute), "must be a", {} -> attribute(1));
end);

Row("the worst", Verdict(Concatenation(Duration(worst.refusal), ", of 10 s"), worst.refusal < 10.),
    Verdict(Concatenation(Duration(worst.stop), ", of 1 s"), worst.stop < 1.));
Print("Done\n");
