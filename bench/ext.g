# Ext algebras beside Macaulay2, the rings of Eilenberg-MacLane spaces, and the Ext algebras of
# ordinary rings beside their Betti tables. Each run starts from a new ring.

Variables := k -> List([1 .. k], i -> Concatenation("x", String(i)));
RingOver := {p, k, relations} -> QuotientRingCDGA(Variables(k), relations, rec(ring := GF(p)));

Row("", "CDGA", "Macaulay2", "ratio");

Pentagon := RingOver(32003, 5, ["x1 x3", "x1 x4", "x2 x4", "x2 x5", "x3 x5"]);
Copy := Copies(Pentagon);
Answer := [5, 10, 1, 5, 15, 40, 105, 275, 720];
Seconds := TimeChecked("the pentagon", function()
  local E;
  E := ExtAlgebra(Copy(), 6);
  return Concatenation([Length(GeneratorsOfAlgebra(E)), Length(ExtRelations(E))], ExtGroup(E, [0 .. 6]));
end, Answer);
Beside("M2", "Ext of the pentagon through 6, with relations", Seconds, Answer,
  {} -> Macaulay(Pentagon, "ZZ/32003", """
    needsPackage "AssociativeAlgebras"; R = S / newIdeal();
    (duration, E) = toSequence elapsedTiming extAlgebra(R, getSymbol "t", DegreeLimit => (6, 6));
    report(duration, toList(numgens E, numgens ideal E) | apply(7, d -> numcols ncBasis(d, E)))
    """, 100), Against, 100);

Gorenstein := RingOver(101, 3, ["x1^2", "x2^2", "x3^2 - x1 x2", "x1 x3", "x2 x3"]);
Copy := Copies(Gorenstein);
Run := Timed({} -> HomotopyBracketMatrix(Copy(), 2, 4));
Check(RankMat(Run.result) = 40, "the bracket");
Beside("M2", "the bracket of degrees 2 and 4", Run.seconds, [40],
  {} -> Macaulay(Gorenstein, "ZZ/101", """
    needsPackage "HomotopyLieAlgebra"; R = S / newIdeal();
    (duration, B) = toSequence elapsedTiming
      bracketMatrix(acyclicClosure(koszulComplexDGA ideal R, EndDegree => 4), 2, 4);
    report(duration, toList(1 : rank sub(last coefficients flatten B, ZZ/101)))
    """, 100), Against, 100);

Roos := First(T.Cases("rings"), case -> StartsWith(case.name, "Roos"));
Copy := Copies(RingOver(32003, 4, Roos.relations));
Row("the generator of degree 6 of Roos's ring",
    Duration(TimeChecked("Roos's ring", {} -> DegreesOfCDGA(ExtAlgebra(Copy(), 6)), [1, 1, 1, 1, 6])),
    "", "");

Print("\n");
Row("cohomology ring", "generators", "the ring", "with its relations");
SpaceRow := function(name, G, n, top, ring)
  local make, run, whole;
  make := {} -> EilenbergMacLaneRing(G, n, top, rec(ring := ring));
  run := Timed(make);
  Check(ExtGroup(run.result, [0 .. top] : collected)
        = EilenbergMacLaneCohomology(G, n, [0 .. top] : ring := ring, collected), name);
  whole := Timed({} -> ExtRelations(make()));
  Row(StringFormatted("{} through {}", name, top), Length(GeneratorsOfAlgebra(run.result)),
      Duration(run.seconds), Duration(whole.seconds));
end;
SpaceRow("K(Z,3)", [0], 3, 30, Integers);
SpaceRow("K(Z,4)", [0], 4, 30, Integers);
SpaceRow("K(Z/2,2)", [2], 2, 30, Integers);
SpaceRow("K(Z,3) modulo 2", [0], 3, 60, GF(2));

# One run each, since there are many.
Once := function(action)
  local start, result;
  start := NanosecondsSinceEpoch();
  result := action();
  return rec(seconds := Float(NanosecondsSinceEpoch() - start) / 10 ^ 9, result := result);
end;

Print("\n");
Row("through degree 4", "dimension", "ExtAlgebra", "ResidueBettiTable", "ratio", "ExtRelations");
Ratios := List(T.Cases("ideals"), function(case)
  local R, copy, table, ext, E, relations;
  R := QuotientRingCDGA(Variables(Length(case.weights)), case.relations,
                        rec(ring := GF(32003), weights := case.weights));
  copy := Fresh(R);
  table := Once({} -> ResidueBettiTable(copy, 4));
  ext := Once({} -> ExtAlgebra(R, 4));
  E := ext.result;
  Check(ExtGroup(E, [0 .. 4]) = List([0 .. 4], i -> Sum(Filtered(table.result, x -> x[1] = i), x -> x[3]))
        and ForAll(Filtered(table.result, x -> x[1] < 4), x -> ExtGroup(E, x[1] : weight := x[2]) = x[3]),
        case.name);
  relations := Once({} -> ExtRelations(E));
  Row(case.name, ExtGroup(E, 4), Duration(ext.seconds), Duration(table.seconds),
      Rounded(ext.seconds / table.seconds), Duration(relations.seconds));
  return ext.seconds / table.seconds;
end);
Sort(Ratios);
Row("median and worst ratio", "", "", "",
    Concatenation(Rounded(Ratios[QuoInt(Length(Ratios) + 1, 2)]), ", ", Rounded(Last(Ratios))), "");
Print("Done\n");
