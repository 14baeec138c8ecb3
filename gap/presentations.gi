# The record in which the kernel leaves elements of A as they are written.
BindGlobal("CDGA_DataWithoutRelations", function(A)
  if IsEmpty(A!.data.relations) then
    return A!.data;
  fi;
  return CDGA_Changed(A!.data, rec(relations := []));
end);

BindGlobal("CDGA_GeneratorsIfIdeal", function(relations)
  if IsRing(relations) and HasGeneratorsOfTwoSidedIdeal(relations) then
    return GeneratorsOfTwoSidedIdeal(relations);
  elif IsRing(relations) and HasIsTrivial(relations) and IsTrivial(relations) then
    return [];
  fi;
  return relations;
end);

# A new relation is kept as it is written, so it is read in the free algebra.
InstallOtherMethod(\/, "for a CDGA and relations", [IsCDGA, IsObject], function(A, relations)
  local free, labels, options;
  relations := CDGA_GeneratorsIfIdeal(relations);
  if not IsList(relations) then
    relations := [relations];
  fi;
  relations := CDGA_RelationList("/", "<relations>", relations);
  free := CDGA_Total(CDGA_DataWithoutRelations(A));
  labels := CDGA_RelationLabels(relations);
  relations := CDGA_Warned("/", CDGA_Kernel("/", free, "elements",
    rec(inputs := CDGA_Inputs("/", free, A!.indeterminates, relations, labels),
        labels := labels))).elements;
  options := CDGA_Overlaid(CDGA_Defaults("/", [], []), OptionsOfCDGA(A));
  options.validNext := A!.data.validity.next;
  options.relations := Concatenation(A!.data.relations, relations);
  return CDGA_Construct("/", A!.indeterminates, A!.data.degrees, A!.data.differentials, options);
end);

# Without the relations d need not square to zero, and is then left out.
BindGlobal("CDGA_FreeCover", function(caller, A)
  local data, free;
  data := CDGA_Changed(A!.data, rec(relations := [], validity := CDGA_FullValidity));
  free := CDGA_Object(GroundRingOfCDGA(A), data);
  if ForAll(data.differentials,
            x -> IsEmpty(CDGA_Operate(caller, free, "differential", rec(x := x)))) then
    return free;
  fi;
  data.differentials := List(data.degrees, n -> []);
  return CDGA_Object(GroundRingOfCDGA(A), data);
end);

InstallMethod(GroebnerBasisOfCDGA, "for a CDGA", [IsCDGA], function(A)
  local basis, free;
  basis := CDGA_Operate("GroebnerBasisOfCDGA", A, "Groebner basis", rec());
  free := CDGA_FreeCover("GroebnerBasisOfCDGA", A);
  return List(basis, terms -> CDGA_Chain(free, terms));
end);

BindGlobal("CDGA_Weighted", function(caller, A)
  local parts;
  if A!.data.weights <> fail then
    return A;
  elif not IsBound(A!.weighted) then
    parts := CDGA_Operate(caller, A, "least weights", rec());
    A!.weighted := fail;
    if parts <> fail then
      A!.weighted := CDGA_Object(GroundRingOfCDGA(A), CDGA_Changed(A!.data,
        rec(weights := List(parts.weights, vector -> vector[1]), relations := parts.relations)));
      A!.weighted!.indeterminates := A!.indeterminates;
    fi;
  fi;
  return A!.weighted;
end);

InstallMethod(WeightedCDGA, "for a CDGA", [IsCDGA], A -> CDGA_Weighted("WeightedCDGA", A));

CDGA_InstallRefusal(GroebnerBasisOfCDGA, [CDGA_AlgebraArgument]);
CDGA_InstallRefusal(WeightedCDGA, [CDGA_AlgebraArgument]);

# In the first so many generators.
BindGlobal("CDGA_HasTermsOfOneLength", {encoding, count} -> Length(Set(CDGA_Pairs(encoding),
  term -> Sum(Filtered(CDGA_Pairs(term[1]), power -> power[1] <= count), power -> power[2]))) <= 1);

InstallGlobalFunction(QuotientRingCDGA, function(arguments...)
  local caller, R, names, zeros, defaults, indeterminates, options, A;
  caller := "QuotientRingCDGA";
  if not Length(arguments) in [2, 3] then
    CDGA_Error(caller, ": usage: QuotientRingCDGA(<R>, <relations>[, <options>])");
  fi;
  R := arguments[1];
  if IsPolynomialRing(R) then
    names := List(IndeterminatesOfPolynomialRing(R), String);
  elif IsString(R) then
    names := CDGA_NameList(caller, R);
  elif IsList(R) and ForAny(R, IsPolynomialFunction) then
    CDGA_Refuse(caller, "<R>", "the polynomial ring rather than a list of its indeterminates", R);
  elif IsList(R) then
    CDGA_CheckList(caller, "<R>", R, fail);
    names := CDGA_NameList(caller, R);
  else
    CDGA_Refuse(caller, "<R>", "a polynomial ring or a list of names", R);
  fi;
  arguments[2] := CDGA_RelationList(caller, "<relations>", CDGA_GeneratorsIfIdeal(arguments[2]));
  zeros := List(names, name -> 0);
  defaults := CDGA_Defaults(caller, zeros, zeros);
  defaults.names := names;
  indeterminates := [];
  if IsPolynomialRing(R) then
    indeterminates := CDGA_Indeterminates(caller, R, Length(names));
    defaults.ring := CoefficientsRing(R);
  fi;
  Add(arguments, rec());
  options := CDGA_WithParameters(caller,
                                 CDGA_GivenOptions(caller, arguments[3], RecNames(defaults)));
  CDGA_Overlaid(defaults, options);
  defaults.relations := Concatenation(arguments[2],
    CDGA_RelationList(caller, "the option relations", defaults.relations));
  A := CDGA_Construct(caller, indeterminates, zeros, zeros, defaults);
  if IsBound(options.weights)
      or not ForAll(A!.data.relations, x -> CDGA_HasTermsOfOneLength(x, Length(names))) then
    return A;
  fi;
  A := CDGA_Object(defaults.ring, CDGA_Changed(A!.data, rec(weights := List(names, name -> 1))));
  A!.indeterminates := indeterminates;
  return A;
end);
