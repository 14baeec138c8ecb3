BindGlobal("CDGA_FreeModel", function(A, top, p)
  local data, result, F;
  data := A!.data;
  CDGA_CheckInteger("FreeModel", "<top>", top, 0);
  CDGA_CheckValidity("FreeModel", A, "<top>", top, 0);
  if (data.cohomological or (p = 0 and 0 in data.degrees)) and IsEmpty(data.dividedPowers)
      and IsEmpty(data.relations) then
    # The constructions do not apply, but the algebra is free already, and needs no truncation.
    top := data.validThrough;
    result := [[data.names, data.degrees, [], data.differentials, CDGA_WeightVectors(A), []],
               List(GeneratorsOfCDGA(A), x -> x!.terms)];
  elif data.cohomological then
    return CDGA_SullivanModel("FreeModel", A, top, false);
  else
    result := CDGA_Operate("FreeModel", A, "free model", top, p);
    if result[3] then
      top := data.validThrough;
    fi;
  fi;
  F := CDGA_Derived(A, result[1], top, Maximum(p, data.validAt));
  F!.map := rec(target := A, images := result[2]);
  return F;
end);

InstallMethod(FreeModel, "for a CDGA and a degree", [IsCDGA, IsInt],
  {A, top} -> CDGA_FreeModel(A, top, 0));

InstallMethod(FreeModel, "for a CDGA, a degree and a prime", [IsCDGA, IsInt, IsInt],
function(A, top, p)
  if p < 2 or not IsProbablyPrimeInt(p) then
    CDGA_Refuse("FreeModel", "<p>", "a prime", p);
  elif not A!.data.validAt in [0, p] then
    ErrorNoReturn("FreeModel: <p> is ", p, ", but the algebra is valid only at the prime ",
                  A!.data.validAt);
  fi;
  return CDGA_FreeModel(A, top, p);
end);

InstallMethod(FreeModelMap, "for a free model and an element", [IsCDGA, IsObject], function(F, x)
  if not IsBound(F!.map) then
    CDGA_Refuse("FreeModelMap", "<F>", "a result of FreeModel", F);
  fi;
  x := CDGA_ElementArgument("FreeModelMap", "<x>", F, x);
  return x ^ FreeModelMap(F);
end);

BindGlobal("CDGA_BarHomology", function(caller, A, n, d)
  local question, degrees;
  CDGA_CheckInteger(caller, "<n>", n, 0);
  if A!.data.cohomological and n > 0 then
    return CDGA_LoopCohomology(caller, A, n, d);
  fi;
  question := CDGA_Question(caller, A);
  A := question.complex;
  degrees := CDGA_Degrees(caller, A, d, n);
  return CDGA_Answer(question, d, function(primary)
    if n = 0 then
      return CDGA_Groups(question, degrees, A!.data.cohomological, primary);
    fi;
    if n = 1 and not IsEmpty(A!.data.relations) and CDGA_FaultAsRing(A) = fail then
      return CDGA_Operate(caller, A, "residue groups",
                          CDGA_Request(question, degrees, false, primary));
    fi;
    return CDGA_Operate(caller, A, "iterated groups",
      CDGA_Request(question, degrees, caller = "EilenbergMacLaneCohomology", primary), n);
  end);
end);

InstallMethod(BarHomology, "for a CDGA, a number of iterations and degrees",
  [IsCDGA, IsInt, IsObject],
  {A, n, d} -> CDGA_BarHomology("BarHomology", A, n, d));

InstallMethod(BarHomology, "for a CDGA and degrees", [IsCDGA, IsObject],
  {A, d} -> CDGA_BarHomology("BarHomology", A, 1, d));

# K(G, n) is the n-fold bar construction of Z[t] for a factor Z of G, and of the Koszul complex of
# m t for a factor Z/m.
BindGlobal("CDGA_EilenbergMacLane", function(caller, G, n, d)
  local invariants, degrees, differentials, m;
  if IsIdenticalObj(G, Integers) then
    invariants := [0];
  elif IsGroup(G) and IsAbelian(G) then
    invariants := AbelianInvariants(G);
  elif IsDenseList(G) and ForAll(G, m -> IsInt(m) and m >= 0) then
    invariants := G;
  else
    CDGA_Refuse(caller, "<G>", "an abelian group or a list of non-negative integers", G);
  fi;
  CDGA_CheckInteger(caller, "<n>", n, 1);
  degrees := [];
  differentials := [];
  for m in Filtered(invariants, m -> m <> 1) do
    Add(degrees, 0);
    Add(differentials, 0);
    if m > 0 then
      Add(differentials, [[Length(degrees), 1], m]);
      Add(degrees, 1);
    fi;
  od;
  return CDGA_BarHomology(caller, CDGA_Algebra(degrees, differentials, rec()), n, d);
end);

Perform([EilenbergMacLaneHomology, EilenbergMacLaneCohomology], function(operation)
  InstallMethod(operation, "for an abelian group, a dimension and degrees",
    [IsListOrCollection, IsInt, IsObject],
    {G, n, d} -> CDGA_EilenbergMacLane(NameFunction(operation), G, n, d));
  CDGA_InstallRefusal(operation,
    [["<G>", IsListOrCollection, "an abelian group or a list of non-negative integers"],
     ["<n>", IsInt, "an integer"], ["<d>", IsObject, ""]]);
end);

CDGA_InstallRefusal(FreeModel, [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"]]);
CDGA_InstallRefusal(FreeModel,
  [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"], ["<p>", IsInt, "a prime"]]);
CDGA_InstallRefusal(FreeModelMap,
                    [["<F>", IsCDGA, "a result of FreeModel"], ["<x>", IsObject, ""]]);
CDGA_InstallRefusal(BarHomology, [CDGA_AlgebraArgument, ["<d>", IsObject, ""]]);
CDGA_InstallRefusal(BarHomology,
  [CDGA_AlgebraArgument, ["<n>", IsInt, "an integer"], ["<d>", IsObject, ""]]);
