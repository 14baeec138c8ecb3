# It must have the form of the model, or either form if that is fail.
BindGlobal("CDGA_CheckedWeight", function(caller, argument, weight, model)
  local form, entry;
  if not IsList(model) and IsInt(weight) then
    CDGA_CheckInteger(caller, argument, weight, -CDGA_Limits.degreeLimit);
    return weight;
  elif not IsInt(model) and IsDenseList(weight) and IsSmallList(weight)
      and Length(weight) in [1 .. CDGA_Limits.generatorLimit] and ForAll(weight, IsInt)
      and (model = fail or Length(weight) = Length(model)) then
    for entry in Filtered(weight, w -> AbsInt(w) > CDGA_Limits.degreeLimit) do
      CDGA_CheckInteger(caller, Concatenation("an entry of ", argument), entry,
                        -CDGA_Limits.degreeLimit);
    od;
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
                                     First(checked, ReturnTrue));
  od;
  return checked;
end);

BindGlobal("CDGA_WeightVectors", function(A)
  if A!.data.weights = fail then
    return List(A!.data.degrees, n -> []);
  fi;
  return List(A!.data.weights, weight -> Flat([weight]));
end);

BindGlobal("CDGA_WeightsLike", function(A, vectors)
  if A!.data.weights = fail or ForAny(vectors, IsEmpty) then
    return fail;
  elif ForAny(A!.data.weights, IsInt) then
    return List(vectors, vector -> vector[1]);
  fi;
  return vectors;
end);

BindGlobal("CDGA_JoinedWeights", function(caller, algebras)
  local given, zeros;
  given := Filtered(List(algebras, A -> A!.data.weights), IsList);
  if IsEmpty(given) then
    return fail;
  fi;
  zeros := Set(Concatenation(given), weight -> 0 * weight);
  if Length(zeros) > 1 then
    ErrorNoReturn(caller, ": the weights must all be integers, or lists of one length, but some ",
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

CDGA_InstallRefusal(WeightsOfCDGA, [CDGA_AlgebraArgument]);
