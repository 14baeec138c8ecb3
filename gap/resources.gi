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
  ErrorNoReturn(caller, ": ", argument, " must be ", requirement, ", not ", shown);
end);

BindGlobal("CDGA_CheckInteger", function(caller, argument, value, least)
  if not IsInt(value) or value < least or value > CDGA_Limits.degreeLimit then
    CDGA_Refuse(caller, argument, Concatenation("an integer from ", String(least),
      " to the limit of ", String(CDGA_Limits.degreeLimit)), value);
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

BindGlobal("CDGA_Kernel", function(caller, data, operation, arguments...)
  local settings;
  settings := rec(memoryLimit := CDGA_Preference(caller, "MemoryLimit", 2 ^ 59),
                  threads := CDGA_Preference(caller, "Threads", 256),
                  report := false);
  if InfoLevel(InfoCDGA) > 0 or IsBound(CDGA_Hooks.progress) then
    settings.report := CDGA_Report;
  fi;
  return CDGA_OPERATE(caller, settings, operation, data, arguments);
end);

BindGlobal("CDGA_InstallRefusal", function(operation, signature)
  InstallOtherMethod(operation, "to name a wrong argument", List(signature, x -> IsObject),
  -SUM_FLAGS, function(arguments...)
    local i;
    for i in [1 .. Length(signature)] do
      if not signature[i][2](arguments[i]) then
        CDGA_Refuse(NameFunction(operation), signature[i][1], signature[i][3], arguments[i]);
      fi;
    od;
    TryNextMethod();
  end);
  if Length(signature) = 1 then
    return;
  fi;
  InstallOtherMethod(operation, "to name a missing argument",
  List([2 .. Length(signature)], i -> IsObject), -SUM_FLAGS - 1, function(arguments...)
    if not ForAll([1 .. Length(arguments)], i -> signature[i][2](arguments[i])) then
      TryNextMethod();
    fi;
    ErrorNoReturn(NameFunction(operation), ": ", Last(signature)[1], " is missing; usage: ",
                  NameFunction(operation), "(", CDGA_Join(List(signature, x -> x[1])), ")");
  end);
end);
