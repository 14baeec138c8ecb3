BindGlobal("CDGA_CheckFree", function(caller, what, A, advice)
  local parts;
  parts := ListBlist(["relations", "divided powers"],
                     [not IsEmpty(A!.data.relations), not IsEmpty(A!.data.dividedPowers)]);
  if not IsEmpty(parts) then
    CDGA_Error(caller, ": ", what, " must be free, but has ",
               JoinStringsWithSeparator(parts, " and "), "; ", advice);
  fi;
end);

BindGlobal("CDGA_CheckFreeSource", function(caller, f)
  CDGA_CheckFree(caller, "the source", Source(f),
    Concatenation("replace each map f by the composition FreeModelMap(F) * f, for a FreeModel or ",
                  "SullivanModel F"));
end);

BindGlobal("CDGA_TwoSidedModel", function(caller, A, C, f, g)
  local validity, parts, like;
  validity := CDGA_TensorValidity(caller, [A, C], [CDGA_BarValidity(A), C!.data.validity]);
  CDGA_CheckDegree(caller, validity, "the lowest degree", 0);
  parts := CDGA_Operate(caller, C, "two-sided model", rec(source := A!.data, f := f, g := g));
  like := C;
  if IsEmpty(C!.data.names) then
    like := A;
  fi;
  if IsBound(validity.weight) and ForAny(parts.weights, IsEmpty) then
    CDGA_Error(caller, ": an algebra is valid only up to a weight, so the maps must keep weights");
  fi;
  return CDGA_Derived(like, parts, validity);
end);

InstallMethod(TwoSidedModel, "for two homomorphisms", [IsCDGAHomomorphism, IsCDGAHomomorphism],
function(f, g)
  local caller;
  caller := "TwoSidedModel";
  CDGA_CheckAlike(caller, "<f> and <g>", Source(f), Source(g));
  if Source(f) <> Source(g) then
    CDGA_Error(caller, ": <f> and <g> must have the same source, but have the different ",
               "sources ", ViewString(Source(f)), " and ", ViewString(Source(g)));
  fi;
  CDGA_CheckFreeSource(caller, f);
  CDGA_CommonValidity(caller, [Range(f)!.data.validity, Range(g)!.data.validity]);
  return CDGA_TwoSidedModel(caller, Source(f), TensorProduct(Range(f), Range(g)), f!.images,
                            List(g!.images, x -> CDGA_Shifted(x, Length(Range(f)!.data.names))));
end);

CDGA_InstallWithOptions(FibreModel, [CDGA_MapArgument("<g>")], function(g, options)
  CDGA_GivenOptions("FibreModel", options, []);
  CDGA_CheckFreeSource("FibreModel", g);
  CDGA_Operate("FibreModel", Source(g), "require augmentation", rec());
  return CDGA_TwoSidedModel("FibreModel", Source(g), Range(g), List(g!.images, x -> []), g!.images);
end);

CDGA_InstallRefusal(TwoSidedModel, [CDGA_MapArgument("<f>"), CDGA_MapArgument("<g>")]);
