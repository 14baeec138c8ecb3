BindGlobal("CDGA_IsBelowAll", {C, n} -> n < 0 and not IsCDGAModule(C));

BindGlobal("CDGA_Cycles", function(caller, C, n, options)
  if CDGA_IsBelowAll(C, n) then
    return [];
  fi;
  return CDGA_Operate(caller, C, "generators", rec(degree := n), options);
end);

BindGlobal("CDGA_Coordinates", function(caller, C, n, cycle, options)
  if CDGA_IsBelowAll(C, n) then
    return [];
  fi;
  return ShallowCopy(
    CDGA_Operate(caller, C, "coordinates", rec(degree := n, cycle := cycle), options));
end);

CDGA_InstallWithOptions(HomologyGenerators, [CDGA_ComplexArgument, CDGA_DegreesArgument],
function(A, d, options)
  local caller, degrees;
  caller := "HomologyGenerators";
  degrees := CDGA_DegreesWithin(caller, CDGA_ValidityOf(A), d);
  options := CDGA_CycleOptions(caller, A, "generators", options);
  CDGA_CheckWeightOf(caller, A, options);
  return CDGA_LikeDegrees(d,
    List(degrees, n -> List(CDGA_Cycles(caller, A, n, options), z -> CDGA_Chain(A, z))));
end);

# The weight that is asked for, or else the cycle's own where the whole degree is out of reach.
BindGlobal("CDGA_WeightOfClass", function(z, options)
  local C, own;
  C := z!.parent;
  if C!.data.weights = fail or not (IsBound(options.weight) or IsBound(C!.data.validity.weight)
                                    or not CDGA_HasFiniteDegrees("HomologyClass", C)) then
    return options;
  fi;
  own := Set(CDGA_HomogeneousParts(z), part -> part.options);
  if not IsBound(options.weight) and Length(own) = 1 then
    return own[1];
  elif IsBound(options.weight) and not IsSubset(Set([options, rec()]), own) then
    CDGA_Refuse("HomologyClass", "<z>", Concatenation("homogeneous of weight ",
                CDGA_WeightString(CDGA_WeightLike(C, options.weight))), z);
  fi;
  return options;
end);

BindGlobal("CDGA_ClassInDegree", function(z, n, options)
  local caller, C;
  caller := "HomologyClass";
  C := z!.parent;
  options := CDGA_CycleOptions(caller, C, "coordinates", options);
  if not IsZero(z) and CDGA_DegreesOfTerms(z) <> [n] then
    CDGA_Refuse(caller, "<z>", Concatenation("homogeneous of degree ", String(n)), z);
  elif not IsZero(CDGA_Differential(z)) then
    CDGA_Refuse(caller, "<z> must be a cycle, so its differential", "0", CDGA_Differential(z));
  fi;
  CDGA_DegreesWithin(caller, CDGA_ValidityOf(C), n);
  if not CDGA_IsBelowAll(C, n) then
    options := CDGA_WeightOfClass(z, options);
    CDGA_CheckWeightOf(caller, C, options);
  fi;
  return CDGA_Coordinates(caller, C, n, z!.terms, options);
end);

# A zero that has no degree has no coordinates.
BindGlobal("CDGA_Class", function(z, options)
  if not IsEmpty(CDGA_DegreesOfTerms(z)) then
    return CDGA_ClassInDegree(z, Last(CDGA_DegreesOfTerms(z)), options);
  fi;
  CDGA_CycleOptions("HomologyClass", z!.parent, "coordinates", options);
  return [];
end);

CDGA_InstallWithOptions(HomologyClass, [CDGA_CycleArgument], CDGA_Class);
CDGA_InstallWithOptions(HomologyClass, [CDGA_CycleArgument, ["<d>", IsInt, "an integer"]],
                        CDGA_ClassInDegree);
CDGA_InstallWithOptions(HomologyClass, [CDGA_ComplexArgument, ["<z>", IsObject, ""]],
  {A, z, options} -> CDGA_Class(CDGA_ElementArgument("HomologyClass", "<z>", A, z), options));

BindGlobal("CDGA_BoundingChain", function(caller, z)
  local C, result, part, found, factor;
  C := z!.parent;
  if not IsZero(CDGA_Differential(z)) then
    return fail;
  fi;
  result := rec(chain := CDGA_ChainInDegree(C, [], CDGA_DegreeAfter(z, -CDGA_Step(C))),
                factor := 1);
  for part in CDGA_HomogeneousParts(z) do
    CDGA_DegreesWithin(caller, CDGA_ValidityOf(C), part.degree);
    CDGA_CheckWeightOf(caller, C, part.options);
    found := CDGA_Operate(caller, C, "bounding chain",
                          rec(degree := part.degree, cycle := part.terms), part.options);
    if found = fail then
      return fail;
    fi;
    factor := LcmInt(result.factor, found.factor);
    result := rec(factor := factor, chain := factor / result.factor * result.chain
                                             + factor / found.factor * CDGA_Chain(C, found.chain));
  od;
  return result;
end);

BindGlobal("CDGA_ExactBoundingChain", function(z)
  local found;
  CDGA_WarnOfRing("BoundingChain", z!.parent);
  found := CDGA_BoundingChain("BoundingChain", z);
  if found = fail then
    return fail;
  elif found.factor <> 1 then
    CDGA_Error("BoundingChain: the algebra is valid only at the prime ",
               z!.parent!.data.validity.prime, ", where <z> bounds, but only after it is ",
               "multiplied by the unit ", found.factor, "; use BoundingChain(", found.factor,
               " * <z>)");
  fi;
  return found.chain;
end);

InstallOtherMethod(BoundingChain, "for a chain", [IsCDGAChain], CDGA_ExactBoundingChain);

InstallMethod(BoundingChain, "for a complex and a chain in it", [IsCDGAOrBarConstruction, IsObject],
  {A, z} -> CDGA_ExactBoundingChain(CDGA_ElementArgument("BoundingChain", "<z>", A, z)));

CDGA_InstallRefusal(BoundingChain, [CDGA_CycleArgument]);
CDGA_InstallRefusal(BoundingChain, [CDGA_ComplexArgument, ["<z>", IsObject, ""]]);
