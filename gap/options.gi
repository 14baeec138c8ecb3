BindGlobal("CDGA_GivenOptions", function(caller, options, names)
  local name;
  if not IsRecord(options) then
    CDGA_Refuse(caller, "<options>", "a record", options);
  fi;
  for name in Difference(RecNames(options), names) do
    ErrorNoReturn(caller, ": unknown option ", name, "; the options are ",
                  JoinStringsWithSeparator(Set(names), ", "));
  od;
  options := ShallowCopy(options);
  for name in names do
    if not IsBound(options.(name)) and not IsIdenticalObj(ValueOption(name), fail) then
      options.(name) := ValueOption(name);
    fi;
  od;
  return options;
end);

BindGlobal("CDGA_Overlaid", function(defaults, options)
  local name;
  for name in RecNames(options) do
    defaults.(name) := options.(name);
  od;
  return defaults;
end);

BindGlobal("CDGA_Options", {caller, options, defaults} ->
  CDGA_Overlaid(defaults, CDGA_GivenOptions(caller, options, RecNames(defaults))));

# The axioms carry over, so they are not checked again.
BindGlobal("CDGA_BaseChange", function(caller, A, ring)
  local data, p, image;
  data := ShallowCopy(A!.data);
  data.modulus := CDGA_Modulus(caller, "the option ring", ring);
  data.rational := IsIdenticalObj(ring, Rationals);
  p := data.validAt;
  if data.modulus = A!.data.modulus and data.rational = A!.data.rational then
    return A;
  elif A!.data.rational or Gcd(A!.data.modulus, data.modulus) <> data.modulus then
    ErrorNoReturn(caller, ": the option ring is ", CDGA_RingNameOfData(data),
                  ", but the ground ring ", CDGA_RingName(A), " does not map to it");
  elif p <> 0 and not data.rational and data.modulus <> p ^ PValuation(data.modulus, p) then
    ErrorNoReturn(caller, ": the option ring is ", CDGA_RingNameOfData(data),
                  ", but the algebra is valid only at the prime ", p);
  elif not IsCDGA(A) then
    return BarConstruction(CDGA_BaseChange(caller, A!.algebra, ring));
  fi;
  # Every prime but p is a unit in the new ring.
  data.validAt := 0;
  image := encodings -> CDGA_NormalForms(caller, data, encodings);
  data.relations := [];
  data.relations := Filtered(image(A!.data.relations), x -> not IsEmpty(x));
  data.differentials := image(A!.data.differentials);
  return CDGA_Object(ring, data);
end);

BindGlobal("CDGA_PlainQuestion",
  {caller, A} -> rec(caller := caller, complex := A, collected := false, proof := true,
                     weight := false));

BindGlobal("CDGA_Question", function(caller, A)
  local options, question, name;
  options := CDGA_GivenOptions(caller, rec(), ["ring", "collected", "proof"]);
  if IsBound(options.ring) then
    A := CDGA_BaseChange(caller, A, options.ring);
  fi;
  question := CDGA_PlainQuestion(caller, A);
  question.weight := CDGA_WeightOption(caller, A);
  for name in Intersection(RecNames(options), ["collected", "proof"]) do
    if not IsBool(options.(name)) then
      CDGA_Refuse(caller, Concatenation("the option ", name), "true or false", options.(name));
    fi;
    question.(name) := options.(name);
  od;
  return question;
end);
