# A name that two factors share gets the number of its factor.
BindGlobal("CDGA_TensorNames", function(factors)
  local counts, names, k, name;
  counts := rec();
  for name in Concatenation(List(factors, NamesOfCDGA)) do
    counts.(name) := IsBound(counts.(name));
  od;
  names := [];
  for k in [1 .. Length(factors)] do
    for name in NamesOfCDGA(factors[k]) do
      if counts.(name) then
        repeat
          name := Concatenation(name, "_", String(k));
        until not IsBound(counts.(name));
        counts.(name) := false;
      fi;
      Add(names, name);
    od;
  od;
  return names;
end);

BindGlobal("CDGA_Shifted", function(encoding, offset)
  local i;
  encoding := ShallowCopy(encoding);
  for i in [1, 3 .. Length(encoding) - 1] do
    encoding[i] := List([1 .. Length(encoding[i])], j -> encoding[i][j] + offset * (j mod 2));
  od;
  return encoding;
end);

InstallOtherMethod(TensorProductOp, "for CDGAs", [IsList, IsCDGA], function(factors, first)
  local degrees, differentials, options, A, count, offset, moved, product;
  degrees := [];
  differentials := [];
  options := rec(ring := GroundRingOfCDGA(first), grading := OptionsOfCDGA(first).grading,
                 dividedPowers := [], relations := [], parameters := []);
  for A in factors do
    if not IsCDGA(A) then
      CDGA_Refuse("TensorProduct", "each factor", "a CDGA", A);
    fi;
    CDGA_CheckAlike("TensorProduct", "the factors", first, A);
    Append(options.parameters, Filtered(ParametersOfCDGA(A), t -> not t in options.parameters));
  od;
  count := Sum(factors, A -> Length(A!.data.degrees));
  # Parameters with one name are one parameter.
  moved := function(encodings)
    local positions;
    if not CDGA_IsFamily(A) then
      return List(encodings, x -> CDGA_Shifted(x, offset));
    fi;
    positions := Concatenation([offset + 1 .. offset + Length(A!.data.degrees)],
      List(A!.data.parameters, t -> count + Position(options.parameters, t)));
    return List(encodings, x -> CDGA_Renumbered(x, i -> positions[i]));
  end;
  for A in factors do
    offset := Length(degrees);
    Append(degrees, A!.data.degrees);
    Append(differentials, moved(A!.data.differentials));
    Append(options.relations, moved(A!.data.relations));
    Append(options.dividedPowers, A!.data.dividedPowers + offset);
  od;
  options.names := CDGA_TensorNames(factors);
  options.weights := CDGA_JoinedWeights("TensorProduct", factors);
  product := CDGA_Algebra(degrees, differentials, options);
  return CDGA_Object(options.ring,
    CDGA_Changed(product!.data, rec(validity := CDGA_TensorValidity("TensorProduct", factors))));
end);
