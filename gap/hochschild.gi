InstallMethod(HochschildModel, "for a CDGA", [IsCDGA], function(A)
  local identity;
  CDGA_CheckFree("HochschildModel", "<A>", A, "apply FreeModel first, or use HochschildHomology");
  identity := List([1 .. Length(A!.data.names)], i -> [[i, 1], 1]);
  return CDGA_TwoSidedModel("HochschildModel", A, A, identity, identity);
end);

InstallMethod(HochschildHomology, "for a CDGA and degrees", [IsCDGA, IsObject], function(A, d)
  local caller, question, degrees;
  caller := "HochschildHomology";
  question := CDGA_Question(caller, A);
  degrees := CDGA_Degrees(caller, A, d, Minimum(0, CDGA_BarGain(A)));
  return CDGA_Answer(question, d, primary -> CDGA_Operate(caller, question.complex,
    "hochschild groups", CDGA_Request(question, degrees, A!.data.cohomological, primary)));
end);

CDGA_InstallRefusal(HochschildModel, [CDGA_AlgebraArgument]);
CDGA_InstallRefusal(HochschildHomology, [CDGA_AlgebraArgument, ["<d>", IsObject, ""]]);
