BindGlobal("CDGA_ModuleType", NewType(NewFamily("CDGAModuleFamily", IsCDGAModule), IsCDGAModule));

# That of printed and pickled modules.
BindGlobal("CDGA_ModuleFormat", 1);

BindGlobal("CDGA_ModuleObject", {A, data} -> ObjectifyWithAttributes(
  rec(data := CDGA_Numbered(data), prefix := "module ", indeterminates := A!.indeterminates,
      algebra := A),
  CDGA_ModuleType, GroundRingOfCDGA, GroundRingOfCDGA(A), AlgebraOfCDGAModule, A));

BindGlobal("CDGA_OwnPositions", function(C)
  if IsCDGAModule(C) then
    return [Length(C!.algebra!.data.names) + 1 .. Length(C!.data.names)];
  fi;
  return [1 .. Length(C!.data.names)];
end);

InstallOtherMethod(DegreesOfCDGA, "for a module", [IsCDGAModule],
  M -> List(CDGA_OwnPositions(M), i -> M!.data.degrees[i] - M!.data.module.shift));

InstallOtherMethod(NamesOfCDGA, "for a module", [IsCDGAModule],
  M -> M!.data.names{CDGA_OwnPositions(M)});

InstallOtherMethod(WeightsOfCDGA, "for a module", [IsCDGAModule], function(M)
  if M!.data.weights = fail then
    return fail;
  fi;
  return M!.data.weights{CDGA_OwnPositions(M)};
end);

BindGlobal("CDGA_LowestDegree", function(M)
  if IsEmpty(DegreesOfCDGA(M)) then
    return 0;
  fi;
  return Minimum(DegreesOfCDGA(M));
end);

# How many generators of the module a monomial holds, where those have these positions.
BindGlobal("CDGA_Linearity", {monomial, positions} ->
  Sum(Filtered(CDGA_Pairs(monomial), power -> power[1] in positions), power -> power[2]));

# The envelope has those of the algebra too, and may set products of the generators to zero.
BindGlobal("CDGA_OwnRelations", M -> Filtered(M!.data.relations,
  x -> CDGA_Linearity(x[1], CDGA_OwnPositions(M)) = 1));

InstallMethod(RelationsOfCDGAModule, "for a module", [IsCDGAModule],
  M -> CDGA_Strings(M, CDGA_OwnRelations(M)));

# A generator of degree n takes the truncation of the algebra n degrees up. Relations lose a degree,
# as their own homology is not known to be right in the next.
BindGlobal("CDGA_InheritedValidity", function(M)
  local validity;
  validity := ShallowCopy(CDGA_WithoutEdge(M!.algebra!.data.validity));
  if M!.data.module.isResidue then
    validity.through := infinity;
  elif validity.through <> infinity then
    validity.through := validity.through + CDGA_LowestDegree(M)
                        - SignInt(Length(CDGA_OwnRelations(M)));
  fi;
  return validity;
end);

# From what the kernel returns, valid at most through that degree.
BindGlobal("CDGA_ModuleFrom", function(A, parts, through)
  local data;
  data := CDGA_Changed(CDGA_Derived(A, parts.envelope, A!.data.validity)!.data,
    rec(module := rec(rank := parts.rank, shift := parts.shift, isResidue := parts.isResidue)));
  if IsEmpty(A!.data.names) then
    data.weights := fail;
  fi;
  if CDGA_IsFamily(A) then
    data.parameters := A!.data.parameters;
  fi;
  data.validity := CDGA_Truncated(CDGA_InheritedValidity(CDGA_ModuleObject(A, data)), through);
  return CDGA_ModuleObject(A, data);
end);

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

InstallMethod(ResidueModule, "for a CDGA", [IsCDGA], function(A)
  local count, isConstant, encoding;
  CDGA_CheckValidWeight("ResidueModule", A, fail);
  count := Length(A!.data.names);
  isConstant := term -> IsEmpty(term[1]) or term[1][1] > count;
  encoding := First(Concatenation(A!.data.differentials, A!.data.relations),
                    x -> ForAny(CDGA_Pairs(x), isConstant));
  if encoding <> fail then
    CDGA_Error("ResidueModule: the generators cannot all act as 0, since ",
               CDGA_Strings(A, [encoding])[1], " has the constant term ",
               CDGA_Strings(A, [Concatenation(Filtered(CDGA_Pairs(encoding), isConstant))])[1],
               "; shift the generators so that it has none");
  elif CDGA_IsFamily(A) then
    return CDGA_Module("ResidueModule", A, [0], [0],
                       rec(relations := List([1 .. count], i -> [[i, 1, count + 1, 1], 1])));
  fi;
  return CDGA_ModuleFrom(A, CDGA_Operate("ResidueModule", A, "residue module",
    rec(name := CDGA_ModuleNames("ResidueModule", A, 1, rec())[1])), infinity);
end);

# A map out of a truncated algebra sees all that is missing.
BindGlobal("CDGA_CheckWhole", function(caller, argument, C)
  CDGA_CheckValidWeight(caller, C, fail);
  if C!.data.validity.through <> infinity then
    CDGA_Error(caller, ": this needs all degrees, but ", argument, " is truncated, and valid only ",
               "through degree ", C!.data.validity.through);
  fi;
end);

# Those that kill the parameters, among the derivations of the algebra that has them as generators.
BindGlobal("CDGA_DerivationsOfFamily", function(A)
  local all, own, options;
  all := CDGAOperations.DerivationModule(CDGA_Object(Rationals, CDGA_Total(A!.data)));
  own := [1 .. Length(A!.data.names)];
  options := rec(names := NamesOfCDGA(all){own});
  if A!.data.weights <> fail and not IsEmpty(own) then
    options.weights := WeightsOfCDGA(all){own};
  fi;
  return CDGA_Module("DerivationModule", A, DegreesOfCDGA(all){own},
    CDGA_Strings(all, all!.data.differentials{CDGA_OwnPositions(all){own}}), options);
end);

InstallMethod(DerivationModule, "for a CDGA", [IsCDGA], function(A)
  local caller, prefix;
  caller := "DerivationModule";
  CDGA_CheckFree(caller, "<A>", A, "enter a free model of it");
  CDGA_CheckWhole(caller, "the algebra", A);
  if CDGA_IsFamily(A) then
    return CDGA_DerivationsOfFamily(A);
  fi;
  prefix := "D";
  while ForAny(A!.data.names, name -> StartsWith(name, prefix)) do
    prefix := Concatenation(prefix, "D");
  od;
  return CDGA_ModuleFrom(A, CDGA_Operate(caller, A, "derivation module", rec(names :=
    CDGA_CheckedNames(caller, List(A!.data.names, name -> Concatenation(prefix, name)), fail))),
    infinity);
end);

CDGA_InstallRefusal(ResidueModule, [CDGA_AlgebraArgument]);
CDGA_InstallRefusal(DerivationModule, [CDGA_AlgebraArgument]);
CDGA_InstallRefusal(AlgebraOfCDGAModule, [["<M>", IsCDGAModule, "a module over a CDGA"]]);
CDGA_InstallRefusal(RelationsOfCDGAModule, [["<M>", IsCDGAModule, "a module over a CDGA"]]);

# All options that a module needs to be made again.
BindGlobal("CDGA_OptionsOfModule", function(M)
  local options;
  options := rec(format := CDGA_ModuleFormat, names := NamesOfCDGA(M));
  if not IsEmpty(CDGA_OwnRelations(M)) then
    options.relations := CDGA_OwnRelations(M);
  fi;
  if M!.data.weights <> fail then
    options.weights := WeightsOfCDGA(M);
  elif M!.algebra!.data.weights <> fail then
    options.weights := false;
  fi;
  if M!.data.validity.through < CDGA_InheritedValidity(M).through then
    options.validThrough := M!.data.validity.through;
  fi;
  return options;
end);

BindGlobal("CDGA_OwnDifferentials", M -> M!.data.differentials{CDGA_OwnPositions(M)});

BindGlobal("CDGA_ModuleOverAlgebra", {caller, M, A, convert} -> CDGA_Module(
  caller, A, DegreesOfCDGA(M), List(CDGA_OwnDifferentials(M), convert),
  CDGA_Changed(CDGA_OptionsOfModule(M), rec(relations := List(CDGA_OwnRelations(M), convert)))));

InstallOtherMethod(\/, "for a module and relations", [IsCDGAModule, IsObject],
function(M, relations)
  local options;
  if not IsList(relations) or (IsString(relations) and Length(relations) > 0) then
    relations := [relations];
  fi;
  CDGA_CheckList("/", "<relations>", relations, fail);
  if M!.data.module.isResidue and not IsEmpty(M!.data.dividedPowers) and not M!.data.rational then
    CDGA_Error("/: with divided powers the residue module has no finite presentation");
  fi;
  options := CDGA_OptionsOfModule(M);
  options.relations := Concatenation(CDGA_OwnRelations(M), relations);
  if IsBound(options.validThrough) then
    options.validThrough := options.validThrough - 1;
  fi;
  return CDGA_Module("/", M!.algebra, DegreesOfCDGA(M), CDGA_OwnDifferentials(M), options);
end);

# The envelope changes its ring as any algebra does.
BindGlobal("CDGA_ModuleOverRingOf", function(caller, M, envelope)
  if IsCDGAModule(envelope) then
    return envelope;
  fi;
  return CDGA_ModuleObject(
    CDGA_BaseChange(caller, "the ring", M!.algebra, GroundRingOfCDGA(envelope)), envelope!.data);
end);

BindGlobal("CDGA_ModuleOverRing", {caller, argument, M, ring} ->
  CDGA_ModuleOverRingOf(caller, M, CDGA_BaseChange(caller, argument, M, ring)));

InstallOtherMethod(CDGAOverRing, "for a module and a ring", [IsCDGAModule, IsRing],
  {M, R} -> CDGA_ModuleOverRing("CDGAOverRing", "<R>", M, R));

BindGlobal("CDGA_QuestionOn", function(caller, C, operation, options, more...)
  local question;
  question := CDGA_Question(caller, C, operation, options, Concatenation(more));
  if IsCDGAModule(C) then
    question.complex := CDGA_ModuleOverRingOf(caller, C, question.complex);
  fi;
  return question;
end);

# Names are only labels, as for algebras.
InstallMethod(\=, "for two modules", [IsCDGAModule, IsCDGAModule], function(M, N)
  local contains;
  contains := {X, Y} ->
    ForAll(CDGA_NormalForms("=", CDGA_Total(X!.data), CDGA_OwnRelations(Y)), IsEmpty);
  return IsIdenticalObj(M, N) or (
    M!.algebra = N!.algebra and DegreesOfCDGA(M) = DegreesOfCDGA(N)
    and WeightsOfCDGA(M) = WeightsOfCDGA(N) and M!.data.validity = N!.data.validity
    and CDGA_OwnDifferentials(M) = CDGA_OwnDifferentials(N)
    and (M!.data.module.isResidue = N!.data.module.isResidue or M!.data.rational
         or IsEmpty(M!.data.dividedPowers))
    and contains(M, N) and contains(N, M));
end);
