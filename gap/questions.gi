BindGlobal("CDGA_Pairs", list -> List([1, 3 .. Length(list) - 1], i -> [list[i], list[i + 1]]));

BindGlobal("CDGA_Orders",
  pairs -> Concatenation(List(pairs, pair -> ListWithIdenticalEntries(pair[2], pair[1]))));

BindGlobal("CDGA_PlainQuestion", {caller, C, operation, options} -> rec(
  caller := caller, complex := C, operation := operation, arguments := rec(), options := options,
  more := rec(), cohomology := C!.data.cohomological, validity := CDGA_ValidityOf(C)));

BindGlobal("CDGA_Question", function(caller, C, operation, options, more...)
  local given, question;
  given := CDGA_OptionsFor(caller, C, operation, options, Concatenation(more));
  question := CDGA_PlainQuestion(caller, given.complex, operation, given.options);
  question.more := given.more;
  return question;
end);

BindGlobal("CDGA_DegreesWithin", function(caller, validity, d)
  local n;
  if IsInt(d) then
    d := [d];
  elif not (IsDenseList(d) and IsSmallList(d)) then
    CDGA_Refuse(caller, "<d>", "a degree or a list of degrees", d);
  elif Length(d) > 10 ^ 6 then
    CDGA_Error(caller, ": <d> has ", Length(d), " degrees, beyond the limit of 1000000");
  fi;
  for n in d do
    CDGA_CheckInteger(caller, "a degree", n, -CDGA_Limits.degreeLimit);
    CDGA_CheckDegree(caller, validity, "the degree", n);
  od;
  return PlainListCopy(d);
end);

BindGlobal("CDGA_CheckWeightOf", function(caller, C, options)
  if IsBound(options.weight) then
    CDGA_CheckValidWeight(caller, C, options.weight);
  else
    CDGA_CheckValidWeight(caller, C, fail);
  fi;
end);

BindGlobal("CDGA_Degrees", function(question, d)
  CDGA_CheckWeightOf(question.caller, question.complex, question.options);
  return CDGA_DegreesWithin(question.caller, question.validity, d);
end);

BindGlobal("CDGA_LikeDegrees", function(d, results)
  if IsInt(d) then
    return results[1];
  fi;
  return results;
end);

BindGlobal("CDGA_Request", {question, degrees} ->
  rec(degrees := PlainListCopy(degrees), cohomology := question.cohomology, byWeight := false));

BindGlobal("CDGA_Ask", function(question, request)
  local C;
  C := question.complex;
  if CDGA_IsFamily(C) and question.operation = "groups" and not IsCDGABarConstruction(C) then
    return CDGA_GenericGroups(question, request);
  fi;
  return CDGA_Operate(question.caller, C, question.operation,
                      CDGA_Changed(question.arguments, rec(request := request)), question.options);
end);

BindGlobal("CDGA_Groups",
           {question, degrees} -> CDGA_Ask(question, CDGA_Request(question, degrees)));

BindGlobal("CDGA_Written", function(question, groups)
  local count;
  groups := List(groups, CDGA_Pairs);
  count := group -> Sum(group, pair -> pair[2]);
  if CDGA_IsOverField(question.complex) then
    return List(groups, count);
  elif IsBound(question.options.collected) and question.options.collected then
    return groups;
  elif Sum(groups, count) > Minimum(2 * 10 ^ 7, UserPreference("CDGA", "MemoryLimit") / 16) then
    CDGA_Error(question.caller, ": ", Sum(groups, count), " summands are too many to list; use ",
               "the option collected, as in ", question.caller, "(... : collected)");
  fi;
  return List(groups, CDGA_Orders);
end);

BindGlobal("CDGA_Answer", {question, d} ->
  CDGA_LikeDegrees(d, CDGA_Written(question, CDGA_Groups(question, CDGA_Degrees(question, d)))));

BindGlobal("CDGA_GroupsByWeight", function(question, degrees)
  local C, request, tables, pairs, groups, i;
  C := question.complex;
  if IsBound(question.options.weight) then
    CDGA_CheckValidWeight(question.caller, C, question.options.weight);
  fi;
  request := CDGA_Changed(CDGA_Request(question, degrees), rec(byWeight := true));
  tables := List(CDGA_Ask(question, request), rows -> List(
    Filtered(rows, row -> CDGA_HoldsInWeight(C!.data.validity, row.weight)),
    row -> [CDGA_WeightLike(C, row.weight), row.group]));
  # All are written at once, since the limit on summands is for the whole result.
  pairs := Concatenation(tables);
  groups := CDGA_Written(question, List(pairs, pair -> pair[2]));
  for i in [1 .. Length(pairs)] do
    pairs[i][2] := groups[i];
  od;
  return tables;
end);
