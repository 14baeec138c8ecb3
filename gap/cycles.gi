# The kernel keeps what it has found of a degree, since a ring structure asks for many classes.
BindGlobal("CDGA_InDegree", {caller, A, operation, n, arguments...} -> CallFuncList(CDGA_Operate,
  Concatenation([caller, A, operation, A!.data.validAt, n, false], arguments)));

InstallMethod(HomologyGenerators, "for a degree", [IsCDGAOrBarConstruction, IsInt], function(A, n)
  CDGA_Degrees("HomologyGenerators", A, n, 0);
  if n < 0 then
    return [];
  fi;
  return List(CDGA_InDegree("HomologyGenerators", A, "generators", n), z -> CDGA_Chain(A, z));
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
  return ShallowCopy(CDGA_InDegree("HomologyClass", z!.parent, "coordinates", n, z!.terms));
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
  local A, parts, term, n, x, part;
  A := z!.parent;
  if not IsZero(Differential(z)) then
    return fail;
  fi;
  parts := rec();
  for term in CDGA_Pairs(z!.terms) do
    n := CDGA_DegreesOfTerms(CDGA_Chain(A, term))[1];
    if not IsBound(parts.(n)) then
      parts.(n) := [];
    fi;
    Append(parts.(n), term);
  od;
  x := CDGA_ChainInDegree(A, [], CDGA_DegreeAfter(z, -CDGA_Step(A)));
  for n in Set(RecNames(parts), Int) do
    CDGA_Degrees("BoundingChain", A, n, 0);
    part := CDGA_InDegree("BoundingChain", A, "bounding chain", n, parts.(n));
    if part = fail then
      return fail;
    fi;
    x := x + CDGA_Chain(A, part);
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
