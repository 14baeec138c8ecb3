BindGlobal("CDGA_ChainFamily", NewFamily("CDGAChainFamily", IsCDGAChain));
BindGlobal("CDGA_ElementType", NewType(CDGA_ChainFamily, IsCDGAElement));
BindGlobal("CDGA_BarElementType", NewType(CDGA_ChainFamily, IsCDGABarElement));
BindGlobal("CDGA_ModuleElementType", NewType(CDGA_ChainFamily, IsCDGAModuleElement));

BindGlobal("CDGA_Chain", function(parent, terms)
  local x;
  x := rec(parent := parent, terms := MakeImmutable(terms), degreeOfZero := fail);
  if IsCDGA(parent) then
    return Objectify(CDGA_ElementType, x);
  elif not IsCDGAModule(parent) then
    return Objectify(CDGA_BarElementType, x);
  elif parent!.data.module.isResidue then
    # No relations of the envelope can make all divided powers act as zero.
    x.terms := MakeImmutable(
      Concatenation(Filtered(CDGA_Pairs(terms), term -> Length(term[1]) = 2)));
  fi;
  return Objectify(CDGA_ModuleElementType, x);
end);

BindGlobal("CDGA_ChainInDegree", function(parent, terms, degree)
  local x;
  x := CDGA_Chain(parent, terms);
  if IsEmpty(x!.terms) then
    x!.degreeOfZero := degree();
  fi;
  return x;
end);

# A module leaves to its envelope what the kernel has no operation on modules for.
BindGlobal("CDGA_Operate", function(caller, parent, operation, arguments, options...)
  local name;
  name := Concatenation(parent!.prefix, operation);
  if IsCDGAModule(parent) and IsBound(CDGA_Honoured.(name)) then
    arguments := CDGA_Changed(arguments, rec(module := parent!.data.module));
  elif IsCDGAModule(parent) then
    name := operation;
  fi;
  Add(options, rec());
  return CDGA_Kernel(caller, parent!.data, name, arguments, options[1]);
end);

# The degree of the differential.
BindGlobal("CDGA_Step", function(parent)
  if parent!.data.cohomological then
    return 1;
  fi;
  return -1;
end);

BindGlobal("CDGA_DegreesOfTerms", function(x)
  local degrees, ofMonomial, keys;
  if IsEmpty(x!.terms) then
    return Filtered([x!.degreeOfZero], IsInt);
  fi;
  degrees := x!.parent!.data.degrees;
  ofMonomial := m -> Sum([1, 3 .. Length(m) - 1], i -> degrees[m[i]] * m[i + 1]);
  keys := x!.terms{[1, 3 .. Length(x!.terms) - 1]};
  if IsCDGAElement(x) then
    return Set(keys, ofMonomial);
  elif IsCDGAModuleElement(x) then
    return Set(keys, m -> ofMonomial(m) - x!.parent!.data.module.shift);
  fi;
  return Set(keys, word -> Sum(word, ofMonomial) - Length(word) * CDGA_Step(x!.parent));
end);

# The only entry of a list, or fail.
BindGlobal("CDGA_Only", function(list)
  if Length(list) = 1 then
    return list[1];
  fi;
  return fail;
end);

BindGlobal("CDGA_DegreeAfter", {x, shift} -> {} -> CDGA_Only(CDGA_DegreesOfTerms(x) + shift));

BindGlobal("CDGA_HaveSameParent", {x, parent} -> IsIdenticalObj(x!.parent, parent)
  or (x!.parent!.data.names = parent!.data.names and x!.parent = parent));

BindGlobal("CDGA_CheckParent", function(caller, argument, x, parent)
  if not (IsCDGAChain(x) and CDGA_HaveSameParent(x, parent)) then
    CDGA_Refuse(caller, argument, Concatenation("an element of ", ViewString(parent)), x);
  fi;
end);

BindGlobal("CDGA_Elements", function(caller, argument, A, inputs)
  local labels;
  if IsCDGAModule(A) then
    return List(CDGA_ModuleEncodings(caller, argument, A, inputs), terms -> CDGA_Chain(A, terms));
  fi;
  labels := List(inputs, x -> argument);
  inputs := CDGA_Inputs(caller, A!.data, A!.indeterminates, inputs, labels);
  inputs := CDGA_Operate(caller, A, "elements", rec(inputs := inputs, labels := labels));
  return List(CDGA_Warned(caller, inputs).elements, terms -> CDGA_Chain(A, terms));
end);

BindGlobal("CDGA_ElementArgument", function(caller, argument, parent, x)
  if not (IsCDGABarConstruction(parent) or IsCDGAChain(x)) then
    return CDGA_Elements(caller, argument, parent, [x])[1];
  fi;
  CDGA_CheckParent(caller, argument, x, parent);
  return x;
end);

BindGlobal("CDGA_Generators", function(C)
  local generators, i;
  generators := CDGA_Elements("GeneratorsOfCDGA", "a generator", C,
                              List(CDGA_OwnPositions(C), i -> [[i, 1], 1]));
  for i in [1 .. Length(generators)] do
    generators[i]!.degreeOfZero := DegreesOfCDGA(C)[i];
  od;
  return generators;
end);

BindGlobal("CDGA_AssignGenerators", function(C)
  local names, name, i;
  names := NamesOfCDGA(C);
  for name in names do
    if not IsValidIdentifier(name) or IsReadOnlyGlobal(name) then
      CDGA_Error("AssignGeneratorVariables: GAP cannot assign to a variable named ", name);
    fi;
  od;
  for i in [1 .. Length(names)] do
    ASS_GVAR(names[i], GeneratorsOfCDGA(C)[i]);
  od;
  Info(InfoWarning + InfoGlobal, 1, "Assigned the global variables [ ",
       JoinStringsWithSeparator(names, ", "), " ]");
end);

BindGlobal("CDGA_Monomials", function(C, n, options)
  local caller;
  caller := "MonomialsOfCDGA";
  CDGA_CheckInteger(caller, "<n>", n, -CDGA_Limits.degreeLimit);
  options := CDGA_OptionsFor(caller, C, "monomials", options).options;
  return List(CDGA_Operate(caller, C, "monomials", rec(degree := n), options),
              m -> CDGA_Chain(C, [m, 1]));
end);

Perform([rec(filter := IsCDGA, noun := "CDGA"), rec(filter := IsCDGAModule, noun := "module")],
function(kind)
  InstallOtherMethod(ElementOfCDGA, "for an input", [kind.filter, IsObject],
    {C, x} -> CDGA_Elements("ElementOfCDGA", "<x>", C, [x])[1]);
  InstallOtherMethod(GeneratorsOfCDGA, "for a CDGA or a module", [kind.filter], CDGA_Generators);
  InstallOtherMethod(AssignGeneratorVariables, "for a CDGA or a module", [kind.filter],
                     CDGA_AssignGenerators);
  InstallMethod(\., "for the name or number of a generator", [kind.filter, IsPosInt],
  function(C, key)
    local name, i;
    name := NameRNam(key);
    i := Int(name);
    if i = fail then
      i := Position(NamesOfCDGA(C), name);
    fi;
    if not i in [1 .. Length(NamesOfCDGA(C))] then
      CDGA_Error("the ", kind.noun, " has no generator ", name, "; ",
                 CDGA_KnownNames(rec(names := NamesOfCDGA(C))));
    fi;
    return GeneratorsOfCDGA(C)[i];
  end);
end);

CDGA_InstallWithOptions(MonomialsOfCDGA, [CDGA_AlgebraArgument, ["<n>", IsInt, "an integer"]],
                        CDGA_Monomials);
CDGA_InstallForModules(MonomialsOfCDGA, [IsInt], CDGA_Monomials);

CDGA_InstallRefusal(GeneratorsOfCDGA, [CDGA_AlgebraArgument]);
CDGA_InstallRefusal(ElementOfCDGA, [CDGA_AlgebraArgument, ["<x>", IsObject, ""]]);
CDGA_InstallRefusal(Differential,
  [["<x>", IsCDGAChain, "an element of a CDGA or of its bar construction"]]);

InstallMethod(ExtRepOfObj, "for a chain", [IsCDGAChain], function(x)
  if IsCDGAElement(x) then
    return CDGA_Exported(x!.parent, x!.terms);
  fi;
  return CDGA_Exported(x!.parent!.algebra, x!.terms);
end);

InstallMethod(Degree, "for a chain", [IsCDGAChain], function(x)
  local degrees;
  if IsEmpty(x!.terms) then
    return fail;
  fi;
  degrees := CDGA_DegreesOfTerms(x);
  if Length(degrees) > 1 then
    CDGA_Error("Degree: <x> must be homogeneous, but has terms of the degrees ", degrees);
  fi;
  return degrees[1];
end);

BindGlobal("CDGA_Differential", x -> CDGA_ChainInDegree(x!.parent,
  CDGA_Operate("Differential", x!.parent, "differential", rec(x := x!.terms)),
  CDGA_DegreeAfter(x, CDGA_Step(x!.parent))));

InstallOtherMethod(Differential, "for a chain", [IsCDGAChain], CDGA_Differential);

InstallMethod(Differential, "for a complex and a chain in it", [IsCDGAOrBarConstruction, IsObject],
  {A, x} -> CDGA_Differential(CDGA_ElementArgument("Differential", "<x>", A, x)));

# x + scalar * y
BindGlobal("CDGA_Combination", function(caller, x, scalar, y)
  local rational;
  CDGA_CheckParent(caller, "the second operand", y, x!.parent);
  rational := CDGA_Scalar(x!.parent!.data, scalar);
  if rational = fail then
    CDGA_Refuse(caller, "a scalar", Concatenation("in ", CDGA_RingName(x!.parent)), scalar);
  fi;
  return CDGA_ChainInDegree(x!.parent,
    CDGA_Operate(caller, x!.parent, "combination",
                 rec(x := x!.terms, scalar := rational, y := y!.terms)),
    {} -> CDGA_Only(Union(CDGA_DegreesOfTerms(x), CDGA_DegreesOfTerms(y))));
end);

BindGlobal("CDGA_Multiple",
  {scalar, x} -> CDGA_Combination("*", CDGA_Chain(x!.parent, []), scalar, x));

InstallMethod(ZeroOp, "for a chain", [IsCDGAChain],
  x -> CDGA_ChainInDegree(x!.parent, [], CDGA_DegreeAfter(x, 0)));

# It is 0 in the zero ring.
BindGlobal("CDGA_One", function(parent)
  if CDGA_HasConstantRelation(parent) then
    return CDGA_Chain(parent, CDGA_NormalForms("One", parent!.data, [[[], 1]])[1]);
  fi;
  return CDGA_Chain(parent, [[], 1]);
end);

InstallMethod(OneOp, "for a chain", [IsCDGAChain], x -> CDGA_One(x!.parent));
InstallOtherMethod(ZeroImmutable, "for a CDGA or its bar construction", [IsCDGAOrBarConstruction],
  parent -> CDGA_Chain(parent, []));
InstallOtherMethod(OneImmutable, "for a CDGA or its bar construction", [IsCDGAOrBarConstruction],
  CDGA_One);
InstallMethod(IsZero, "for a chain", [IsCDGAChain], x -> IsEmpty(x!.terms));
InstallOtherMethod(\in, "for a CDGA or its bar construction", [IsObject, IsCDGAOrBarConstruction],
  {x, parent} -> IsCDGAChain(x) and CDGA_HaveSameParent(x, parent));

InstallMethod(\=, "for two chains", [IsCDGAChain, IsCDGAChain],
  {x, y} -> x!.terms = y!.terms and CDGA_HaveSameParent(x, y!.parent));
InstallMethod(\<, "for two chains", [IsCDGAChain, IsCDGAChain], function(x, y)
  CDGA_CheckParent("<", "the second operand", y, x!.parent);
  return x!.terms < y!.terms;
end);

InstallMethod(AdditiveInverseOp, "for a chain", [IsCDGAChain], x -> CDGA_Multiple(-1, x));
InstallMethod(\+, "for two chains", [IsCDGAChain, IsCDGAChain],
  {x, y} -> CDGA_Combination("+", x, 1, y));
InstallMethod(\-, "for two chains", [IsCDGAChain, IsCDGAChain],
  {x, y} -> CDGA_Combination("-", x, -1, y));

InstallMethod(\*, "for two chains", [IsCDGAChain, IsCDGAChain], function(x, y)
  CDGA_CheckParent("*", "the second operand", y, x!.parent);
  return CDGA_ChainInDegree(x!.parent,
    CDGA_Operate("*", x!.parent, "product", rec(x := x!.terms, y := y!.terms)),
    {} -> CDGA_Only(ListX(CDGA_DegreesOfTerms(x), CDGA_DegreesOfTerms(y), \+)));
end);

Perform([IsCyc, IsFFE, IsZmodnZObj], function(IsNumber)
  local sum, equal, rank;
  sum := {x, c} -> CDGA_Combination("+", x, c, One(x));
  equal := function(x, c)
    local data, scalar;
    data := x!.parent!.data;
    scalar := CDGA_Scalar(data, c);
    return scalar <> fail and (data.rational or Gcd(DenominatorRat(scalar), data.modulus) = 1)
           and IsZero(sum(x, -c));
  end;
  # GAP's own methods for integers would add repeatedly.
  rank := {} -> RankFilter(IsPosInt);
  InstallOtherMethod(\*, "for a number and a chain", [IsNumber, IsCDGAChain], rank, CDGA_Multiple);
  InstallOtherMethod(\*, "for a chain and a number", [IsCDGAChain, IsNumber], rank,
    {x, c} -> CDGA_Multiple(c, x));
  InstallOtherMethod(\+, "for a chain and a number", [IsCDGAChain, IsNumber], sum);
  InstallOtherMethod(\+, "for a number and a chain", [IsNumber, IsCDGAChain], {c, x} -> sum(x, c));
  InstallOtherMethod(\=, "for a chain and a number", [IsCDGAChain, IsNumber], equal);
  InstallOtherMethod(\=, "for a number and a chain", [IsNumber, IsCDGAChain],
                     {c, x} -> equal(x, c));
end);

BindGlobal("CDGA_CheckExponent", function(n)
  if not IsInt(n) or n < 0 or n > CDGA_Limits.exponentLimit then
    CDGA_Refuse("^", "the exponent", Concatenation("an integer from 0 to the limit of ",
                                                   String(CDGA_Limits.exponentLimit)), n);
  fi;
end);

InstallOtherMethod(\^, "for a chain and an integer", [IsCDGAChain, IsInt],
{} -> RankFilter(IsPosInt), function(x, n)
  CDGA_CheckExponent(n);
  if not IsCDGAElement(x) then
    TryNextMethod();
  fi;
  return CDGA_ChainInDegree(x!.parent,
    CDGA_Operate("^", x!.parent, "power", rec(x := x!.terms, exponent := n)),
    {} -> CDGA_Only(CDGA_DegreesOfTerms(x) * n));
end);
