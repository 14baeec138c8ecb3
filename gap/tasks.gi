# A string is a word that begins with a letter or with %, which gives a character by two hex digits.
BindGlobal("CDGA_Escaped", text -> Concatenation(List([1 .. Length(text)], function(i)
  if IsAlphaChar(text[i]) or (i > 1 and text[i] in "0123456789_.") then
    return [text[i]];
  fi;
  return Concatenation("%", HexStringInt(256 + IntChar(text[i])){[2, 3]});
end)));

BindGlobal("CDGA_Unescaped", function(word)
  local parts, text, part;
  parts := SplitString(Concatenation(word, "%"), "%");
  text := CopyToStringRep(Remove(parts, 1));
  for part in parts do
    if Length(part) < 2 or not IsSubset("0123456789ABCDEF", part{[1, 2]}) then
      CDGA_Error("CDGA: a damaged message");
    fi;
    Add(text, CharInt(IntHexString(part{[1, 2]})));
    Append(text, part{[3 .. Length(part)]});
  od;
  return text;
end);

BindGlobal("CDGA_Serialized", function(x)
  if IsRat(x) then
    return String(x);
  elif IsString(x) and not IsEmpty(x) then
    return CDGA_Escaped(x);
  fi;
  return JoinStringsWithSeparator(Concatenation(["["], List(x, CDGA_Serialized), ["]"]), " ");
end);

BindGlobal("CDGA_Deserialized", function(text)
  local open, word, list;
  open := [[]];
  for word in SplitString(text, "", " \n") do
    if word = "[" and Length(open) < 16 then
      Add(open, []);
    elif word = "]" and Length(open) > 1 then
      list := Remove(open);
      Add(Last(open), list);
    elif IsAlphaChar(word[1]) or word[1] = '%' then
      Add(Last(open), CDGA_Unescaped(word));
    elif Rat(word) <> fail then
      Add(Last(open), Rat(word));
    else
      CDGA_Error("CDGA: a damaged message");
    fi;
  od;
  if Length(open) <> 1 or Length(open[1]) <> 1 then
    CDGA_Error("CDGA: a damaged message");
  fi;
  return open[1][1];
end);

# A degree that is asked for twice must give one row.
BindGlobal("CDGA_AskOfDivision", {division, question} -> CDGA_Ask(question, CDGA_Changed(
  CDGA_Request(question, Set(division.degrees)), rec(byWeight := division.byWeight))));

# The division's question, for one of the kernel's operations on tasks.
BindGlobal("CDGA_QuestionOnTasks", function(division, operation, arguments)
  local question, C;
  question := division.question;
  C := question.complex;
  arguments.split := CDGA_Changed(question.arguments,
    rec(operation := Concatenation(C!.prefix, question.operation), most := division.most));
  if IsCDGABarConstruction(C) then
    C := C!.algebra;
  fi;
  return CDGA_Changed(question, rec(complex := C, operation := operation, arguments := arguments));
end);

BindGlobal("CDGA_OneUnit",
  Immutable(rec(fingerprint := -1, units := [1], work := [1], bytesOfPlan := 0)));

BindGlobal("CDGA_Division", function(question, degrees, byWeight, most)
  local division, plan;
  division := rec(question := question, degrees := degrees, byWeight := byWeight, most := most,
                  version := InstalledPackageVersion("cdga"));
  plan := CDGA_AskOfDivision(division, CDGA_QuestionOnTasks(division, "tasks", rec()));
  if plan = fail then
    plan := CDGA_OneUnit;
  fi;
  division.tasks := Length(plan.units);
  return CDGA_Overlaid(division, plan);
end);

BindGlobal("CDGA_StoredRecord", record -> List(Set(RecNames(record)), function(name)
  if IsBool(record.(name)) then
    return [name, String(record.(name))];
  fi;
  return [name, record.(name)];
end));

BindGlobal("CDGA_RestoredRecord", function(pairs)
  local record, pair;
  record := rec();
  for pair in pairs do
    record.(pair[1]) := pair[2];
    if pair[2] in ["true", "false"] then
      record.(pair[1]) := pair[2] = "true";
    fi;
  od;
  return record;
end);

BindGlobal("CDGA_StoredComplex", function(C)
  local list;
  if IsCDGABarConstruction(C) then
    return ["bar", CDGA_Stored(C!.algebra)];
  elif IsCDGAModule(C) then
    list := CDGA_StoredModule(C);
    list[2] := CDGA_Stored(list[2]);
    if IsBound(list[5]) then
      list[5] := CDGA_StoredRecord(list[5]);
    fi;
    return ["module", list];
  fi;
  return ["algebra", CDGA_Stored(C)];
end);

BindGlobal("CDGA_RestoredComplex", function(list)
  if list[1] = "bar" then
    return CDGAOperations.BarConstruction(CDGA_Restored(list[2]));
  elif list[1] = "module" then
    list := ShallowCopy(list[2]);
    list[2] := CDGA_Restored(list[2]);
    if IsBound(list[5]) then
      list[5] := CDGA_RestoredRecord(list[5]);
    fi;
    return CDGA_RestoredModule(list);
  fi;
  return CDGA_Restored(list[2]);
end);

BindGlobal("CDGA_StoredDivision", function(division)
  local question;
  question := division.question;
  return CDGA_StoredRecord(rec(
    version := division.version, fingerprint := division.fingerprint, most := division.most,
    tasks := division.tasks, degrees := division.degrees, byWeight := division.byWeight,
    complex := CDGA_StoredComplex(question.complex), operation := question.operation,
    arguments := CDGA_StoredRecord(question.arguments), cohomology := question.cohomology,
    options := CDGA_StoredRecord(question.options)));
end);

BindGlobal("CDGA_RestoredDivision", function(caller, list)
  local isPair, division, C, options, name;
  isPair := x -> IsList(x) and Length(x) = 2 and IsStringRep(x[1]);
  if not (IsList(list) and ForAll(list, isPair)) then
    CDGA_Error(caller, ": the request is damaged, or from another version of the package");
  fi;
  division := CDGA_RestoredRecord(list);
  C := CDGA_RestoredComplex(division.complex);
  options := CDGA_RestoredRecord(division.options);
  if IsBound(options.weight) then
    options.weight := CDGA_WeightLike(C, options.weight);
  fi;
  for name in RecNames(options) do
    options.(name) := CDGA_OptionReaders.(name)(caller, C, options.(name));
  od;
  Perform(division.degrees, function(n)
    CDGA_CheckInteger(caller, "a degree", n, -CDGA_Limits.degreeLimit);
  end);
  division.question := CDGA_Overlaid(CDGA_PlainQuestion(caller, C, division.operation, options),
    rec(arguments := CDGA_RestoredRecord(division.arguments), cohomology := division.cohomology));
  return division;
end);

BindGlobal("CDGA_Replanned", function(division)
  local caller, planned;
  caller := division.question.caller;
  if division.version <> InstalledPackageVersion("cdga") then
    CDGA_Error(caller, ": the tasks are from another version of the package, ", division.version,
               ", and this is ", InstalledPackageVersion("cdga"));
  elif division.fingerprint = CDGA_OneUnit.fingerprint then
    return CDGA_Changed(division, CDGA_OneUnit);
  fi;
  planned := CDGA_Division(division.question, division.degrees, division.byWeight, division.most);
  if planned.fingerprint <> division.fingerprint or planned.tasks <> division.tasks then
    CDGA_Error(caller, ": the tasks are from another version of the package, which divides the ",
               "work otherwise");
  fi;
  return planned;
end);

BindGlobal("CDGA_RowsFrom", {division, question} -> Concatenation(ListN(
  Set(division.degrees), CDGA_AskOfDivision(division, question), function(n, answer)
    if division.byWeight then
      return List(answer, entry -> [n, entry.weight, entry.group]);
    fi;
    return Filtered([[n, [], answer]], row -> not IsEmpty(answer));
  end)));

BindGlobal("CDGA_RowsOfUnits", function(division, task, first, last)
  if division.fingerprint = CDGA_OneUnit.fingerprint then
    return CDGA_RowsFrom(division, division.question);
  fi;
  return CDGA_RowsFrom(division, CDGA_QuestionOnTasks(division, "groups of units",
    rec(task := task, first := first, last := last)));
end);

# The rows are in the grading that was asked for already.
BindGlobal("CDGA_Joined", {division, rows} -> CDGA_Changed(division.question,
  rec(operation := "sum of groups", arguments := rec(rows := rows), cohomology := false)));

BindGlobal("CDGA_MergedRows", function(division, rows)
  if division.fingerprint = CDGA_OneUnit.fingerprint then
    return rows;
  fi;
  return CDGA_RowsFrom(division, CDGA_Joined(division, rows));
end);
