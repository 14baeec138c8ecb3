InstallMethod(ViewString, "for a module", [IsCDGAModule], M -> Concatenation(
  "<module with ", CDGA_PresentationText(NamesOfCDGA(M), DegreesOfCDGA(M), CDGA_OwnRelations(M),
                                         M!.data), " over ", ViewString(M!.algebra), ">"));

InstallMethod(String, "for a module", [IsCDGAModule], function(M)
  local options, written;
  if M!.data.module.isResidue then
    return Concatenation("ResidueModule(", String(M!.algebra), ")");
  fi;
  options := CDGA_OptionsOfModule(M);
  written := function(name)
    if name = "names" then
      return CDGA_QuotedList(options.names);
    elif name = "relations" then
      return CDGA_QuotedList(RelationsOfCDGAModule(M));
    fi;
    return CDGA_WeightString(options.(name));
  end;
  return Concatenation("CDGAModule(", String(M!.algebra), ", [", CDGA_Join(DegreesOfCDGA(M)), "], ",
    CDGA_QuotedList(CDGA_Strings(M, CDGA_OwnDifferentials(M))), ", rec(",
    CDGA_Join(List(Set(RecNames(options)), name -> Concatenation(name, " := ", written(name)))),
    "))");
end);

InstallMethod(DisplayString, "for a module", [IsCDGAModule], M -> CDGA_DisplayedPresentation(
  M, List(DegreesOfCDGA(M), n -> ""), CDGA_OwnRelations(M)));

InstallMethod(ViewString, "for the map of a resolution", [IsCDGAModuleMap],
  f -> Concatenation("<map from a resolution to ", ViewString(Range(f)), ">"));
InstallMethod(String, "for the map of a resolution", [IsCDGAModuleMap], ViewString);
InstallMethod(ViewObj, "for the map of a resolution", [IsCDGAModuleMap],
              function(f) CDGA_PrintWords(ViewString(f)); end);

# The format comes first.
BindGlobal("CDGA_StoredModule", function(M)
  if M!.data.module.isResidue then
    return [CDGA_ModuleFormat, M!.algebra];
  fi;
  return [CDGA_ModuleFormat, M!.algebra, DegreesOfCDGA(M), CDGA_OwnDifferentials(M),
          CDGA_OptionsOfModule(M)];
end);

BindGlobal("CDGA_RestoredModule", function(list)
  if not (IsDenseList(list) and Length(list) in [2, 5] and list[1] = CDGA_ModuleFormat
          and IsCDGA(list[2]) and (Length(list) = 2 or IsRecord(list[5]))) then
    CDGA_Error("CDGAModule: the stored module is damaged, or from a later version of the package");
  elif Length(list) = 2 then
    return CDGAOperations.ResidueModule(list[2]);
  fi;
  return CDGA_Module("CDGAModule", list[2], list[3], list[4], list[5]);
end);
