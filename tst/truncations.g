# Takes every function through truncated algebras, and compares it with a higher truncation.
local T, V;
T := CDGATest;
V := rec();

# Each maps an algebra and a degree to a truncation. The first group is for chains.
V.ofChains := rec(
  freeModel := FreeModel,
  atTwo := {A, top} -> FreeModel(A, top, 2),
  atThree := {A, top} -> FreeModel(A, top, 3),
  homologyAlgebra := HomologyAlgebra);
V.ofCochains := rec(
  sullivanModel := SullivanModel,
  homologyAlgebra := HomologyAlgebra,
  overQ := {A, top} -> HomologyAlgebra(A, top, rec(ring := Rationals)),
  modelOfHomology := {A, top} -> SullivanModel(HomologyAlgebra(A, top), top),
  atTwo := {A, top} -> SullivanModel(T.WithOptions(A, rec(validAt := 2)), top));

# What a truncation may go through before it is asked.
V.passages := rec(
  none := IdFunc,
  print := X -> EvalString(String(X)),
  tensor := X -> TensorProduct(X, CDGA([3, 3 - T.Step(X)], [0, "2x1"],
    rec(ring := GroundRingOfCDGA(X), grading := OptionsOfCDGA(X).grading))));
V.passages.pickle := X -> CDGA_Restored(CDGA_Stored(X));
if IsPackageLoaded("io") then
  V.passages.pickle := X -> ValueGlobal("IO_Unpickle")(ValueGlobal("IO_Pickle")(X));
fi;

V.Lowest := X -> First(GeneratorsOfCDGA(X), x -> IsZero(Differential(x)));

# Each maps an algebra and a degree to something that no choice of cycles affects.
V.questions := rec(
  homology := Homology,
  cohomology := Cohomology,
  moduloTwo := {X, n} -> Homology(X, n, rec(ring := GF(2))),
  moduloFour := {X, n} -> Cohomology(X, n, rec(ring := Integers mod 4)),
  overRing := {X, n} -> Cohomology(CDGAOverRing(X, GF(3)), n),
  cycles := {X, n} -> List(HomologyGenerators(X, n), HomologyClass),
  inducedMap := {X, n} -> InducedHomologyMatrix(IdentityMapping(X), n),
  isomorphism := {X, n} -> IsHomologyIsomorphism(IdentityMapping(X), n),
  bounds := {X, n} -> List([2, 3, 4], k -> Number(HomologyGenerators(X, n),
                                                  z -> T.Outcome(BoundingChain, [k * z]) = fail)),
  massey := function(X, n)
    local x;
    x := V.Lowest(X);
    Homology(X, n);
    return x = fail or 3 * Degree(x) - T.Step(X) <> n or MasseyProduct(x, x, x) = fail
      or MasseyProduct(x, x, x).vanishes;
  end,
  barHomology := BarHomology,
  barModuloTwo := {X, n} -> BarHomology(X, n, rec(ring := GF(2))),
  twofoldBar := {X, n} -> BarHomology(X, 2, n),
  barConstruction := {X, n} -> Homology(BarConstruction(X), n),
  model := {X, n} -> Homology(HomologicalModel(X), n),
  hochschild := HochschildHomology,
  hochschildModel := {X, n} -> Homology(HochschildModel(X), n),
  fibre := {X, n} -> Homology(FibreModel(IdentityMapping(X)), n),
  twoSided := {X, n} -> Homology(TwoSidedModel(IdentityMapping(X), IdentityMapping(X)), n),
  freeModel := {X, n} -> T.OwnHomology(FreeModel(X, n), n),
  sullivanModel := {X, n} -> Cohomology(SullivanModel(X, n), n),
  homologyAlgebra := {X, n} -> DegreesOfCDGA(HomologyAlgebra(X, n)),
  homotopy := HomotopyRanks,
  formality := IsFormalThrough);

# How often each question has been compared.
V.compared := rec();
Perform(RecNames(V.questions), function(name) V.compared.(name) := 0; end);

# Whether the answer in the last degree that `low` claims is that of `high`, and whether there is a
# last one. A question that is refused in every degree does not apply.
V.Agrees := function(name, low, high, top)
  local isRefusal, answer, expected, n;
  isRefusal := x -> IsStringRep(x) and StartsWith(x, "Error");
  for n in [top + 3, top + 2 .. top - 3] do
    answer := T.Outcome(V.questions.(name), [low, n]);
    if not isRefusal(answer) then
      expected := T.Outcome(V.questions.(name), [high, n]);
      # The higher one may have gained relations, which some functions do not take.
      if isRefusal(expected) then
        return PositionSublist(expected, "relations") <> fail;
      fi;
      V.compared.(name) := V.compared.(name) + 1;
      return n < top + 3 and answer = expected;
    elif PositionSublist(answer, "is truncated") = fail then
      return true;
    fi;
  od;
  return true;
end;

# Prints each failure, and returns the number of truncations that passed.
V.Check := function(algebras, truncations, top)
  return T.Check(Cartesian(algebras, Set(RecNames(truncations))), function(case)
    local pair;
    pair := List([top, top + 2], n -> truncations.(case[2])(case[1], n));
    return ForAll(RecNames(V.passages), function(passage)
      local both, names;
      both := List(pair, V.passages.(passage));
      names := RecNames(V.questions);
      return T.Check(List(names, name -> [passage, name]),
                     item -> V.Agrees(item[2], both[1], both[2], top)) = Length(names);
    end);
  end);
end;

return V;
