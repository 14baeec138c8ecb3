# The kernel keeps what it has found of a degree, since a ring structure asks for many classes.
BindGlobal("CDGA_InWeight", {caller, A, operation, n, weight, arguments...} -> CallFuncList(
  CDGA_Operate, Concatenation([caller, A, operation, A!.data.validAt, n, weight], arguments)));

# The option, or else the cycle's own weight where the whole degree has infinite rank.
BindGlobal("CDGA_WeightOfClass", function(z)
  local weight, own;
  weight := CDGA_WeightOption("HomologyClass", z!.parent);
  if z!.parent!.data.weights = fail
      or (weight = false and CDGA_HasFiniteDegrees("HomologyClass", z!.parent)) then
    return false;
  fi;
  own := Set(CDGA_HomogeneousParts(z), part -> part.weight);
  if weight = false and Length(own) = 1 then
    return own[1];
  elif weight <> false and ForAny(own, other -> other <> weight and other <> false) then
    CDGA_Refuse("HomologyClass", "<z>", Concatenation("homogeneous of weight ",
                CDGA_WeightString(CDGA_WeightLike(z!.parent, weight))), z);
  fi;
  return weight;
end);

InstallMethod(HomologyGenerators, "for a degree", [IsCDGAOrBarConstruction, IsInt], function(A, n)
  local weight;
  CDGA_Degrees("HomologyGenerators", A, n, 0);
  weight := CDGA_WeightOption("HomologyGenerators", A);
  if n < 0 then
    return [];
  fi;
  return List(CDGA_InWeight("HomologyGenerators", A, "generators", n, weight),
              z -> CDGA_Chain(A, z));
end);

InstallMethod(HomologyGenerators, "for a list of degrees", [IsCDGAOrBarConstruction, IsList],
  {A, d} -> List(CDGA_Degrees("HomologyGenerators", A, d, 0), n -> HomologyGenerators(A, n)));

InstallMethod(HomologyClass, "for a cycle and its degree", [IsCDGAChain, IsInt], function(z, n)
  if not IsZero(z) and CDGA_DegreesOfTerms(z) <> [n] then
    CDGA_Refuse("HomologyClass", "<z>", Concatenation("homogeneous of degree ", String(n)), z);
  elif not IsZero(Differential(z)) then
    CDGA_Refuse("HomologyClass", "<z> must be a cycle, so its differential", "0", Differential(z));
  fi;
  CDGA_Degrees("HomologyClass", z!.parent, n, 0);
  if n < 0 then
    return [];
  fi;
  return ShallowCopy(
    CDGA_InWeight("HomologyClass", z!.parent, "coordinates", n, CDGA_WeightOfClass(z), z!.terms));
end);

InstallOtherMethod(HomologyClass, "for a cycle", [IsCDGAChain], function(z)
  local degrees;
  degrees := CDGA_DegreesOfTerms(z);
  if IsEmpty(degrees) then
    return [];
  fi;
  return HomologyClass(z, Last(degrees));
end);

InstallMethod(HomologyClass, "for a complex and a cycle in it", [IsCDGAOrBarConstruction, IsObject],
  {A, z} -> HomologyClass(CDGA_ElementArgument("HomologyClass", "<z>", A, z)));

InstallOtherMethod(BoundingChain, "for a chain", [IsCDGAChain], function(z)
  local A, x, part, terms;
  A := z!.parent;
  if not IsZero(Differential(z)) then
    return fail;
  fi;
  x := CDGA_ChainInDegree(A, [], CDGA_DegreeAfter(z, -CDGA_Step(A)));
  for part in CDGA_HomogeneousParts(z) do
    CDGA_Degrees("BoundingChain", A, part.degree, 0);
    terms := CDGA_InWeight("BoundingChain", A, "bounding chain", part.degree, part.weight,
                           part.terms);
    if terms = fail then
      return fail;
    fi;
    x := x + CDGA_Chain(A, terms);
  od;
  return x;
end);

InstallMethod(BoundingChain, "for a complex and a chain in it", [IsCDGAOrBarConstruction, IsObject],
  {A, z} -> BoundingChain(CDGA_ElementArgument("BoundingChain", "<z>", A, z)));

CDGA_InstallRefusal(HomologyGenerators,
  [CDGA_ComplexArgument, ["<d>", ReturnFalse, "a degree or a list of degrees"]]);
CDGA_InstallRefusal(HomologyClass, [CDGA_CycleArgument]);
CDGA_InstallRefusal(HomologyClass, [CDGA_CycleArgument, ["<d>", IsInt, "an integer"]]);
CDGA_InstallRefusal(BoundingChain, [CDGA_CycleArgument]);
CDGA_InstallRefusal(BoundingChain, [CDGA_ComplexArgument, ["<z>", IsObject, ""]]);
