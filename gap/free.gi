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

CDGA_InstallRefusal(FreeModel, [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"]]);
CDGA_InstallRefusal(FreeModel,
  [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"], ["<p>", IsInt, "a prime"]]);
CDGA_InstallRefusal(FreeModelMap,
                    [["<F>", IsCDGA, "a result of FreeModel"], ["<x>", IsObject, ""]]);
