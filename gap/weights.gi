# It must have the form of the model, or either form if that is fail.
BindGlobal("CDGA_CheckedWeight", function(caller, argument, weight, model, limit)
  local form;
  if (IsInt(weight) and not IsList(model))
      or (not IsInt(model) and IsDenseList(weight) and IsSmallList(weight)
          and Length(weight) in [1 .. CDGA_Limits.generatorLimit] and ForAll(weight, IsInt)
          and (model = fail or Length(weight) = Length(model))) then
    if ForAny(Flat([weight]), entry -> AbsInt(entry) > limit) then
      CDGA_Refuse(caller, argument, Concatenation("within the limit of ", String(limit)), weight);
    elif IsInt(weight) then
      return weight;
    fi;
    return PlainListCopy(weight);
  elif model = fail then
    form := "an integer or a non-empty list of integers";
  elif IsInt(model) then
    form := "an integer, like the other weights";
  else
    form := Concatenation("a list of ", CDGA_Counted(Length(model), "integer"),
                          ", like the other weights");
  fi;
  CDGA_Refuse(caller, argument, form, weight);
end);

BindGlobal("CDGA_CheckedWeights", function(caller, weights, names)
  local checked, i;
  if IsIdenticalObj(weights, fail) then
    return fail;
  fi;
  CDGA_CheckList(caller, "the option weights", weights, Length(names));
  checked := [];
  for i in [1 .. Length(names)] do
    checked[i] := CDGA_CheckedWeight(caller, Concatenation("the weight of ", names[i]), weights[i],
                                     First(checked, ReturnTrue), CDGA_Limits.degreeLimit);
  od;
  return checked;
end);

BindGlobal("CDGA_WeightVectors", function(A)
  if A!.data.weights = fail then
    return List(A!.data.degrees, n -> []);
  fi;
  return List(A!.data.weights, weight -> Flat([weight]));
end);

BindGlobal("CDGA_WeightLikeIn", function(data, vector)
  if IsEmpty(vector) then
    return 0;
  elif Length(vector) = 1 and not IsList(First(data.weights, ReturnTrue)) then
    return vector[1];
  fi;
  return ShallowCopy(vector);
end);

BindGlobal("CDGA_WeightLike", {A, vector} -> CDGA_WeightLikeIn(A!.data, vector));

BindGlobal("CDGA_WeightsLike", function(A, vectors)
  if A!.data.weights = fail or ForAny(vectors, IsEmpty) then
    return fail;
  fi;
  return List(vectors, vector -> CDGA_WeightLike(A, vector));
end);

BindGlobal("CDGA_WeightVector", function(caller, name, data, weight)
  if data.weights = fail then
    CDGA_Error(caller, ": the option ", name, " is given, but the algebra has no weights");
  fi;
  return Flat([CDGA_CheckedWeight(caller, Concatenation("the option ", name), weight,
                                  First(data.weights, ReturnTrue), 10 ^ 18)]);
end);

BindGlobal("CDGA_HomogeneousParts", function(x)
  local weights, gradeOf, terms, grades, parts, i;
  weights := x!.parent!.data.weights;
  gradeOf := function(term)
    local powers, weight;
    weight := [];
    if weights <> fail and not IsEmpty(weights) then
      powers := CDGA_Pairs(Flat(term[1]));
      weight := Flat([Sum(powers, power -> weights[power[1]] * power[2], 0 * weights[1])]);
    fi;
    return [CDGA_DegreesOfTerms(CDGA_Chain(x!.parent, term))[1], weight];
  end;
  terms := CDGA_Pairs(x!.terms);
  grades := List(terms, gradeOf);
  StableSortParallel(grades, terms);
  parts := [];
  for i in [1 .. Length(terms)] do
    if i = 1 or grades[i] <> grades[i - 1] then
      Add(parts, rec(degree := grades[i][1], options := rec(), terms := []));
      if not IsEmpty(grades[i][2]) then
        Last(parts).options.weight := grades[i][2];
      fi;
    fi;
    Append(Last(parts).terms, terms[i]);
  od;
  return parts;
end);

BindGlobal("CDGA_JoinedWeights", function(caller, algebras)
  local given, zeros;
  given := Filtered(List(algebras, A -> A!.data.weights), IsList);
  if IsEmpty(given) then
    return fail;
  fi;
  zeros := Set(Concatenation(given), weight -> 0 * weight);
  if Length(zeros) > 1 then
    CDGA_Error(caller, ": the weights must all be integers, or lists of one length, but some ",
               "have the form ", zeros[1], " and some ", zeros[2]);
  fi;
  Add(zeros, 0);
  return Concatenation(List(algebras, function(A)
    if A!.data.weights = fail then
      return List(A!.data.degrees, n -> zeros[1]);
    fi;
    return A!.data.weights;
  end));
end);

InstallMethod(WeightsOfCDGA, "for a CDGA", [IsCDGA], A -> A!.data.weights);

BindGlobal("CDGA_HomologyByWeight", function(question, d)
  local weighted;
  weighted := question.complex;
  if IsCDGA(weighted) then
    weighted := CDGA_Weighted(question.caller, weighted);
  fi;
  if weighted = fail or weighted!.data.weights = fail then
    CDGA_Error(question.caller, ": <A> has no weights; give them with the option weights of CDGA");
  fi;
  question.complex := weighted;
  return CDGA_LikeDegrees(d,
    CDGA_GroupsByWeight(question, CDGA_DegreesWithin(question.caller, question.validity, d)));
end);

CDGA_InstallWithOptions(HomologyByWeight, [CDGA_ComplexArgument, CDGA_DegreesArgument],
  {A, d, options} ->
    CDGA_HomologyByWeight(CDGA_Question("HomologyByWeight", A, "groups", options), d));

CDGA_InstallWithOptions(HomologyByWeight, [CDGA_ComplexArgument], function(A, options)
  local question;
  question := CDGA_Question("HomologyByWeight", A, "groups", options);
  return CDGA_HomologyByWeight(question, CDGA_AllDegreesOf(question));
end);

CDGA_InstallRefusal(WeightsOfCDGA, [CDGA_AlgebraArgument]);
