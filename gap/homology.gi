BindGlobal("CDGA_IsOverIntegers", C -> C!.data.modulus = 0 and not C!.data.rational);

# The dual of a cochain complex over Z draws on the torsion of the next degree. A homology algebra
# lacks that, but has the groups of the algebra that it comes from, as far as it is valid.
BindGlobal("CDGA_AskInGrading", function(question, cohomology)
  local C;
  C := question.complex;
  question.cohomology := cohomology;
  if cohomology or question.validity.next or not CDGA_IsOverIntegers(C) then
    return question;
  elif IsBound(C!.origin) then
    question.complex := C!.origin;
    question.validity := CDGA_CommonValidity(question.caller,
      [question.validity, CDGA_WithoutEdge(C!.origin!.data.validity)]);
  else
    question.validity := CDGA_WithoutEdge(question.validity);
  fi;
  return question;
end);

BindGlobal("CDGA_AllDegreesOf",
  question -> CDGA_AllDegrees(question.caller, question.complex, question.options));

# Over Z, torsion in the last degree of a chain complex shows one further on in its dual.
BindGlobal("CDGA_AllDegreesOfCohomology", function(question)
  local A, degrees;
  A := question.complex;
  degrees := CDGA_AllDegreesOf(question);
  if not A!.data.cohomological and not IsEmpty(A!.data.relations) and CDGA_IsOverIntegers(A)
      and not IsEmpty(CDGA_Groups(question, [Last(degrees) + 1])[1]) then
    return [degrees[1] .. Last(degrees) + 1];
  fi;
  return degrees;
end);

Perform([rec(operation := Homology, cohomology := false, allDegrees := CDGA_AllDegreesOf),
         rec(operation := Cohomology, cohomology := true,
             allDegrees := CDGA_AllDegreesOfCohomology)],
function(kind)
  local complex, ask;
  complex := ["<A>", IsCDGAOrBarConstruction, fail];
  ask := {A, options} -> CDGA_AskInGrading(
    CDGA_Question(NameFunction(kind.operation), A, "groups", options), kind.cohomology);
  CDGA_InstallWithOptions(kind.operation, [complex, CDGA_DegreesArgument],
                          {A, d, options} -> CDGA_Answer(ask(A, options), d));
  CDGA_InstallWithOptions(kind.operation, [complex], function(A, options)
    local question;
    question := ask(A, options);
    return CDGA_Answer(question, kind.allDegrees(question));
  end);
end);

# The homology in degree top needs the next boundary, and HAP drops what lies beyond the length.
CDGA_InstallWithOptions(SparseChainComplexOfCDGA,
  [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"]],
function(A, top, options)
  local caller, validity, characteristic, rows;
  caller := "SparseChainComplexOfCDGA";
  CDGA_CheckInteger(caller, "<top>", top, 0);
  options := CDGA_CycleOptions(caller, A, "boundaries", options);
  validity := A!.data.validity;
  if CDGA_IsOverIntegers(A) then
    validity := CDGA_WithoutEdge(validity);
  fi;
  CDGA_CheckDegree(caller, validity, "<top>", top);
  CDGA_CheckWeightOf(caller, A, options);
  characteristic := A!.data.modulus;
  if A!.data.rational then
    characteristic := -1 / 2;
  elif characteristic > 0 and not CDGA_IsOverField(A) then
    CDGA_Error(caller, ": HAP has no chain complexes over ", CDGA_RingName(A));
  fi;
  if not IsBoundGlobal("HapSparseChainComplex") then
    CDGA_Error(caller, ": this needs the package HAP; call LoadPackage(\"hap\") first");
  fi;
  rows := CDGA_Operate(caller, A, "boundaries", rec(top := top + 1), options);
  return Objectify(ValueGlobal("HapSparseChainComplex"), rec(
    dimension := function(n)
      if n < 0 or n > top + 1 then
        return 0;
      fi;
      return Length(rows[n + 1]);
    end,
    boundary := {n, k} -> CDGA_Pairs(CDGA_Exported(A, rows[n + 1][k])),
    properties := [["length", top + 1], ["type", "chainComplex"],
                   ["characteristic", characteristic]]));
end);
