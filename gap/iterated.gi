BindGlobal("CDGA_BarHomology", function(caller, A, n, d)
  local question, degrees;
  CDGA_CheckInteger(caller, "<n>", n, 0);
  if A!.data.cohomological and n > 0 then
    return CDGA_LoopCohomology(caller, A, n, d);
  fi;
  question := CDGA_Question(caller, A);
  A := question.complex;
  degrees := CDGA_Degrees(caller, A, d, n);
  return CDGA_Answer(question, d, function(primary)
    if n = 0 then
      return CDGA_Groups(question, degrees, A!.data.cohomological, primary);
    fi;
    if n = 1 and not IsEmpty(A!.data.relations) and CDGA_FaultAsRing(A) = fail then
      return CDGA_Operate(caller, A, "residue groups",
                          CDGA_Request(question, degrees, false, primary));
    fi;
    return CDGA_Operate(caller, A, "iterated groups",
      CDGA_Request(question, degrees, caller = "EilenbergMacLaneCohomology", primary), n);
  end);
end);

InstallMethod(BarHomology, "for a CDGA, a number of iterations and degrees",
  [IsCDGA, IsInt, IsObject],
  {A, n, d} -> CDGA_BarHomology("BarHomology", A, n, d));

InstallMethod(BarHomology, "for a CDGA and degrees", [IsCDGA, IsObject],
  {A, d} -> CDGA_BarHomology("BarHomology", A, 1, d));

CDGA_InstallRefusal(BarHomology, [CDGA_AlgebraArgument, ["<d>", IsObject, ""]]);
CDGA_InstallRefusal(BarHomology,
  [CDGA_AlgebraArgument, ["<n>", IsInt, "an integer"], ["<d>", IsObject, ""]]);
