# Sets of small and ordinary inputs, beside the program that one would otherwise use. A ratio is our
# time over the peer's.

# `runs` has our runs of Timed, and `peers` those of the peer.
Spread := function(name, inputs, runs, peers)
  SpreadRow(name, List(inputs, input -> input[1]), List([1 .. Length(runs)], function(k)
    Check(peers[k].result = runs[k].result, Concatenation(name, " of ", inputs[k][1]));
    return runs[k].seconds / peers[k].seconds;
  end));
end;

# Each run starts from a new algebra. An input is a name, an algebra, and perhaps a degree.
OwnRuns := {inputs, action} -> List(inputs, function(input)
  local copy;
  copy := Copies(input[2]);
  return Timed({} -> action(copy(), Last(input)));
end);

BesideSage := function(name, inputs, action, call, answer)
  local scripts;
  # Sage's cache confuses quotients whose generators have the same names.
  scripts := List([1 .. Length(inputs)], k -> SageScript(
    T.WithOptions(inputs[k][2], rec(names := List(NamesOfCDGA(inputs[k][2]),
                                                  x -> StringFormatted("{}_{}", x, k)))),
    StringFormatted(call, Last(inputs[k])), answer));
  Spread(name, inputs, OwnRuns(inputs, action), SageRuns(
    SageScript(Families.twoStep(2, 2, Rationals), StringFormatted(call, 1), answer), scripts));
end;

LieAlgebras := ring -> List(Concatenation(
  List(["(0,0,12)", "(0,0,0,12)", "(0,0,12,13)", "(0,0,0,0,12+34)", "(0,0,12,13,23)",
        "(0,0,0,12,13,23)", "(0,0,12,13,14,15)", "(0,0,0,0,13+42,14+23)"],
       text -> [text, ChevalleyEilenbergCDGA(text : ring := ring)]),
  [["nil(4)", Families.nil(4, ring)], ["witt(7)", Families.witt(7, ring)],
   ["twoStep(4, 3)", Families.twoStep(4, 3, ring)], ["twoStep(6, 2)", Families.twoStep(6, 2, ring)]]),
  input -> [input[1], input[2], Length(DegreesOfCDGA(input[2]))]);

Space := {name, degrees, relations, top} -> [name, CDGA(degrees, List(degrees, n -> 0),
  rec(grading := "cohomological", ring := Rationals, relations := relations)), top];
Spaces := [
  Space("the 2-sphere", [2], ["x1^2"], 5), Space("CP^3", [2], ["x1^4"], 8),
  Space("a product of spheres", [2, 4], ["x1^2", "x2^2"], 8),
  Space("a wedge of 2-spheres", [2, 2], ["x1^2", "x1 x2", "x2^2"], 5),
  Space("a wedge of spheres", [2, 3], ["x1^2", "x1 x2"], 7),
  Space("a Grassmannian", [2, 4], ["x1^3 - 2 x1 x2", "x1^2 x2 - x2^2"], 8),
  Space("CP^2 # CP^2", [2, 2], ["x1 x2", "x1^2 - x2^2"], 6),
  Space("flags in 3-space", [2, 2], ["x1^2 + x1 x2 + x2^2", "x1^3"], 6),
  ["fourManifold(3)", Families.fourManifold(3, Rationals), 5],
  ["fourManifold(4)", Families.fourManifold(4, Rationals), 4]];

SpreadHeading("task");
if IsInstalled("sage") then
  BesideSage("Betti numbers of Lie algebras, Sage", LieAlgebras(Rationals),
             {A, top} -> Cohomology(A, [0 .. top]),
             "[A.cohomology(n).dimension() for n in range({} + 1)]", "R");
  BesideSage("cohomology rings through degree 3, Sage",
             List(LieAlgebras(Rationals), input -> [input[1], input[2], 3]),
             {A, top} -> DegreesOfCDGA(HomologyAlgebra(A, top)),
             "A.cohomology_algebra({})", "sorted(x.degree() for x in R.gens())");
  BesideSage("minimal models, Sage", Spaces, {A, top} -> DegreesOfCDGA(SullivanModel(A, top)),
             "A.minimal_model({})", "sorted(x.degree() for x in R.domain().gens())");
fi;

if IsInstalled("M2") then
  Quotients := List(T.Cases("ideals"), ideal -> [ideal.name, QuotientRingCDGA(
    List([1 .. Length(ideal.weights)], i -> Concatenation("x", String(i))), ideal.relations,
    rec(ring := GF(32003), weights := ideal.weights))]);
  Quotients := Filtered(Quotients, input -> Set(WeightsOfCDGA(input[2])) = [1]);
  Runs := OwnRuns(Quotients, {R, unused} -> HilbertSeriesOfCDGA(R));
  for Run in Runs do
    Run.result := [Value(Run.result, [Indeterminate(Rationals, "t")], [1 / 2])];
  od;
  Spread("Hilbert series, Macaulay2", Quotients, Runs, List(Quotients, input -> Macaulay(input[2], "ZZ/32003", """
    hilbertSeries ideal S_0;
    runs = for trial to 4 list (I = newIdeal(); elapsedTiming hilbertSeries I);
    H = last last runs; half = map(QQ, ring numerator H, {1/2});
    report((sort apply(runs, first))#2, {half numerator H / half value denominator H})
    """, 60)));

  Rings := List([[2, ["x1^2", "x2^3"]], [2, ["x1^2", "x2^2"]], [2, ["x1^2", "x1 x2"]], [2, ["x1 x2"]],
                 [2, ["x1^2", "x1 x2", "x2^2"]], [2, ["x1^3", "x1 x2^2", "x2^4"]],
                 [3, ["x1 x2", "x2 x3", "x1 x3"]], [3, ["x1^2 - x2 x3", "x2^2", "x3^3"]],
                 [4, ["x1 x3 - x2^2", "x1 x4 - x2 x3", "x2 x4 - x3^2"]], [4, ["x1 x2", "x3 x4"]]],
    pair -> [Joined(pair[2], ", "), QuotientRingCDGA(
      List([1 .. pair[1]], i -> Concatenation("x", String(i))), pair[2], rec(ring := GF(32003)))]);
  Spread("Ext algebras through degree 4, Macaulay2", Rings, OwnRuns(Rings, function(R, unused)
    local E;
    E := ExtAlgebra(R, 4);
    ExtRelations(E);
    return Concatenation([Length(GeneratorsOfAlgebra(E))], ExtGroup(E, [0 .. 4]));
  end), List(Rings, input -> Macaulay(input[2], "ZZ/32003", """
    needsPackage "AssociativeAlgebras"; R = S / newIdeal();
    (duration, E) = toSequence elapsedTiming extAlgebra(R, getSymbol "t", DegreeLimit => (4, 4));
    report(duration, prepend(numgens E, apply(5, d -> numcols ncBasis(d, E))))
    """, 60)));
fi;

if CDGATestLoadHAP() then
  Rings := LieAlgebras(Integers);
  Spread("integral homology of Lie rings, HAP", Rings,
         OwnRuns(Rings, {A, top} -> Homology(A, [1 .. top - 1] : collected)),
         List(Rings, function(input)
           local run;
           run := Timed(function()
             local L;
             L := LieRing(input[2]);
             return List([1 .. input[3] - 1], n -> LieAlgebraHomology(L, n));
           end);
           run.result := List(run.result, group -> Collected(T.Primary(group)));
           return run;
         end));
fi;
Print("Done\n");
