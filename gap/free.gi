BindGlobal("CDGA_IsFree", A -> IsEmpty(A!.data.dividedPowers) and IsEmpty(A!.data.relations));

# The arguments are those of the kernel's operation: the top, and perhaps a prime.
BindGlobal("CDGA_FreeModel", function(A, arguments)
  local data, validity, result, F;
  data := A!.data;
  validity := ShallowCopy(data.validity);
  CDGA_CheckInteger("FreeModel", "<top>", arguments.top, 0);
  CDGA_CheckDegree("FreeModel", validity, "<top>", arguments.top);
  if CDGA_IsFree(A) and (data.cohomological or (0 in data.degrees and not IsBound(arguments.prime)))
  then
    # The constructions do not apply, but the algebra is free already, and needs no truncation.
    result := rec(algebra := CDGA_Changed(data, rec(weights := CDGA_WeightVectors(A))),
                  images := List(GeneratorsOfCDGA(A), x -> x!.terms), isExact := true);
  elif data.cohomological then
    return CDGA_SullivanModel("FreeModel", A, arguments.top, rec());
  else
    result := CDGA_Operate("FreeModel", A, "free model", arguments);
  fi;
  if IsBound(arguments.prime) then
    validity.prime := arguments.prime;
  fi;
  if not result.isExact then
    validity := CDGA_Truncated(validity, arguments.top);
  fi;
  F := CDGA_Derived(A, result.algebra, validity);
  F!.map := rec(target := A, images := result.images);
  return F;
end);

InstallMethod(FreeModel, "for a CDGA and a degree", [IsCDGA, IsInt],
  {A, top} -> CDGA_FreeModel(A, rec(top := top)));

InstallMethod(FreeModel, "for a CDGA, a degree and a prime", [IsCDGA, IsInt, IsInt],
function(A, top, p)
  local validity;
  validity := A!.data.validity;
  if p < 2 or not IsProbablyPrimeInt(p) then
    CDGA_Refuse("FreeModel", "<p>", "a prime", p);
  elif IsBound(validity.prime) and validity.prime <> p then
    CDGA_Error("FreeModel: <p> is ", p, ", but the algebra is valid only at the prime ",
               validity.prime);
  fi;
  return CDGA_FreeModel(A, rec(top := top, prime := p));
end);

InstallMethod(FreeModelMap, "for a free model and an element", [IsCDGA, IsObject], function(F, x)
  if not IsBound(F!.map) then
    CDGA_Refuse("FreeModelMap", "<F>", "a result of FreeModel", F);
  fi;
  x := CDGA_ElementArgument("FreeModelMap", "<x>", F, x);
  return x ^ CDGA_Map(F, F!.map.target, F!.map.images);
end);

CDGA_InstallRefusal(FreeModel, [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"]]);
CDGA_InstallRefusal(FreeModel,
  [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"], ["<p>", IsInt, "a prime"]]);
CDGA_InstallRefusal(FreeModelMap,
                    [["<F>", IsCDGA, "a result of FreeModel"], ["<x>", IsObject, ""]]);
