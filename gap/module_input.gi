# Modules and their elements, from what the user has typed.

# The first of these letters with which no name of the algebra is followed by a digit, or by m.
BindGlobal("CDGA_FreePrefix", function(A, letters)
  local isTaken, prefix;
  isTaken := prefix -> ForAny(CDGA_Total(A!.data).names, name -> StartsWith(name, prefix)
    and Length(name) > Length(prefix) and name[Length(prefix) + 1] in "0123456789m");
  prefix := First(List(letters, letter -> [letter]), prefix -> not isTaken(prefix));
  if prefix <> fail then
    return CopyToStringRep(prefix);
  fi;
  prefix := [letters[1]];
  while isTaken(prefix) do
    Add(prefix, letters[1]);
  od;
  return CopyToStringRep(prefix);
end);

BindGlobal("CDGA_ModuleNames", function(caller, A, count, options)
  local prefix, names, shared;
  if not IsBound(options.names) then
    prefix := CDGA_FreePrefix(A, "evw");
    return List([1 .. count], i -> Concatenation(prefix, String(i)));
  fi;
  names := CDGA_CheckedNames(caller, options.names, count);
  shared := Intersection(names, CDGA_Total(A!.data).names);
  if not IsEmpty(shared) and shared[1] in ParametersOfCDGA(A) then
    CDGA_Error(caller, ": the name ", shared[1], " is that of a parameter");
  elif not IsEmpty(shared) then
    CDGA_Error(caller, ": the name ", shared[1], " is that of a generator of the algebra");
  fi;
  return names;
end);

BindGlobal("CDGA_ModuleWeights", function(caller, A, names, options)
  if not IsBound(options.weights) or ForAny([fail, false], x -> IsIdenticalObj(x, options.weights))
  then
    return fail;
  elif A!.data.weights = fail or IsEmpty(A!.data.names) then
    CDGA_Error(caller, ": the option weights is given, but the algebra has no weights");
  fi;
  CDGA_CheckList(caller, "the option weights", options.weights, Length(names));
  return ListN(names, options.weights, {name, weight} -> CDGA_CheckedWeight(caller,
    Concatenation("the weight of ", name), weight, A!.data.weights[1], CDGA_Limits.degreeLimit));
end);

BindGlobal("CDGA_IsLinear", {encoding, positions} ->
  ForAll([1, 3 .. Length(encoding) - 1], i -> CDGA_Linearity(encoding[i], positions) = 1));

# Reads inputs in the free module, as they are written. The square of an odd generator of the module
# would vanish unseen, so an input that loses a square is read again with those generators even.
BindGlobal("CDGA_ReadInModule", function(caller, A, names, degrees, inputs, labels)
  local read, result, i;
  inputs := List([1 .. Length(inputs)], function(i)
    if not IsCDGAModuleElement(inputs[i]) then
      return inputs[i];
    elif NamesOfCDGA(inputs[i]!.parent) <> names or DegreesOfCDGA(inputs[i]!.parent) <> degrees
        or not CDGA_HaveSameParent(Zero(inputs[i]!.parent!.algebra), A) then
      CDGA_Error(caller, ": ", labels[i], ": the element ", inputs[i],
                 " belongs to another module");
    fi;
    return inputs[i]!.terms;
  end);
  read := function(parities)
    local data;
    data := CDGA_Numbered(CDGA_Total(CDGA_Changed(A!.data, rec(
      names := Concatenation(A!.data.names, names),
      degrees := Concatenation(A!.data.degrees, parities), weights := fail, relations := []))));
    return CDGA_Kernel(caller, data, "elements", rec(
      inputs := CDGA_Inputs(caller, data, A!.indeterminates, inputs, labels), labels := labels));
  end;
  result := read(List(degrees, n -> 2 + n mod 2));
  if result.warning <> fail then
    i := PositionProperty(read(List(degrees, n -> 2)).elements,
                          x -> not CDGA_IsLinear(x, Length(A!.data.names) + [1 .. Length(names)]));
    if i <> fail then
      CDGA_Refuse(caller, labels[i], "linear in the generators of the module", inputs[i]);
    fi;
  fi;
  return CDGA_Warned(caller, result).elements;
end);

BindGlobal("CDGA_ModuleEncodings", function(caller, argument, M, inputs)
  local encodings, i;
  CDGA_CheckNoFamily(caller, M);
  encodings := CDGA_ReadInModule(caller, M!.algebra, NamesOfCDGA(M), DegreesOfCDGA(M), inputs,
                                 List(inputs, x -> argument));
  i := PositionProperty(encodings, x -> not CDGA_IsLinear(x, CDGA_OwnPositions(M)));
  if i <> fail then
    CDGA_Refuse(caller, argument, "linear in the generators of the module", inputs[i]);
  fi;
  return CDGA_NormalForms(caller, M!.data, encodings);
end);

# The kernel builds a module of a family over the algebra that has the parameters as generators. So
# there they come before the module's generators, and here after them.
BindGlobal("CDGA_ModuleParts", function(caller, A, arguments)
  local count, rank, more, order, inverse, renumbered, parts, envelope;
  if not CDGA_IsFamily(A) then
    return CDGA_Operate(caller, A, "construct module", arguments);
  fi;
  count := Length(A!.data.names);
  rank := Length(arguments.generators.names);
  more := Length(A!.data.parameters);
  order := Concatenation([1 .. count], count + more + [1 .. rank], count + [1 .. more]);
  inverse := Concatenation([1 .. count], count + rank + [1 .. more], count + [1 .. rank]);
  renumbered := {encodings, to} -> List(encodings, x -> CDGA_Renumbered(x, i -> to[i]));
  parts := CDGA_Kernel(caller, CDGA_Total(A!.data), "construct module", CDGA_Changed(arguments,
    rec(differentials := renumbered(arguments.differentials, order),
        relations := renumbered(arguments.relations, order))));
  order := order{[1 .. count + rank]};
  envelope := parts.envelope;
  return CDGA_Changed(parts, rec(envelope := rec(
    names := envelope.names{order}, degrees := envelope.degrees{order},
    weights := envelope.weights{order}, dividedPowers := envelope.dividedPowers,
    differentials := renumbered(envelope.differentials{order}, inverse),
    relations := renumbered(envelope.relations, inverse))));
end);

BindGlobal("CDGA_Module", function(caller, A, degrees, differentials, options)
  local names, read, i;
  CDGA_CheckValidWeight(caller, A, fail);
  CDGA_CheckList(caller, "<degrees>", degrees, fail);
  CDGA_CheckList(caller, "<differentials>", differentials, Length(degrees));
  options := CDGA_Overlaid(rec(relations := [], validThrough := infinity, weights := fail,
                               format := CDGA_ModuleFormat), options);
  if not IsIdenticalObj(options.format, CDGA_ModuleFormat) then
    CDGA_Error(caller, ": the module is written in the format ", options.format, ", which is ",
               "unknown, or from a later version of the package");
  elif options.validThrough <> infinity then
    CDGA_CheckInteger(caller, "the option validThrough", options.validThrough,
                      -CDGA_Limits.degreeLimit);
  fi;
  CDGA_CheckList(caller, "the option relations", options.relations, fail);
  names := CDGA_ModuleNames(caller, A, Length(degrees), options);
  for i in [1 .. Length(degrees)] do
    CDGA_CheckInteger(caller, Concatenation("the degree of ", names[i]), degrees[i],
                      -CDGA_Limits.degreeLimit);
  od;
  degrees := PlainListCopy(degrees);
  read := {inputs, labels} -> CDGA_ReadInModule(caller, A, names, degrees, inputs, labels);
  return CDGA_ModuleFrom(A, CDGA_ModuleParts(caller, A, rec(
    generators := rec(names := names, degrees := degrees, dividedPowers := [],
                      weights := CDGA_ModuleWeights(caller, A, names, options)),
    differentials := read(differentials, List(names, name -> Concatenation("d(", name, ")"))),
    relations := read(options.relations, CDGA_RelationLabels(options.relations)),
    findsWeights := IsIdenticalObj(options.weights, fail))), options.validThrough);
end);

CDGA_InstallWithOptions(CDGAModule,
  [CDGA_AlgebraArgument, ["<degrees>", IsList, "a list"], ["<differentials>", IsList, "a list"]],
  {A, degrees, differentials, options} -> CDGA_Module("CDGAModule", A, degrees, differentials,
    CDGA_GivenOptions("CDGAModule", options,
                      ["names", "relations", "weights", "validThrough", "format"])));

# An element of the algebra times the generator at that position of the envelope.
BindGlobal("CDGA_TimesGenerator", {encoding, position} -> Concatenation(
  List(CDGA_Pairs(encoding), term -> [Concatenation(term[1], [position, 1]), term[2]])));

CDGA_InstallWithOptions(CokernelModule,
  [["<R>", IsCDGA, "a CDGA, as from QuotientRingCDGA"], ["<matrix>", IsList, "a list of rows"]],
function(R, matrix, options)
  local caller, width, i, entries;
  caller := "CokernelModule";
  options := CDGA_GivenOptions(caller, options, ["names", "weights"]);
  CDGA_CheckList(caller, "<matrix>", matrix, fail);
  for i in [1 .. Length(matrix)] do
    CDGA_CheckList(caller, Concatenation("row ", String(i), " of <matrix>"), matrix[i], fail);
    if Length(matrix[i]) <> Length(matrix[1]) then
      CDGA_Error(caller, ": the rows of <matrix> must have one length, but row 1 has ",
                 Length(matrix[1]), " entries and row ", i, " has ", Length(matrix[i]));
    fi;
  od;
  width := MaximumList(List(matrix, Length), 0);
  entries := List([1 .. Length(matrix)], i -> CDGA_Elements(caller,
    Concatenation("an entry in row ", String(i)), R, matrix[i]));
  options.relations := List([1 .. width], j -> Concatenation(List([1 .. Length(matrix)],
    i -> CDGA_TimesGenerator(entries[i][j]!.terms, Length(R!.data.names) + i))));
  return CDGA_Module(caller, R, List(matrix, row -> 0), List(matrix, row -> []), options);
end);
