BindGlobal("CDGA_Model", function(caller, A, method)
  local result, M;
  result := CDGA_Operate(caller, A, "model", method);
  M := CDGA_Derived(A, result[1], A!.data.validThrough + 1, A!.data.validAt);
  M!.isModel := true;
  if method <> "closed" then
    Info(InfoCDGA, 1, result[2], " words generated, ", result[3], " surviving");
  fi;
  return rec(model := M, generated := result[2], surviving := result[3]);
end);

InstallMethod(HomologicalModel, "for a CDGA", [IsCDGA],
  A -> CDGA_Model("HomologicalModel", A, "closed").model);

InstallMethod(HomologicalModel, "for a CDGA and options", [IsCDGA, IsRecord], function(A, options)
  local method;
  method := CDGA_Options("HomologicalModel", options, rec(method := "closed")).method;
  if not method in ["closed", "pruned", "full"] then
    CDGA_Refuse("HomologicalModel", "the option method", "\"closed\", \"pruned\" or \"full\"",
                method);
  elif not IsBound(options.method) then
    return HomologicalModel(A);
  fi;
  return CDGA_Model("HomologicalModel", A, CopyToStringRep(method)).model;
end);

CDGA_InstallRefusal(HomologicalModel, [CDGA_AlgebraArgument]);
CDGA_InstallRefusal(HomologicalModel, [CDGA_AlgebraArgument, ["<options>", IsRecord, "a record"]]);
