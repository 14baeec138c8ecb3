BindGlobal("CDGA_Error", function(parts...)
  CDGA_SuspendOptions();
  CallFuncList(ErrorNoReturn, parts);
end);

BindGlobal("CDGA_Refuse", function(caller, argument, requirement, value)
  local shown, stream;
  shown := "";
  stream := OutputTextString(shown, true);
  SetPrintFormattingStatus(stream, false);
  if IsStringRep(value) or IsCDGAOrBarConstruction(value) or IsCDGABarContraction(value) then
    PrintTo(stream, ViewString(value));
  else
    PrintTo(stream, value);
  fi;
  CloseStream(stream);
  NormalizeWhitespace(shown);
  if Length(shown) > 100 then
    shown := Concatenation(shown{[1 .. 100]}, "...");
  fi;
  CDGA_Error(caller, ": ", argument, " must be ", requirement, ", not ", shown);
end);

BindGlobal("CDGA_CheckInteger", function(caller, argument, value, least)
  if not IsInt(value) or value < least or value > CDGA_Limits.degreeLimit then
    CDGA_Refuse(caller, argument, Concatenation("an integer from ", String(least),
      " to the limit of ", String(CDGA_Limits.degreeLimit)), value);
  fi;
end);

BindGlobal("CDGA_CheckList", function(caller, argument, list, length)
  if not IsList(list) then
    CDGA_Refuse(caller, argument, "a list", list);
  elif IsString(list) and Length(list) > 0 then
    CDGA_Refuse(caller, argument, "a list in square brackets rather than one string", list);
  elif not IsDenseList(list) then
    CDGA_Refuse(caller, argument, "a list without holes", list);
  elif Length(list) > CDGA_Limits.generatorLimit then
    CDGA_Error(caller, ": ", argument, " has ", Length(list),
               " entries, beyond the limit of ", CDGA_Limits.generatorLimit);
  elif length <> fail and Length(list) <> length then
    CDGA_Error(caller, ": ", argument, " must have one entry for each of the ", length,
               " degrees, but has ", Length(list));
  fi;
end);

BindGlobal("CDGA_Preference", function(caller, name, largest)
  local value;
  value := UserPreference("CDGA", name);
  if not IsPosInt(value) then
    CDGA_Refuse(caller, Concatenation("the user preference ", name), "a positive integer", value);
  fi;
  return Minimum(value, largest);
end);

BindGlobal("CDGA_Report", function(text)
  Info(InfoCDGA, 1, text);
  if IsBound(CDGA_Hooks.progress) then
    CDGA_Hooks.progress();
  fi;
end);

BindGlobal("CDGA_Kernel", function(caller, data, operation, arguments, options...)
  local settings;
  settings := rec(memoryLimit := CDGA_Preference(caller, "MemoryLimit", 2 ^ 59),
                  threads := CDGA_Preference(caller, "Threads", 256));
  if InfoLevel(InfoCDGA) > 0 or IsBound(CDGA_Hooks.progress) then
    settings.report := CDGA_Report;
  fi;
  Add(options, rec());
  return CDGA_OPERATE(caller, settings, operation, data, arguments, options[1]);
end);

BindGlobal("CDGA_InstallNamingRefusal", function(operation, signature, rank)
  InstallOtherMethod(operation, "to name a wrong argument", List(signature, x -> IsObject),
  rank, function(arguments...)
    local i;
    for i in [1 .. Length(signature)] do
      if signature[i][2](arguments[i]) then
        continue;
      elif signature[i][3] = fail then
        TryNextMethod();
      else
        CDGA_Refuse(NameFunction(operation), signature[i][1], signature[i][3], arguments[i]);
      fi;
    od;
    TryNextMethod();
  end);
end);

BindGlobal("CDGA_InstallRefusal", function(operation, signature)
  CDGA_InstallNamingRefusal(operation, signature, -SUM_FLAGS);
  if Length(signature) = 1 then
    return;
  fi;
  InstallOtherMethod(operation, "to name a missing argument",
  List([2 .. Length(signature)], i -> IsObject), -SUM_FLAGS - 1, function(arguments...)
    if not ForAll([1 .. Length(arguments)], i -> signature[i][2](arguments[i])) then
      TryNextMethod();
    fi;
    CDGA_Error(NameFunction(operation), ": ", Last(signature)[1], " is missing; usage: ",
               NameFunction(operation), "(", CDGA_Join(List(signature, x -> x[1])), ")");
  end);
end);
