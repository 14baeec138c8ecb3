# Lie algebras with coefficients beside GAP's own cochains, and modules over rings beside Macaulay2.
# Each of our runs starts from a new algebra. A peer runs once for each row.

Row("Lie algebra", "CDGA", "peer", "ratio");

# GAP's cochains need a module, so the algebra acts on a copy of itself.
Nil5 := Families.nil(5, Rationals);
Brackets := EmptySCTable(10, 0, "antisymmetric");
for k in [1 .. 10] do
  for term in CDGA_Pairs(EncodingOfCDGA(Nil5)[2][k]) do
    SetEntrySCTable(Brackets, term[1][1], term[1][3], [-term[2], k]);
  od;
od;
Lie := LieAlgebraByStructureConstants(Rationals, Brackets);
Start := NanosecondsSinceEpoch();
Adjoint := AdjointModule(Lie);
Expected := Dimension(Cocycles(Adjoint, 3)) - Dimension(Coboundaries(Adjoint, 3));
Seconds := Float(NanosecondsSinceEpoch() - Start) / 10 ^ 9;
Against("H^3 of nil(5), adjoint, beside Cocycles", TimeChecked("nil(5)",
  {} -> Cohomology(ChevalleyEilenbergModule(Fresh(Nil5), "adjoint"), 3), Expected), Seconds, 1000);

# The coadjoint groups are dual to the adjoint ones. The centre has rank 1, and the coadjoint
# invariants have that of the abelianization.
Nil7 := Families.nil(7, Integers);
Trivial := Timed({} -> Cohomology(Fresh(Nil7), rec(collected := true)));
Check(T.FitsNil(7, Trivial.result), "nil(7)");
Run := Timed({} -> Cohomology(ChevalleyEilenbergModule(Fresh(Nil7), "adjoint"), rec(collected := true)));
Dual := Homology(ChevalleyEilenbergModule(Nil7, "coadjoint"), rec(collected := true));
Check(Run.result = Reversed(Dual) and Run.result[1] = [[0, 1]] and Dual[1] = [[0, 6]],
      "nil(7), adjoint");
AtMost("nil(7) over Z, adjoint, beside trivial coefficients", Run.seconds, Trivial.seconds, 60);

Print("\n");
Row("module", "CDGA", "Macaulay2", "ratio");

Variables := k -> List([1 .. k], i -> Concatenation("x", String(i)));
RingOf := {k, relations, field} -> QuotientRingCDGA(Variables(k), relations, rec(ring := field));
Prime := GF(32003);
Seeded := RandomSource(IsMersenneTwister, 20);

# A matrix of forms in k variables, with so many terms each, and a weight for each column.
RandomForms := {k, rows, weights, terms} -> List([1 .. rows], i -> List(weights, w -> Joined(
  List([1 .. terms], t -> Joined(Concatenation([Random(Seeded, 1, 7)],
                                 List([1 .. w], f -> Random(Seeded, Variables(k)))), "*")), "+")));
Powers := {k, e} -> List(Variables(k), x -> StringFormatted("{}^{}", x, e));
Generic := {rows, columns} -> List([0 .. rows - 1], i -> Variables(rows * columns){i * columns + [1 .. columns]});

InMacaulay := function(M, matrix)
  return StringFormatted("coker map(R^{{{}}}, , {{{}}})", Joined(-WeightsOfCDGA(M), ","),
    Joined(List(matrix, row -> Concatenation("{", Joined(List(row, x -> StringFormatted("({})*1_R", x)), ","), "}")), ","));
end;

TableScript := "flatten sort apply(pairs betti result, (k, n) -> toList(k#0, k#2, n))";

# For each question, our function of two modules and a degree, the peer's call, and its answer.
Questions := rec(
  koszul := [{M, N, n} -> Flat(KoszulBettiTable(M)),
             "res pushForward(map(R, S), M)", TableScript],
  table := [{M, N, n} -> Flat(ResidueBettiTable(M, n)), "res(M, LengthLimit => n)", TableScript],
  resolution := [function(M, N, n)
                   M := FreeModel(M, n - 1);
                   return Flat(Collected(TransposedMat([DegreesOfCDGA(M), WeightsOfCDGA(M)])));
                 end, "res(M, LengthLimit => n)", TableScript],
  tor := [{M, N, n} -> [TorOfModules(M, N, n)], "numcols basis Tor_n(M, N)", "{result}"],
  ext := [{M, N, n} -> [ExtOfModules(M, N, n)], "numcols basis Ext^n(M, N)", "{result}"]);

Ratios := [];

ModuleRow := function(name, R, m, n, question, degree, target)
  local copies, run, field, script, peer;
  question := Questions.(question);
  copies := List(List([1 .. 25], i -> Fresh(R)), R -> [CokernelModule(R, m), CokernelModule(R, n), degree]);
  run := Timed({} -> CallFuncList(question[1], Remove(copies)));
  field := "QQ";
  if Characteristic(R) > 0 then
    field := Concatenation("ZZ/", String(Characteristic(R)));
  fi;
  script := StringFormatted("""
    R = S / (newIdeal() + ideal 0_S); n = {}; M = prune {}; N = prune {};
    (duration, result) = toSequence elapsedTiming({}); report(duration, {})
    """, degree, InMacaulay(CokernelModule(R, m), m), InMacaulay(CokernelModule(R, n), n),
    question[2], question[3]);
  if IsEmpty(OptionsOfCDGA(R).relations) then
    script := ReplacedString(script, "S / (newIdeal() + ideal 0_S)", "S");
  fi;
  peer := Beside("M2", name, run.seconds, run.result, {} -> Macaulay(R, field, script, 30), Against,
                 target);
  if peer <> fail then
    Add(Ratios, peer / run.seconds);
  elif IsInstalled("M2") then
    Row(name, Duration(run.seconds), "over 30 s", "", "");
  fi;
  return run.result;
end;

Roos := RingOf(4, ["x1^2 - x2^2", "x1 x2", "x2 x3", "x3 x4", "x1 x3 + x4^2", "x1 x4"], Prime);
Hankel := [["x1", "x2", "x3"], ["x2", "x3", "x4"]];
Pair := [["x1+x2", "x3"]];
Betti := ModuleRow("table through 12", Roos, Hankel, Pair, "table", 12, 5);
Check(Betti{Length(Betti) - [6, 3, 0]} = [17218, 33857, 409], "the table");
Check(ModuleRow("Ext^7", Roos, Hankel, Pair, "ext", 7, 5) = [747], "Ext^7");

# None of these is to take ten times as long as the peer.
Ratios := [];
One1 := [["x1"]];
Residue := k -> [Variables(k)];
Squares6 := RingOf(6, Powers(6, 2), Prime);
Quartic := RingOf(5, Families.quartic, Prime);
Cycle7 := RingOf(7, List([1 .. 7], i -> StringFormatted("x{}*x{}", i, i mod 7 + 1)), GF(2));
Six := RingOf(4, OptionsOfCDGA(Families.quadrics(4, 6, Prime)).relations, Prime);
Cubes := RingOf(3, Powers(3, 3), Rationals);
Perform([
  ["the same module, resolved through 10", Roos, Hankel, Pair, "resolution", 10],
  ["generic 3 by 6 matrix, Koszul table", RingOf(18, [], Prime), Generic(3, 6), One1, "koszul", 0],
  ["generic 2 by 9 matrix, resolved", RingOf(18, [], Prime), Generic(2, 9), One1, "resolution", 9],
  ["3 by 8 linear forms in 6 variables, Koszul table", RingOf(6, [], Prime),
   RandomForms(6, 3, [1, 1, 1, 1, 1, 1, 1, 1], 3), One1, "koszul", 0],
  ["2 by 5 quadrics in 5 variables, resolved", RingOf(5, [], Prime),
   RandomForms(5, 2, [2, 2, 2, 2, 2], 3), One1, "resolution", 5],
  ["2 by 5 mixed forms over Q, resolved", RingOf(4, [], Rationals), RandomForms(4, 2, [1, 2, 2, 2, 3], 3),
   One1, "resolution", 4],
  ["nine cubes, resolved", RingOf(9, [], Prime), [Powers(9, 3)], One1, "resolution", 9],
  ["Ext^3 over 4 variables", RingOf(4, [], Prime), RandomForms(4, 2, [1, 1, 2, 2, 2], 3),
   [Powers(4, 3)], "ext", 3],
  ["Tor_2 over 5 variables", RingOf(5, [], GF(2)), RandomForms(5, 1, [2, 2, 2, 3], 3),
   [Powers(5, 2)], "tor", 2],
  ["six squares, table through 6", Squares6, RandomForms(6, 2, [1, 1, 2], 2), One1, "table", 6],
  ["six squares, Tor_4", Squares6, RandomForms(6, 1, [1, 2], 3), RandomForms(6, 1, [1, 1], 2), "tor", 4],
  ["six squares, Koszul table", Squares6, RandomForms(6, 2, [1, 2], 2), One1, "koszul", 0],
  ["rational quartic, table through 7", Quartic, [["x1", "x2", "x4"], ["x3", "x5", "x2"]], One1, "table", 7],
  ["rational quartic, resolved through 6", Quartic, [["x2", "x3^2", "x4*x5"]], One1, "resolution", 6],
  ["rational quartic, Ext^4", Quartic, Residue(5), [Powers(5, 2)], "ext", 4],
  ["7-cycle over GF(2), resolved through 5", Cycle7, [["x1+x3", "x2*x4", "x5"]], One1, "resolution", 5],
  ["six quadrics, Bass number 3", Six, Residue(4), RandomForms(4, 2, [1], 4), "ext", 3],
  ["six quadrics, table through 5", Six, RandomForms(4, 2, [1, 1], 4), One1, "table", 5],
  ["three cubes over Q, Ext^8", Cubes, RandomForms(3, 2, [1, 2], 2), RandomForms(3, 1, [1], 3), "ext", 8],
  ["a cubic surface, resolved through 12", RingOf(4, ["x1^3 + x2^3 + x3^3 + x4^3"], Prime),
   RandomForms(4, 1, [1, 2, 2], 2), One1, "resolution", 12]],
  function(row) CallFuncList(ModuleRow, Concatenation(row, [1 / 10])); end);
if not IsEmpty(Ratios) then
  Row("median and least ratio of these", "", "",
      Joined(List(SortedList(Ratios){[QuoInt(Length(Ratios) + 1, 2), 1]}, Rounded), " and "));
fi;
Print("Done\n");
