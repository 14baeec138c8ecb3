# Resolutions of modules, Tor and Ext, Hochschild cohomology, and Betti tables.

BindGlobal("CDGA_AsModule", function(caller, argument, C)
  if IsCDGAModule(C) then
    return C;
  elif not IsCDGA(C) then
    CDGA_Refuse(caller, argument, "a module over a CDGA, or a CDGA", C);
  elif not IsBound(C!.asModule) then
    C!.asModule := CDGA_Module(caller, C, [0], [0], rec());
  fi;
  return C!.asModule;
end);

# The last degree in which M, tensored over the algebra with the ground ring, is valid.
BindGlobal("CDGA_ValidityOfCells", function(M)
  local A, through;
  A := M!.algebra;
  through := M!.data.validity.through;
  if A!.data.validity.through <> infinity then
    through := Minimum(through, CDGA_LowestDegree(M) + CDGA_BarValidity(A).through);
  fi;
  return through;
end);

InstallOtherMethod(FreeModel, "for a module and a degree", [IsCDGAModule, IsInt], function(M, top)
  local A, result, F;
  A := M!.algebra;
  CDGA_CheckInteger("FreeModel", "<top>", top, -CDGA_Limits.degreeLimit);
  CDGA_CheckDegree("FreeModel", rec(through := CDGA_ValidityOfCells(M)), "<top>", top);
  result := CDGA_Operate("FreeModel", M, "free model",
                         rec(top := top, prefix := CDGA_FreePrefix(A, "fhk")));
  if result.isExact then
    top := CDGA_ValidityOfCells(M);
  fi;
  F := CDGA_ModuleFrom(A, result.module, top);
  F!.map := rec(target := M, images := result.images);
  return F;
end);

InstallOtherMethod(FreeModel, "to name a wrong degree", [IsCDGAModule, IsObject], function(M, top)
  CDGA_Refuse("FreeModel", "<top>", "an integer", top);
end);

# A question on the first module, with the second, over the same ring, as `other`. A derived functor
# gives the groups of its own complex, which are never dualized.
BindGlobal("CDGA_QuestionOnPair", function(caller, M, N, operation, options)
  local question;
  M := CDGA_AsModule(caller, "<M>", M);
  N := CDGA_AsModule(caller, "<N>", N);
  if not CDGA_HaveSameParent(Zero(M!.algebra), N!.algebra) then
    CDGA_Error(caller, ": the modules must be over one algebra, but <M> is over ",
               ViewString(M!.algebra), " and <N> over another, ", ViewString(N!.algebra));
  fi;
  if IsBound(CDGA_GivenOptions(caller, options, CDGA_Honoured.groups).weight)
      and M!.algebra!.data.weights <> fail and fail in [M!.data.weights, N!.data.weights] then
    CDGA_Error(caller, ": the option weight is given, but a module has no weights");
  fi;
  question := CDGA_Question(caller, M, "groups", options);
  question.operation := operation;
  question.cohomology := false;
  question.other := CDGA_BaseChange(caller, "the option ring", N,
                                    GroundRingOfCDGA(question.complex));
  question.arguments.other := question.other!.data;
  return question;
end);

BindGlobal("CDGA_PairSignature", [
  ["<M>", IsCDGAOrBarConstruction, "a module over a CDGA, or a CDGA"],
  ["<N>", IsCDGAOrBarConstruction, "a module over a CDGA, or a CDGA"], CDGA_DegreesArgument]);

# Over a ring with torsion, cochains draw on the next degree.
BindGlobal("CDGA_LossInDegree", function(M)
  if M!.data.cohomological and not CDGA_IsOverField(M) then
    return 1;
  fi;
  return 0;
end);

CDGA_InstallWithOptions(TorOfModules, CDGA_PairSignature, function(M, N, d, options)
  local question;
  question := CDGA_QuestionOnPair("TorOfModules", M, N, "tor", options);
  M := question.complex;
  N := question.other;
  question.validity := rec(through := Minimum(CDGA_ValidityOfCells(M) + CDGA_LowestDegree(N),
                                              CDGA_ValidityOfCells(N) + CDGA_LowestDegree(M))
                                      - CDGA_LossInDegree(M));
  return CDGA_Answer(question, d);
end);

# A map of a given degree to a bounded module sees only so many generators of the resolution.
BindGlobal("CDGA_CheckValidMaps", function(question, d)
  local caller, M, through, top, least;
  caller := question.caller;
  M := question.complex;
  CDGA_CheckWhole(caller, "<N>", question.other);
  through := CDGA_ValidityOfCells(M);
  question.validity := CDGA_FullValidity;
  if through = infinity then
    return;
  fi;
  top := CDGA_Operate(caller, question.other, "bound on degrees", rec());
  if top = fail then
    CDGA_Error(caller, ": <M> or its algebra is truncated, so <N> must be bounded in degree");
  elif not M!.data.cohomological then
    question.validity := rec(through := through - top);
    return;
  fi;
  least := top - through + CDGA_LossInDegree(M);
  if ForAny(CDGA_DegreesWithin(caller, CDGA_FullValidity, d), n -> n < least) then
    CDGA_Error(caller, ": <M> or its algebra is truncated, and this is valid only from degree ",
               least, " on");
  fi;
end);

CDGA_InstallWithOptions(ExtOfModules, CDGA_PairSignature, function(M, N, d, options)
  local question;
  question := CDGA_QuestionOnPair("ExtOfModules", M, N, "ext", options);
  CDGA_CheckValidMaps(question, d);
  return CDGA_Answer(question, d);
end);

CDGA_InstallWithOptions(HochschildCohomology, [CDGA_AlgebraArgument, CDGA_DegreesArgument],
function(A, d, options)
  local question;
  question := CDGA_Question("HochschildCohomology", A, "hochschild cohomology", options);
  question.cohomology := false;
  CDGA_CheckWhole(question.caller, "the algebra", A);
  return CDGA_Answer(question, d);
end);

BindGlobal("CDGA_TableOfModule", function(caller, M, operation, top, options)
  local fault, question;
  CDGA_Kernel(caller, M!.algebra!.data, "require augmentation", rec());
  if M!.algebra!.data.weights = fail and CDGA_Weighted(caller, M!.algebra) <> fail then
    M := CDGA_ModuleOverAlgebra(caller, M, CDGA_Weighted(caller, M!.algebra), IdFunc);
  fi;
  fault := CDGA_FaultAsRing(M!.algebra);
  if fault <> fail then
    CDGA_Error(caller, ": the algebra of <M> ", fault);
  elif ForAny(DegreesOfCDGA(M), n -> n <> 0) then
    CDGA_Error(caller, ": <M> must lie in degree 0, as a result of CokernelModule does");
  elif M!.data.weights = fail and not IsEmpty(M!.algebra!.data.names) then
    CDGA_Error(caller, ": <M> has no weights, since its relations are not homogeneous");
  elif top >= 10 ^ 6 then
    CDGA_Refuse(caller, "<n>", "below the limit of 1000000", top);
  fi;
  question := CDGA_Question(caller, M, "groups", options);
  question.operation := operation;
  question.cohomology := false;
  CDGA_CheckDegree(caller, rec(through := CDGA_ValidityOfCells(M)), "the last degree", top);
  return Concatenation(ListN([0 .. top], CDGA_GroupsByWeight(question, [0 .. top]),
                             {n, pairs} -> List(pairs, pair -> [n, pair[1], pair[2]])));
end);

CDGA_InstallForModules(KoszulBettiTable, [], {M, options} -> CDGA_TableOfModule(
  "KoszulBettiTable", M, "Koszul groups", Length(M!.algebra!.data.names), options));

CDGA_InstallForModules(ResidueBettiTable, [IsInt], function(M, n, options)
  CDGA_CheckInteger("ResidueBettiTable", "<n>", n, 0);
  return CDGA_TableOfModule("ResidueBettiTable", M, "residue groups", n, options);
end);
