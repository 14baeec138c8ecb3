# The ground ring and the derivations, as modules.

InstallMethod(ResidueModule, "for a CDGA", [IsCDGA], function(A)
  local count, isConstant, encoding;
  CDGA_CheckValidWeight("ResidueModule", A, fail);
  count := Length(A!.data.names);
  isConstant := term -> IsEmpty(term[1]) or term[1][1] > count;
  encoding := First(Concatenation(A!.data.differentials, A!.data.relations),
                    x -> ForAny(CDGA_Pairs(x), isConstant));
  if encoding <> fail then
    CDGA_Error("ResidueModule: the generators cannot all act as 0, since ",
               CDGA_Strings(A, [encoding])[1], " has the constant term ",
               CDGA_Strings(A, [Concatenation(Filtered(CDGA_Pairs(encoding), isConstant))])[1],
               "; shift the generators so that it has none");
  elif CDGA_IsFamily(A) then
    return CDGA_Module("ResidueModule", A, [0], [0],
                       rec(relations := List([1 .. count], i -> [[i, 1, count + 1, 1], 1])));
  fi;
  return CDGA_ModuleFrom(A, CDGA_Operate("ResidueModule", A, "residue module",
    rec(name := CDGA_ModuleNames("ResidueModule", A, 1, rec())[1])), infinity);
end);

# Those that kill the parameters, among the derivations of the algebra that has them as generators.
BindGlobal("CDGA_DerivationsOfFamily", function(A)
  local all, own, options;
  all := CDGAOperations.DerivationModule(CDGA_Object(Rationals, CDGA_Total(A!.data)));
  own := [1 .. Length(A!.data.names)];
  options := rec(names := NamesOfCDGA(all){own});
  if A!.data.weights <> fail and not IsEmpty(own) then
    options.weights := WeightsOfCDGA(all){own};
  fi;
  return CDGA_Module("DerivationModule", A, DegreesOfCDGA(all){own},
    CDGA_Strings(all, all!.data.differentials{CDGA_OwnPositions(all){own}}), options);
end);

InstallMethod(DerivationModule, "for a CDGA", [IsCDGA], function(A)
  local caller, prefix;
  caller := "DerivationModule";
  CDGA_CheckFree(caller, "<A>", A, "enter a free model of it");
  CDGA_CheckWhole(caller, "the algebra", A);
  if CDGA_IsFamily(A) then
    return CDGA_DerivationsOfFamily(A);
  fi;
  prefix := "D";
  while ForAny(A!.data.names, name -> StartsWith(name, prefix)) do
    prefix := Concatenation(prefix, "D");
  od;
  return CDGA_ModuleFrom(A, CDGA_Operate(caller, A, "derivation module", rec(names :=
    CDGA_CheckedNames(caller, List(A!.data.names, name -> Concatenation(prefix, name)), fail))),
    infinity);
end);

CDGA_InstallRefusal(ResidueModule, [CDGA_AlgebraArgument]);
CDGA_InstallRefusal(DerivationModule, [CDGA_AlgebraArgument]);
