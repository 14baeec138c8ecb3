BindGlobal("CDGA_Model", function(caller, A, method)
  local validity, result;
  validity := CDGA_BarValidity(A);
  CDGA_CheckDegree(caller, validity, "the lowest degree", 0);
  result := CDGA_Operate(caller, A, "model", rec(), rec(method := method));
  if method <> "closed" then
    Info(InfoCDGA, 1, result.generated, " words generated, ", result.surviving, " surviving");
  fi;
  return rec(model := CDGA_Derived(A, result.algebra, validity), generated := result.generated,
             surviving := result.surviving);
end);

BindGlobal("CDGA_StoredModel", function(caller, A)
  if not Tester(CDGAOperations.HomologicalModel)(A) then
    Setter(CDGAOperations.HomologicalModel)(A, CDGA_Model(caller, A, "closed").model);
  fi;
  return CDGAOperations.HomologicalModel(A : method := fail);
end);

# The method that the record or an option after the colon names, or fail.
BindGlobal("CDGA_NamedMethod", {A, options} -> CDGA_Overlaid(rec(method := fail),
  CDGA_OptionsFor("HomologicalModel", A, "model", options).options).method);

InstallMethod(HomologicalModel, "for a CDGA", [IsCDGA],
  A -> CDGA_Model("HomologicalModel", A, "closed").model);

# This ranks above GAP's method that fetches a stored value.
InstallMethod(HomologicalModel, "for a CDGA and a method after the colon", [IsCDGA],
GETTER_FLAGS + SUM_FLAGS, function(A)
  local method;
  method := CDGA_NamedMethod(A, rec());
  if method = fail or (method = "closed" and not Tester(CDGAOperations.HomologicalModel)(A)) then
    TryNextMethod();
  fi;
  # GAP would store this method's result if there were no value yet.
  CDGA_StoredModel("HomologicalModel", A);
  return CDGA_Model("HomologicalModel", A, method).model;
end);

InstallMethod(HomologicalModel, "for a CDGA and options", [IsCDGA, IsRecord], function(A, options)
  local method;
  method := CDGA_NamedMethod(A, options);
  if method = fail then
    return CDGA_StoredModel("HomologicalModel", A);
  fi;
  return CDGA_Model("HomologicalModel", A, method).model;
end);

CDGA_InstallRefusal(HomologicalModel, [CDGA_AlgebraArgument]);
CDGA_InstallRefusal(HomologicalModel, [CDGA_AlgebraArgument, ["<options>", IsRecord, "a record"]]);
