InstallMethod(HochschildModel, "for a CDGA", [IsCDGA], function(A)
  local identity;
  CDGA_CheckFree("HochschildModel", "<A>", A, "apply FreeModel first, or use HochschildHomology");
  identity := List([1 .. Length(A!.data.names)], i -> [[i, 1], 1]);
  return CDGA_TwoSidedModel("HochschildModel", A, A, identity, identity);
end);

CDGA_InstallWithOptions(HochschildHomology, [CDGA_AlgebraArgument, CDGA_DegreesArgument],
function(A, d, options)
  local question;
  question := CDGA_Question("HochschildHomology", A, "hochschild groups", options);
  A := question.complex;
  question.validity := CDGA_CommonValidity(question.caller,
                                           [A!.data.validity, CDGA_BarValidity(A)]);
  return CDGA_Answer(question, d);
end);

CDGA_InstallRefusal(HochschildModel, [CDGA_AlgebraArgument]);
