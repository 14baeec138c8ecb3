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
  local data, p, image, B;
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
  B := CDGA_Object(ring, data);
  B!.isModel := A!.isModel;
  return B;
end);

BindGlobal("CDGA_Question", function(caller, A)
  local options;
  options := CDGA_Options(caller, rec(), rec(ring := fail, collected := false));
  if not IsBool(options.collected) then
    CDGA_Refuse(caller, "the option collected", "true or false", options.collected);
  elif not IsIdenticalObj(options.ring, fail) then
    A := CDGA_BaseChange(caller, A, options.ring);
  fi;
  return rec(caller := caller, complex := A, collected := options.collected);
end);
