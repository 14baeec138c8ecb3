# The functions that a job can compute. Each has the form of its result, the numbers of arguments
# that it takes, and a function of the caller, the arguments and the options, which returns the
# question and the degree or degrees.

BindGlobal("CDGA_AskOfComplex", {form, adjusted, allDegrees} -> rec(
  form := form, counts := [1, 2], first := CDGA_ComplexArgument,
  ask := function(caller, arguments, options)
    local question;
    question := adjusted(CDGA_Question(caller, arguments[1], "groups", options));
    if Length(arguments) = 1 then
      return [question, allDegrees(question)];
    fi;
    return [question, arguments[2]];
  end));

BindGlobal("CDGA_JobFunctions", rec(
  Homology := CDGA_AskOfComplex("groups", q -> CDGA_AskInGrading(q, false), CDGA_AllDegreesOf),
  Cohomology := CDGA_AskOfComplex("groups", q -> CDGA_AskInGrading(q, true),
                                  CDGA_AllDegreesOfCohomology),
  HomologyByWeight := CDGA_AskOfComplex("weights", function(question)
    CDGA_HomologyByWeight(question, []);  # refuses an algebra without weights
    return question;
  end, CDGA_AllDegreesOf),

  BarHomology := rec(form := "groups", counts := [2, 3], first := CDGA_AlgebraArgument,
    ask := function(caller, arguments, options)
      if Length(arguments) = 2 then
        Add(arguments, 1, 2);
      fi;
      return [CDGA_BarQuestion(caller, arguments[1], arguments[2], options), arguments[3]];
    end),

  HochschildHomology := rec(form := "groups", counts := [2], first := CDGA_AlgebraArgument,
    ask := {caller, arguments, options} -> [
      CDGA_HochschildQuestion(caller, arguments[1], options), arguments[2]]),

  KoszulBettiTable := rec(form := "table", counts := [1], first := CDGA_RingArgument,
    ask := {caller, arguments, options} -> [
      CDGA_RingQuestion(caller, arguments[1], "Koszul groups", options),
      [0 .. Length(arguments[1]!.data.degrees)]])));

BindGlobal("CDGA_JobOrder", function(caller, operation, arguments, options)
  local name, kind, asked, question, degrees;
  name := First(RecNames(CDGA_JobFunctions),
                name -> IsIdenticalObj(operation, CDGAOperations.(name)) or operation = name);
  if name = fail then
    if IsFunction(operation) then
      operation := NameFunction(operation);
    fi;
    CDGA_Refuse(caller, "<function>",
                Concatenation("one of ", CDGA_Join(Set(RecNames(CDGA_JobFunctions)))), operation);
  elif not IsDenseList(arguments) or IsEmpty(arguments) then
    CDGA_Refuse(caller, "<arguments>", Concatenation("a list of the arguments of ", name),
                arguments);
  fi;
  kind := CDGA_JobFunctions.(name);
  arguments := ShallowCopy(arguments);
  if IsRecord(Last(arguments)) then
    options := CDGA_Changed(options, Remove(arguments));
  fi;
  if not Length(arguments) in kind.counts then
    CDGA_Error(caller, ": <arguments> has length ", Length(arguments), ", but ", name, " takes ",
               JoinStringsWithSeparator(List(kind.counts, String), " or "), " before its options");
  elif not kind.first[2](arguments[1]) then
    CDGA_Refuse(caller, "the first of <arguments>", kind.first[3], arguments[1]);
  fi;
  asked := kind.ask(caller, arguments, options);
  question := asked[1];
  if kind.form = "groups" or IsBound(question.options.weight) then
    degrees := CDGA_Degrees(question, asked[2]);
  else
    degrees := CDGA_DegreesWithin(caller, question.validity, asked[2]);
  fi;
  return rec(question := question, degrees := degrees, form := kind.form,
             single := IsInt(asked[2]));
end);

BindGlobal("CDGA_ResultInForm", function(order, division, rows)
  local question, degrees, results;
  question := CDGA_Joined(division, rows);
  degrees := division.degrees;
  if order.form = "table" then
    return CDGA_Table(question, degrees);
  elif order.form = "weights" then
    results := CDGA_GroupsByWeight(question, degrees);
  else
    results := CDGA_Written(question, CDGA_Groups(question, degrees));
  fi;
  if order.single then
    return results[1];
  fi;
  return results;
end);
