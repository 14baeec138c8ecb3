BindGlobal("CDGA_BarQuestion", function(caller, A, n, options)
  local question, ring;
  CDGA_CheckInteger(caller, "<n>", n, 0);
  if A!.data.cohomological and n > 1 then
    CDGA_Refuse(caller, "<n>", "0 or 1 for a cohomologically graded algebra", n);
  fi;
  question := CDGA_Question(caller, A, "groups", options);
  if n = 0 then
    return question;
  fi;
  A := question.complex;
  question.validity := CDGA_BarValidity(A, n);
  ring := fail;
  if n = 1 and not IsEmpty(A!.data.relations) and ForAll(A!.data.degrees, IsZero)
      and not A!.data.cohomological then
    CDGA_Operate(caller, A, "require augmentation", rec());
    ring := CDGA_Weighted(caller, A);
  fi;
  if A!.data.cohomological then
    question.operation := "loop space groups";
  elif ring <> fail and CDGA_FaultAsRing(ring) = fail then
    question.complex := ring;
    question.operation := "residue groups";
  else
    question.operation := "iterated groups";
    question.arguments.iterations := n;
  fi;
  return question;
end);

CDGA_InstallWithOptions(BarHomology, [CDGA_AlgebraArgument, CDGA_DegreesArgument],
  {A, d, options} -> CDGA_Answer(CDGA_BarQuestion("BarHomology", A, 1, options), d));

CDGA_InstallWithOptions(BarHomology,
  [CDGA_AlgebraArgument, ["<n>", IsInt, "an integer"], CDGA_DegreesArgument],
  {A, n, d, options} -> CDGA_Answer(CDGA_BarQuestion("BarHomology", A, n, options), d));
