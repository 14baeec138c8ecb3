BindGlobal("CDGA_Model", function(caller, A, method)
  local result, M;
  CDGA_CheckValidity(caller, A, "the lowest degree", 0, CDGA_BarGain(A));
  result := CDGA_Operate(caller, A, "model", method);
  M := CDGA_Derived(A, result[1], A!.data.validThrough + CDGA_BarGain(A), A!.data.validAt);
  if method <> "closed" then
    Info(InfoCDGA, 1, result[2], " words generated, ", result[3], " surviving");
  fi;
  return rec(model := M, generated := result[2], surviving := result[3]);
end);

BindGlobal("CDGA_StoredModel", A -> HomologicalModel(A : method := fail));

# The method that the record or an option after the colon names, or fail.
BindGlobal("CDGA_NamedMethod", function(options)
  local method;
  method := CDGA_Options("HomologicalModel", options, rec(method := fail)).method;
  if IsIdenticalObj(method, fail) and not IsBound(options.method) then
    return fail;
  elif not (IsString(method) and method in ["closed", "pruned", "full"]) then
    CDGA_Refuse("HomologicalModel", "the option method", "\"closed\", \"pruned\" or \"full\"",
                method);
  fi;
  return CopyToStringRep(method);
end);

InstallMethod(HomologicalModel, "for a CDGA", [IsCDGA],
  A -> CDGA_Model("HomologicalModel", A, "closed").model);

# This ranks above GAP's method that fetches a stored value.
InstallMethod(HomologicalModel, "for a CDGA and a method after the colon", [IsCDGA],
GETTER_FLAGS + SUM_FLAGS, function(A)
  local method;
  method := CDGA_NamedMethod(rec());
  if method = fail or (method = "closed" and not HasHomologicalModel(A)) then
    TryNextMethod();
  fi;
  # GAP would store this method's result if there were no value yet.
  CDGA_StoredModel(A);
  return CDGA_Model("HomologicalModel", A, method).model;
end);

InstallMethod(HomologicalModel, "for a CDGA and options", [IsCDGA, IsRecord], function(A, options)
  local method;
  method := CDGA_NamedMethod(options);
  if method = fail then
    return CDGA_StoredModel(A);
  fi;
  return CDGA_Model("HomologicalModel", A, method).model;
end);

CDGA_InstallRefusal(HomologicalModel, [CDGA_AlgebraArgument]);
CDGA_InstallRefusal(HomologicalModel, [CDGA_AlgebraArgument, ["<options>", IsRecord, "a record"]]);
