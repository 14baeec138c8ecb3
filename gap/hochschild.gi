InstallMethod(HochschildModel, "for a CDGA", [IsCDGA], function(A)
  local identity;
  CDGA_CheckFree("HochschildModel", "<A>", A, "apply FreeModel first, or use HochschildHomology");
  identity := List([1 .. Length(A!.data.names)], i -> [[i, 1], 1]);
  return CDGA_TwoSidedModel("HochschildModel", A, A, identity, identity);
end);

BindGlobal("CDGA_HochschildQuestion", function(caller, A, options)
  local question;
  question := CDGA_Question(caller, A, "hochschild groups", options);
  A := question.complex;
  question.validity := CDGA_CommonValidity(caller, [A!.data.validity, CDGA_BarValidity(A)]);
  return question;
end);

CDGA_InstallWithOptions(HochschildHomology, [CDGA_AlgebraArgument, CDGA_DegreesArgument],
  {A, d, options} -> CDGA_Answer(CDGA_HochschildQuestion("HochschildHomology", A, options), d));

CDGA_InstallRefusal(HochschildModel, [CDGA_AlgebraArgument]);
