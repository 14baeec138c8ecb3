BindGlobal("CDGA_ModuleType", NewType(NewFamily("CDGAModuleFamily", IsCDGAModule), IsCDGAModule));

# That of printed and pickled modules.
BindGlobal("CDGA_ModuleFormat", 1);

BindGlobal("CDGA_ModuleObject", {A, data} -> ObjectifyWithAttributes(
  rec(data := CDGA_Numbered(data), prefix := "module ", indeterminates := A!.indeterminates,
      algebra := A),
  CDGA_ModuleType, GroundRingOfCDGA, GroundRingOfCDGA(A), AlgebraOfCDGAModule, A));

BindGlobal("CDGA_OwnPositions", function(C)
  if IsCDGAModule(C) then
    return [Length(C!.algebra!.data.names) + 1 .. Length(C!.data.names)];
  fi;
  return [1 .. Length(C!.data.names)];
end);

InstallOtherMethod(DegreesOfCDGA, "for a module", [IsCDGAModule],
  M -> List(CDGA_OwnPositions(M), i -> M!.data.degrees[i] - M!.data.module.shift));

InstallOtherMethod(NamesOfCDGA, "for a module", [IsCDGAModule],
  M -> M!.data.names{CDGA_OwnPositions(M)});

InstallOtherMethod(WeightsOfCDGA, "for a module", [IsCDGAModule], function(M)
  if M!.data.weights = fail then
    return fail;
  fi;
  return M!.data.weights{CDGA_OwnPositions(M)};
end);

BindGlobal("CDGA_LowestDegree", function(M)
  if IsEmpty(DegreesOfCDGA(M)) then
    return 0;
  fi;
  return Minimum(DegreesOfCDGA(M));
end);

# How many generators of the module a monomial holds, where those have these positions.
BindGlobal("CDGA_Linearity", {monomial, positions} ->
  Sum(Filtered(CDGA_Pairs(monomial), power -> power[1] in positions), power -> power[2]));

# The envelope has those of the algebra too, and may set products of the generators to zero.
BindGlobal("CDGA_OwnRelations", M -> Filtered(M!.data.relations,
  x -> CDGA_Linearity(x[1], CDGA_OwnPositions(M)) = 1));

InstallMethod(RelationsOfCDGAModule, "for a module", [IsCDGAModule],
  M -> CDGA_Strings(M, CDGA_OwnRelations(M)));

# A generator of degree n takes the truncation of the algebra n degrees up. Relations lose a degree,
# as their own homology is not known to be right in the next.
BindGlobal("CDGA_InheritedValidity", function(M)
  local validity;
  validity := ShallowCopy(CDGA_WithoutEdge(M!.algebra!.data.validity));
  if M!.data.module.isResidue then
    validity.through := infinity;
  elif validity.through <> infinity then
    validity.through := validity.through + CDGA_LowestDegree(M)
                        - SignInt(Length(CDGA_OwnRelations(M)));
  fi;
  return validity;
end);

# From what the kernel returns, valid at most through that degree.
BindGlobal("CDGA_ModuleFrom", function(A, parts, through)
  local data;
  data := CDGA_Changed(CDGA_Derived(A, parts.envelope, A!.data.validity)!.data,
    rec(module := rec(rank := parts.rank, shift := parts.shift, isResidue := parts.isResidue)));
  if IsEmpty(A!.data.names) then
    data.weights := fail;
  fi;
  if CDGA_IsFamily(A) then
    data.parameters := A!.data.parameters;
  fi;
  data.validity := CDGA_Truncated(CDGA_InheritedValidity(CDGA_ModuleObject(A, data)), through);
  return CDGA_ModuleObject(A, data);
end);

CDGA_InstallRefusal(AlgebraOfCDGAModule, [["<M>", IsCDGAModule, "a module over a CDGA"]]);
CDGA_InstallRefusal(RelationsOfCDGAModule, [["<M>", IsCDGAModule, "a module over a CDGA"]]);

# All options that a module needs to be made again.
BindGlobal("CDGA_OptionsOfModule", function(M)
  local options;
  options := rec(format := CDGA_ModuleFormat, names := NamesOfCDGA(M));
  if not IsEmpty(CDGA_OwnRelations(M)) then
    options.relations := CDGA_OwnRelations(M);
  fi;
  if M!.data.weights <> fail then
    options.weights := WeightsOfCDGA(M);
  elif M!.algebra!.data.weights <> fail then
    options.weights := false;
  fi;
  if M!.data.validity.through < CDGA_InheritedValidity(M).through then
    options.validThrough := M!.data.validity.through;
  fi;
  return options;
end);

BindGlobal("CDGA_OwnDifferentials", M -> M!.data.differentials{CDGA_OwnPositions(M)});

BindGlobal("CDGA_ModuleOverAlgebra", {caller, M, A, convert} -> CDGA_Module(
  caller, A, DegreesOfCDGA(M), List(CDGA_OwnDifferentials(M), convert),
  CDGA_Changed(CDGA_OptionsOfModule(M), rec(relations := List(CDGA_OwnRelations(M), convert)))));

InstallOtherMethod(\/, "for a module and relations", [IsCDGAModule, IsObject],
function(M, relations)
  local options;
  if not IsList(relations) or (IsString(relations) and Length(relations) > 0) then
    relations := [relations];
  fi;
  CDGA_CheckList("/", "<relations>", relations, fail);
  if M!.data.module.isResidue and not IsEmpty(M!.data.dividedPowers) and not M!.data.rational then
    CDGA_Error("/: with divided powers the residue module has no finite presentation");
  fi;
  options := CDGA_OptionsOfModule(M);
  options.relations := Concatenation(CDGA_OwnRelations(M), relations);
  if IsBound(options.validThrough) then
    options.validThrough := options.validThrough - 1;
  fi;
  return CDGA_Module("/", M!.algebra, DegreesOfCDGA(M), CDGA_OwnDifferentials(M), options);
end);

InstallOtherMethod(CDGAOverRing, "for a module and a ring", [IsCDGAModule, IsRing],
  {M, R} -> CDGA_BaseChange("CDGAOverRing", "<R>", M, R));

# Names are only labels, as for algebras.
InstallMethod(\=, "for two modules", [IsCDGAModule, IsCDGAModule], function(M, N)
  local contains;
  contains := {X, Y} ->
    ForAll(CDGA_NormalForms("=", CDGA_Total(X!.data), CDGA_OwnRelations(Y)), IsEmpty);
  return IsIdenticalObj(M, N) or (
    M!.algebra = N!.algebra and DegreesOfCDGA(M) = DegreesOfCDGA(N)
    and WeightsOfCDGA(M) = WeightsOfCDGA(N) and M!.data.validity = N!.data.validity
    and CDGA_OwnDifferentials(M) = CDGA_OwnDifferentials(N)
    and (M!.data.module.isResidue = N!.data.module.isResidue or M!.data.rational
         or IsEmpty(M!.data.dividedPowers))
    and contains(M, N) and contains(N, M));
end);
