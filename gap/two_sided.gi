BindGlobal("CDGA_CheckFree", function(caller, what, A, advice)
  local parts;
  parts := ListBlist(["relations", "divided powers"],
                     [not IsEmpty(A!.data.relations), not IsEmpty(A!.data.dividedPowers)]);
  if not IsEmpty(parts) then
    ErrorNoReturn(caller, ": ", what, " must be free, but has ",
                  JoinStringsWithSeparator(parts, " and "), "; ", advice);
  fi;
end);

BindGlobal("CDGA_CheckFreeSource", function(caller, f)
  CDGA_CheckFree(caller, "the source", Source(f),
    Concatenation("replace each map f by the composition FreeModelMap(F) * f, for a FreeModel or ",
                  "SullivanModel F"));
end);

BindGlobal("CDGA_TwoSidedModel", function(caller, A, C, f, g)
  local parts, like;
  CDGA_CheckValidity(caller, A, "the lowest degree", 0, CDGA_BarGain(A));
  parts := CDGA_Operate(caller, C, "two-sided model", A!.data, f, g);
  like := C;
  if IsEmpty(C!.data.names) then
    like := A;
  fi;
  return CDGA_Derived(like, parts,
                      Minimum(C!.data.validThrough, A!.data.validThrough + CDGA_BarGain(A)),
                      CDGA_CommonPrime(caller, [A, C]));
end);

InstallMethod(TwoSidedModel, "for two homomorphisms", [IsCDGAHomomorphism, IsCDGAHomomorphism],
function(f, g)
  local caller;
  caller := "TwoSidedModel";
  CDGA_CheckAlike(caller, "<f> and <g>", Source(f), Source(g));
  if Source(f) <> Source(g) then
    ErrorNoReturn(caller, ": <f> and <g> must have the same source, but have the different ",
                  "sources ", ViewString(Source(f)), " and ", ViewString(Source(g)));
  fi;
  CDGA_CheckFreeSource(caller, f);
  CDGA_CommonPrime(caller, [Range(f), Range(g)]);
  return CDGA_TwoSidedModel(caller, Source(f), TensorProduct(Range(f), Range(g)), f!.images,
                            List(g!.images, x -> CDGA_Shifted(x, Length(Range(f)!.data.names))));
end);

InstallMethod(FibreModel, "for a homomorphism", [IsCDGAHomomorphism], function(g)
  CDGA_CheckFreeSource("FibreModel", g);
  return CDGA_TwoSidedModel("FibreModel", Source(g), Range(g), List(g!.images, x -> []), g!.images);
end);

CDGA_InstallRefusal(TwoSidedModel, [CDGA_MapArgument("<f>"), CDGA_MapArgument("<g>")]);
CDGA_InstallRefusal(FibreModel, [CDGA_MapArgument("<g>")]);
