BindGlobal("CDGA_Family", NewFamily("CDGAFamily", IsCDGA));
BindGlobal("CDGA_Type", NewType(CDGA_Family, IsCDGA));

# The kernel remembers algebras by these numbers, so none is used twice, even after a Reread.
if not IsBound(CDGA_Serials) then
  BindGlobal("CDGA_Serials", rec(last := 0));
fi;

BindGlobal("CDGA_Numbered", function(data)
  data := ShallowCopy(data);
  CDGA_Serials.last := CDGA_Serials.last + 1;
  data.serial := CDGA_Serials.last;
  return MakeImmutable(data);
end);

# The ring is kept as the user gave it, since GAP does not always take two copies of Z/m as equal.
BindGlobal("CDGA_Object", {ring, data} -> ObjectifyWithAttributes(
  rec(data := CDGA_Numbered(data), prefix := "", indeterminates := []),
  CDGA_Type, GroundRingOfCDGA, ring));

BindGlobal("CDGA_Derived", function(A, parts, validity)
  local data;
  data := CDGA_Changed(parts, rec(
    modulus := A!.data.modulus, rational := A!.data.rational,
    cohomological := A!.data.cohomological, weights := CDGA_WeightsLike(A, parts.weights),
    validity := validity));
  return CDGA_Object(GroundRingOfCDGA(A), data);
end);

BindGlobal("CDGA_NormalForms", {caller, data, encodings} -> CDGA_Kernel(caller, data, "elements",
  rec(inputs := encodings, labels := List(encodings, x -> "an encoding"))).elements);

BindGlobal("CDGA_ModulusOf", function(ring)
  if IsIdenticalObj(ring, Integers) or IsIdenticalObj(ring, Rationals) then
    return 0;
  elif IsRing(ring) and (IsFFECollection(ring) or IsZmodnZObjNonprimeCollection(ring))
      and Size(ring) > 1 and Size(ring) = Characteristic(ring) then
    return Size(ring);
  fi;
  return fail;
end);

BindGlobal("CDGA_Modulus", function(caller, argument, ring)
  local modulus;
  modulus := CDGA_ModulusOf(ring);
  if modulus = fail then
    CDGA_Refuse(caller, argument, "Integers, Rationals, GF(p) or Integers mod m", ring);
  fi;
  return modulus;
end);

BindGlobal("CDGA_IsOverField", A -> A!.data.rational or IsProbablyPrimeInt(A!.data.modulus));

BindGlobal("CDGA_HasConstantRelation", C -> ForAny(C!.data.relations, x -> IsEmpty(x[1])));

BindGlobal("CDGA_AddParameters", function(caller, data, parameters)
  local shared;
  parameters := CDGA_CheckedParameters(caller, parameters);
  if IsEmpty(parameters) then
    return data;
  fi;
  shared := Intersection(parameters, data.names);
  if not IsEmpty(shared) then
    CDGA_Error(caller, ": the name ", shared[1], " is given to a generator and to a parameter");
  elif not data.rational then
    CDGA_Error(caller, ": a family with parameters must be over Rationals, not over ",
               CDGA_RingNameOfData(data));
  fi;
  data.parameters := parameters;
  return data;
end);

BindGlobal("CDGA_CheckedDividedPowers", function(caller, positions, degrees, names)
  local i;
  CDGA_CheckList(caller, "the option dividedPowers", positions, fail);
  for i in positions do
    if not (IsPosInt(i) and i <= Length(degrees)) then
      CDGA_Refuse(caller, "an entry of the option dividedPowers", "the position of a generator", i);
    elif IsOddInt(degrees[i]) then
      CDGA_Error(caller, ": ", names[i], " has the odd degree ", degrees[i],
                 ", so it cannot have divided powers");
    fi;
  od;
  return PlainListCopy(Set(positions));
end);

# The record of the algebra without its differential, relations and validity.
BindGlobal("CDGA_GradedData", function(caller, degrees, options)
  local names, i;
  names := CDGA_CheckedNames(caller, options.names, Length(degrees));
  for i in [1 .. Length(degrees)] do
    CDGA_CheckInteger(caller, Concatenation("the degree of ", names[i]), degrees[i], 0);
  od;
  if not options.grading in ["homological", "cohomological"] then
    CDGA_Refuse(caller, "the option grading", "\"homological\" or \"cohomological\"",
                options.grading);
  fi;
  return CDGA_AddParameters(caller, rec(
    modulus := CDGA_Modulus(caller, "the option ring", options.ring),
    rational := IsIdenticalObj(options.ring, Rationals),
    cohomological := options.grading = "cohomological",
    names := names, degrees := PlainListCopy(degrees),
    dividedPowers := CDGA_CheckedDividedPowers(caller, options.dividedPowers, degrees, names),
    weights := CDGA_CheckedWeights(caller, options.weights, names),
    relations := [], validity := CDGA_FullValidity), options.parameters);
end);

BindGlobal("CDGA_Defaults", function(caller, degrees, differentials)
  CDGA_CheckList(caller, "<degrees>", degrees, fail);
  CDGA_CheckList(caller, "<differentials>", differentials, Length(degrees));
  return rec(ring := Integers, grading := "homological", dividedPowers := [], relations := [],
             names := List([1 .. Length(degrees)], i -> Concatenation("x", String(i))),
             weights := fail, validThrough := infinity, validNext := fail, validAt := 0,
             validWeight := fail, parameters := []);
end);

BindGlobal("CDGA_RelationList", function(caller, argument, relations)
  if IsString(relations) and Length(relations) > 0 then
    relations := CDGA_Kernel(caller, CDGA_GradedData(caller, [], CDGA_Defaults(caller, [], [])),
                             "split", rec(text := CopyToStringRep(relations)));
  fi;
  CDGA_CheckList(caller, argument, relations, fail);
  return relations;
end);

BindGlobal("CDGA_RelationLabels",
  relations -> List([1 .. Length(relations)], i -> Concatenation("relation ", String(i))));

BindGlobal("CDGA_Construct", function(caller, indeterminates, degrees, differentials, options)
  local data, total, relations, labels, read, parts, A;
  data := CDGA_GradedData(caller, degrees, options);
  relations := CDGA_RelationList(caller, "the option relations", options.relations);

  total := CDGA_Total(data);
  differentials := Concatenation(differentials,
                                 List([Length(data.names) + 1 .. Length(total.names)], i -> 0));
  labels := rec(differentials := List(total.names, name -> Concatenation("d(", name, ")")),
                relations := CDGA_RelationLabels(relations));
  read := {inputs, labels} -> CDGA_Inputs(caller, total, indeterminates, inputs, labels);
  parts := CDGA_Warned(caller, CDGA_Kernel(caller, total, "construct", rec(
    differentials := read(differentials, labels.differentials),
    differentialLabels := labels.differentials,
    relations := read(relations, labels.relations), relationLabels := labels.relations)));
  data.differentials := parts.differentials{[1 .. Length(data.names)]};
  data.relations := parts.relations;
  data.validity := CDGA_ValidityFromOptions(caller, data, options);
  A := CDGA_Object(options.ring, data);
  A!.indeterminates := indeterminates;
  return A;
end);

BindGlobal("CDGA_Algebra", {degrees, differentials, options} -> CDGA_Construct(
  "CDGA", [], degrees, differentials,
  CDGA_Overlaid(CDGA_Defaults("CDGA", degrees, differentials), options)));

InstallGlobalFunction(CDGA, function(arguments...)
  local R, options, defaults, indeterminates, given;
  R := fail;
  options := rec();
  if Length(arguments) > 1 and IsRing(arguments[1]) then
    R := Remove(arguments, 1);
  fi;
  if Length(arguments) = 3 or (Length(arguments) = 2 and IsRecord(arguments[2])) then
    options := Remove(arguments);
  fi;
  if Length(arguments) = 1 and IsDenseList(arguments[1]) and ForAll(arguments[1], IsList) then
    arguments := arguments[1];
  fi;
  if Length(arguments) <> 2 then
    CDGA_Error("CDGA: usage: CDGA([<R>, ]<degrees>, <differentials>[, <options>])");
  fi;
  defaults := CDGA_Defaults("CDGA", arguments[1], arguments[2]);
  indeterminates := [];
  given := [];
  if R <> fail then
    given := ["ring"];
    indeterminates := CDGA_Indeterminates("CDGA", R, Length(arguments[1]));
    defaults.ring := CoefficientsRing(R);
    defaults.names := List(IndeterminatesOfPolynomialRing(R), String);
  fi;
  options := CDGA_WithParameters("CDGA", CDGA_GivenOptions("CDGA", options, RecNames(defaults)));
  CDGA_WarnOfLostOptions(arguments[2], Concatenation(given, RecNames(options)));
  return CDGA_Construct("CDGA", indeterminates, arguments[1], arguments[2],
                        CDGA_Overlaid(defaults, options));
end);

BindGlobal("CDGA_Exported", function(A, encoding)
  local one, i;
  if A!.data.modulus = 0 then
    return encoding;
  fi;
  one := One(GroundRingOfCDGA(A));
  encoding := ShallowCopy(encoding);
  for i in [2, 4 .. Length(encoding)] do
    encoding[i] := encoding[i] * one;
  od;
  return MakeImmutable(encoding);
end);

InstallMethod(DegreesOfCDGA, "for a CDGA", [IsCDGA], A -> A!.data.degrees);

InstallMethod(NamesOfCDGA, "for a CDGA", [IsCDGA], A -> A!.data.names);

InstallMethod(EncodingOfCDGA, "for a CDGA", [IsCDGA], A -> [A!.data.degrees,
  CDGA_HandedOut(A, MakeImmutable(List(A!.data.differentials, x -> CDGA_Exported(A, x))))]);

BindGlobal("CDGA_SpecialOptions", function(data)
  local ofValidity;
  ofValidity := CDGA_ValidityOptions(data);
  return Concatenation(
    ListBlist(["ring", "grading", "dividedPowers", "weights", "relations", "parameters"],
              [data.rational or data.modulus > 0, data.cohomological,
               not IsEmpty(data.dividedPowers), data.weights <> fail, not IsEmpty(data.relations),
               IsBound(data.parameters)]),
    Filtered(["validThrough", "validNext", "validWeight", "validAt"],
             name -> IsBound(ofValidity.(name))));
end);

InstallMethod(OptionsOfCDGA, "for a CDGA", [IsCDGA], function(A)
  local options;
  options := rec(ring := GroundRingOfCDGA(A), grading := "homological", names := A!.data.names,
                 dividedPowers := A!.data.dividedPowers,
                 relations := List(A!.data.relations, x -> CDGA_Exported(A, x)),
                 validThrough := infinity, validAt := 0);
  if A!.data.cohomological then
    options.grading := "cohomological";
  fi;
  if A!.data.weights <> fail then
    options.weights := A!.data.weights;
  fi;
  if CDGA_IsFamily(A) then
    options.parameters := A!.data.parameters;
  fi;
  return CDGA_Overlaid(options, CDGA_ValidityOptions(A!.data));
end);

Perform([GroundRingOfCDGA, DegreesOfCDGA, NamesOfCDGA, EncodingOfCDGA, OptionsOfCDGA],
        function(attribute) CDGA_InstallRefusal(attribute, [CDGA_AlgebraArgument]); end);

# Names are only labels. Equal ideals have equal normal forms, so the differentials compare as such.
InstallMethod(\=, "for two CDGAs", [IsCDGA, IsCDGA], function(A, B)
  local contains, range;
  range := X -> CDGA_Changed(X!.data.validity, rec(next := true));
  contains := {X, Y} ->
    ForAll(CDGA_NormalForms("=", CDGA_Total(X!.data), Y!.data.relations), IsEmpty);
  return IsIdenticalObj(A, B) or (
    ForAll(["modulus", "rational", "cohomological", "degrees", "dividedPowers", "weights",
            "differentials"], name -> A!.data.(name) = B!.data.(name))
    and range(A) = range(B) and Length(ParametersOfCDGA(A)) = Length(ParametersOfCDGA(B))
    and (A!.data.relations = B!.data.relations or (contains(A, B) and contains(B, A))));
end);
