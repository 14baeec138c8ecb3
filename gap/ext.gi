BindGlobal("CDGA_ExtType", NewType(NewFamily("CDGAExtFamily", IsCDGAExtAlgebra), IsCDGAExtAlgebra));

BindGlobal("CDGA_ExtArgument", ["<E>", IsCDGAExtAlgebra, "an Ext algebra"]);

BindGlobal("CDGA_OperateOnExt", function(caller, E, operation, arguments, options...)
  Add(options, rec());
  arguments.structure := E!.structure;
  return CDGA_Operate(caller, E, operation, arguments, options[1]);
end);

# Such as a3, a8_1, a8_2, for ascending degrees.
BindGlobal("CDGA_NamesByDegree", {stem, degrees} -> Concatenation(List(Collected(degrees),
function(pair)
  local name;
  name := Concatenation(stem, String(pair[1]));
  if pair[2] = 1 then
    return [name];
  fi;
  return List([1 .. pair[2]], k -> Concatenation(name, "_", String(k)));
end)));

# A letter that is a generator has the name of that.
BindGlobal("CDGA_ExtObject", function(ring, data, structure)
  local firsts, names, isLetter, others, validity, weights;
  firsts := List(structure.generators, x -> x[1][1]);
  names := CDGA_NamesByDegree("a", data.degrees{firsts});
  isLetter := PositionsProperty(structure.generators, x -> Length(x) = 2 and x[2] = 1);
  others := Difference([1 .. Length(data.degrees)], firsts{isLetter});
  validity := rec(through := structure.top, next := true);
  if IsBound(structure.bound) then
    validity.weight := structure.bound;
  fi;
  data := CDGA_Changed(data, rec(names := [], cohomological := false, validity := validity));
  data.names{firsts{isLetter}} := names{isLetter};
  data.names{others} := CDGA_NamesByDegree("b", data.degrees{others});
  weights := fail;
  if data.weights <> fail then
    weights := data.weights{firsts};
  fi;
  return ObjectifyWithAttributes(
    rec(data := CDGA_Numbered(data), structure := MakeImmutable(structure), prefix := ""),
    CDGA_ExtType, GroundRingOfCDGA, ring, NamesOfCDGA, names, DegreesOfCDGA, data.degrees{firsts},
    WeightsOfCDGA, weights);
end);

# From the kernel's result for an algebra A, and the options that it had.
BindGlobal("CDGA_NewExtAlgebra", function(A, top, options, result)
  local structure;
  structure := rec(top := top, enveloping := result.enveloping, orders := result.orders,
                   constants := result.constants, generators := result.generators);
  if IsBound(options.weight) then
    structure.bound := options.weight;
  fi;
  return CDGA_ExtObject(GroundRingOfCDGA(A),
                        CDGA_Derived(A, result.letters, CDGA_FullValidity)!.data, structure);
end);

BindGlobal("CDGA_CheckValidityForExt", function(caller, A, argument, top, options)
  CDGA_CheckDegree(caller, CDGA_BarValidity(A), argument, top);
  CDGA_CheckWeightOf(caller, A, options);
  if IsBound(A!.data.validity.prime) and not CDGA_IsOverField(A) then
    CDGA_Error(caller, ": the algebra is valid only at the prime ", A!.data.validity.prime,
               ", so it needs the option ring, with GF(", A!.data.validity.prime, ") or Rationals");
  fi;
end);

BindGlobal("CDGA_RequireField", function(caller, A, remedy)
  if not CDGA_IsOverField(A) then
    CDGA_Error(caller, ": the ground ring must be a field, not ", CDGA_RingName(A), "; ", remedy);
  fi;
end);

CDGA_InstallWithOptions(ModelCoproduct, [CDGA_AlgebraArgument], function(A, options)
  local caller, images, M;
  caller := "ModelCoproduct";
  CDGA_GivenOptions(caller, options, []);
  images := CDGA_Operate(caller, A, "coproduct", rec());
  CDGA_CheckDegree(caller, CDGA_BarValidity(A), "the lowest degree", 0);
  M := CDGA_StoredModel(caller, A);
  return CDGA_Map(M, TensorProduct(M, M), images);
end);

CDGA_InstallWithOptions(ExtAlgebra, [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"]],
function(A, top, options)
  local caller, given;
  caller := "ExtAlgebra";
  CDGA_CheckInteger(caller, "<top>", top, 0);
  given := CDGA_OptionsFor(caller, A, "Ext algebra", options);
  A := given.complex;
  CDGA_CheckValidityForExt(caller, A, "<top>", top, given.options);
  return CDGA_NewExtAlgebra(A, top, given.options,
                            CDGA_Operate(caller, A, "Ext algebra", rec(top := top), given.options));
end);

CDGA_InstallWithOptions(EilenbergMacLaneRing,
  [CDGA_GroupArgument, ["<n>", IsInt, "an integer"], ["<top>", IsInt, "an integer"]],
function(G, n, top, options)
  local caller, arguments, A;
  caller := "EilenbergMacLaneRing";
  arguments := rec(orders := CDGA_CyclicOrders(caller, G), n := n, top := top);
  CDGA_CheckInteger(caller, "<n>", n, 1);
  CDGA_CheckInteger(caller, "<top>", top, 0);
  A := CDGA_OptionsFor(caller, CDGA_Algebra([], [], rec()), "space ring", options).complex;
  return CDGA_NewExtAlgebra(A, top, rec(), CDGA_Operate(caller, A, "space ring", arguments));
end);

CDGA_InstallWithOptions(HomotopyBracketMatrix,
  [CDGA_AlgebraArgument, ["<i>", IsInt, "an integer"], ["<j>", IsInt, "an integer"]],
function(A, i, j, options)
  local caller, rows;
  caller := "HomotopyBracketMatrix";
  CDGA_CheckInteger(caller, "<i>", i, 1);
  CDGA_CheckInteger(caller, "<j>", j, 1);
  CDGA_CheckInteger(caller, "<i> + <j>", i + j, 2);
  A := CDGA_OptionsFor(caller, A, "bracket matrix", options).complex;
  CDGA_RequireField(caller, A, "give one with the option ring");
  CDGA_CheckValidityForExt(caller, A, "<i> + <j>", i + j, rec());
  rows := CDGA_Operate(caller, A, "bracket matrix", rec(i := i, j := j));
  return List(rows, row -> ShallowCopy(row * One(GroundRingOfCDGA(A))));
end);

# The kernel's options for an operation on an Ext algebra, whose ground ring is fixed.
BindGlobal("CDGA_ExtOptions", function(caller, E, operation, options)
  local ring;
  options := CDGA_OptionsFor(caller, E, operation, options).options;
  ring := ValueOption("ring");
  if not (IsIdenticalObj(ring, fail) or IsIdenticalObj(ring, GroundRingOfCDGA(E))) then
    Info(InfoWarning, 1, caller, ": the option ring is ignored, since the Ext algebra is over ",
         CDGA_RingName(E), "; give it where that is made");
  fi;
  CDGA_CheckWeightOf(caller, E, options);
  return options;
end);

CDGA_InstallWithOptions(ExtGroup, [CDGA_ExtArgument, CDGA_DegreesArgument], function(E, d, options)
  local question;
  question := CDGA_PlainQuestion("ExtGroup", E, "Ext groups",
                                 CDGA_ExtOptions("ExtGroup", E, "Ext groups", options));
  question.arguments.structure := E!.structure;
  return CDGA_Answer(question, d);
end);

CDGA_InstallWithOptions(ExtBasis, [CDGA_ExtArgument, CDGA_DegreesArgument], function(E, d, options)
  local caller, basis;
  caller := "ExtBasis";
  options := CDGA_ExtOptions(caller, E, "Ext basis", options);
  basis := n -> List(CDGA_OperateOnExt(caller, E, "Ext basis", rec(degree := n), options),
                     terms -> CDGA_ExtElement(E, terms, [n]));
  return CDGA_LikeDegrees(d, List(CDGA_DegreesWithin(caller, E!.data.validity, d), basis));
end);

CDGA_InstallWithOptions(ExtCoordinates, [["<x>", IsCDGAExtElement, "an element of an Ext algebra"]],
function(x, options)
  local caller;
  caller := "ExtCoordinates";
  if Length(x!.degrees) > 1 then
    CDGA_Refuse(caller, "<x>", "homogeneous", x);
  elif IsEmpty(x!.degrees) then
    CDGA_Error(caller, ": <x> is a zero that has no degree; multiply an element of a degree by 0");
  fi;
  return ShallowCopy(CDGA_OperateOnExt(caller, x!.parent, "Ext coordinates",
    rec(degree := x!.degrees[1], x := x!.terms),
    CDGA_ExtOptions(caller, x!.parent, "Ext coordinates", options)));
end);

BindGlobal("CDGA_ExtRelations", function(E)
  if not IsBound(E!.relations) then
    E!.relations := CDGA_OperateOnExt("ExtRelations", E, "Ext relations", rec());
  fi;
  return E!.relations;
end);

InstallOtherMethod(FreeAlgebraOfFpAlgebra, "for an Ext algebra", [IsCDGAExtAlgebra],
  E -> FreeAssociativeAlgebraWithOne(GroundRingOfCDGA(E), List(NamesOfCDGA(E), ShallowCopy)));

# A word as [generator, exponent, ...].
BindGlobal("CDGA_Syllables", function(word)
  local syllables, g;
  syllables := [];
  for g in word do
    if IsEmpty(syllables) or syllables[Length(syllables) - 1] <> g then
      Append(syllables, [g, 0]);
    fi;
    syllables[Length(syllables)] := Last(syllables) + 1;
  od;
  return syllables;
end);

CDGA_InstallWithOptions(ExtRelations, [CDGA_ExtArgument], function(E, options)
  local family, words, one;
  CDGA_GivenOptions("ExtRelations", options, []);
  if IsEmpty(CDGA_ExtRelations(E)) then
    return [];
  fi;
  family := ElementsFamily(FamilyObj(FreeAlgebraOfFpAlgebra(E)));
  words := FamilyObj(One(UnderlyingMagma(FreeAlgebraOfFpAlgebra(E))));
  one := One(GroundRingOfCDGA(E));
  return List(CDGA_ExtRelations(E), relation -> ElementOfMagmaRing(family, 0 * one,
    one * relation{[2, 4 .. Length(relation)]},
    List(relation{[1, 3 .. Length(relation) - 1]}, w -> ObjByExtRep(words, CDGA_Syllables(w)))));
end);

InstallOtherMethod(LeftActingDomain, "for an Ext algebra", [IsCDGAExtAlgebra], GroundRingOfCDGA);
InstallMethod(Characteristic, "for an Ext algebra", [IsCDGAExtAlgebra], E -> E!.data.modulus);

# They are equal if they are written alike.
InstallMethod(\=, "for two Ext algebras", [IsCDGAExtAlgebra, IsCDGAExtAlgebra],
  {E, F} -> IsIdenticalObj(E, F) or (E!.structure = F!.structure
    and ForAll(["modulus", "rational", "degrees", "weights"],
               name -> E!.data.(name) = F!.data.(name))));
