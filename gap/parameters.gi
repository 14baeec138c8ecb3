BindGlobal("CDGA_IsFamily", C -> IsBound(C!.data.parameters));

InstallMethod(ParametersOfCDGA, "for a CDGA or a module", [IsCDGAOrBarConstruction], function(C)
  if CDGA_IsFamily(C) then
    return C!.data.parameters;
  fi;
  return [];
end);

BindGlobal("CDGA_CheckNoFamily", function(caller, C)
  if CDGA_IsFamily(C) then
    CDGA_Kernel(caller, C!.data, "characteristic", rec());
  fi;
end);

BindGlobal("CDGA_WithParameters", function(caller, options)
  if not IsBound(options.parameters) then
    return options;
  fi;
  options.parameters := CDGA_CheckedParameters(caller, options.parameters);
  if not IsEmpty(options.parameters) and not IsBound(options.ring) then
    options.ring := Rationals;
  fi;
  return options;
end);

BindGlobal("CDGA_Total", function(data)
  local zeros, total;
  if not IsBound(data.parameters) then
    return data;
  fi;
  zeros := List(data.parameters, name -> 0);
  total := CDGA_Changed(data, rec(names := Concatenation(data.names, data.parameters),
                                  degrees := Concatenation(data.degrees, zeros)));
  Unbind(total.parameters);
  if data.weights <> fail then
    total.weights := Concatenation(data.weights,
      List(zeros, zero -> zero * First(Concatenation(data.weights, [0]), ReturnTrue)));
  fi;
  if IsBound(data.differentials) then
    total.differentials := Concatenation(data.differentials, List(zeros, zero -> []));
  fi;
  return total;
end);

# The terms are left uncollected, as any input may be.
BindGlobal("CDGA_Evaluated", function(caller, encoding, count, values)
  local result, term, power, monomial, coefficient, size;
  result := [];
  for term in CDGA_Pairs(encoding) do
    monomial := [];
    coefficient := term[2];
    for power in CDGA_Pairs(term[1]) do
      if power[1] <= count then
        Append(monomial, power);
        continue;
      fi;
      size := AbsInt(NumeratorRat(values[power[1] - count]))
              * DenominatorRat(values[power[1] - count]);
      if size > 1 and (Log2Int(size) + 1) * power[2] > 2 ^ 27 then
        CDGA_Error(caller, ": a power of a parameter has more bits than the limit of 2^27");
      fi;
      coefficient := coefficient * values[power[1] - count] ^ power[2];
    od;
    Append(result, [monomial, coefficient]);
  od;
  return result;
end);

BindGlobal("CDGA_MemberOfAlgebras", function(caller, A, values)
  local at, options;
  at := encodings -> List(encodings, x -> CDGA_Evaluated(caller, x, Length(A!.data.names), values));
  options := CDGA_Overlaid(CDGA_Defaults(caller, [], []), OptionsOfCDGA(A));
  options.parameters := [];
  options.validNext := A!.data.validity.next;
  options.relations := at(A!.data.relations);
  return CDGA_Construct(caller, A!.indeterminates, A!.data.degrees, at(A!.data.differentials),
                        options);
end);

BindGlobal("CDGA_Member", function(caller, C, values)
  if IsCDGA(C) then
    return CDGA_MemberOfAlgebras(caller, C, values);
  fi;
  return CDGA_ModuleOverAlgebra(caller, C, CDGA_MemberOfAlgebras(caller, C!.algebra, values),
                                x -> CDGA_Evaluated(caller, x, Length(C!.data.names), values));
end);

BindGlobal("CDGA_FamilyArgument", ["<A>", IsCDGAOrBarConstruction, "a family of CDGAs or modules"]);

BindGlobal("CDGA_CheckFamily", function(caller, C)
  if IsCDGABarConstruction(C) or not CDGA_IsFamily(C) then
    CDGA_Refuse(caller, "<A>", "a family of CDGAs or modules, made with the option parameters", C);
  fi;
end);

InstallMethod(SpecializedCDGA, "for a family and values", [IsCDGAOrBarConstruction, IsObject],
function(C, values)
  local caller, names;
  caller := "SpecializedCDGA";
  CDGA_CheckFamily(caller, C);
  names := C!.data.parameters;
  if IsRat(values) and Length(names) = 1 then
    values := [values];
  elif not (IsDenseList(values) and Length(values) = Length(names) and ForAll(values, IsRat)) then
    CDGA_Refuse(caller, "<values>", Concatenation("a list with a rational number for each of the ",
                                                  "parameters ", CDGA_Join(names)), values);
  fi;
  return CDGA_Member(caller, C, values);
end);

# GAP's own source of random numbers is the user's, and is left as it is.
BindGlobal("CDGA_RandomMember", function(caller, C)
  local source;
  source := RandomSource(IsMersenneTwister, NanosecondsSinceEpoch());
  return CDGA_Member(caller, C, List(C!.data.parameters, name -> Random(source, 2 ^ 30, 2 ^ 31)));
end);

# For each degree, records of a weight, a generic dimension, and [polynomial, change] pairs.
BindGlobal("CDGA_DimensionsOfFamily", function(question, degrees, byWeight, withJumps)
  local data, arguments, options;
  data := question.complex!.data;
  arguments := rec(degrees := degrees, byWeight := byWeight, withJumps := withJumps);
  if IsBound(data.module) then
    arguments.degrees := List(degrees, n -> n + data.module.shift);
    arguments.rank := data.module.rank;
  fi;
  options := rec();
  if IsBound(question.options.weight) then
    options.weight := question.options.weight;
  fi;
  return CDGA_Kernel(question.caller, data, "dimensions of family", arguments, options);
end);

BindGlobal("CDGA_GenericGroups", function(question, request)
  local group;
  if IsBound(question.options.proof) and not question.options.proof then
    return CDGA_Ask(CDGA_Changed(question,
      rec(complex := CDGA_RandomMember(question.caller, question.complex))), request);
  fi;
  group := row -> [0, row.generic];
  return List(CDGA_DimensionsOfFamily(question, request.degrees, request.byWeight, false),
  function(rows)
    rows := Filtered(rows, row -> row.generic > 0);
    if request.byWeight then
      return List(rows, row -> rec(weight := row.weight, group := group(row)));
    fi;
    return Concatenation(List(rows, group));
  end);
end);

# For squarefree polynomials in t, the monic irreducible factors of each; all are lists of
# coefficients. They share most factors, and dividing is far quicker than factoring.
BindGlobal("CDGA_IrreducibleFactors", function(polynomials, t)
  local known, factors, order, i, rest, f, division, new;
  known := [];
  factors := List(polynomials, f -> []);
  order := [1 .. Length(polynomials)];
  SortBy(order, i -> Length(polynomials[i]));
  for i in order do
    rest := polynomials[i];
    for f in known do
      division := QuotRemPolList(rest, f);
      if ForAll(division[2], IsZero) then
        Add(factors[i], f);
        rest := division[1];
      fi;
    od;
    if Length(rest) > 1 then
      new := List(Factors(UnivariatePolynomial(Rationals, rest, t)),
                  f -> CoefficientsOfUnivariatePolynomial(f) / LeadingCoefficient(f));
      Append(factors[i], new);
      Append(known, new);
    fi;
  od;
  return factors;
end);

CDGA_InstallWithOptions(HomologyJumps, [CDGA_FamilyArgument, CDGA_DegreesArgument],
function(C, d, options)
  local caller, question, t, rows, radicals, factors, jumpsOf;
  caller := "HomologyJumps";
  CDGA_CheckFamily(caller, C);
  if Length(C!.data.parameters) > 1 then
    CDGA_Error(caller, ": <A> must have one parameter, but has ", CDGA_Join(C!.data.parameters));
  fi;
  question := CDGA_Question(caller, C, "groups", options);
  t := IndeterminateNumberOfLaurentPolynomial(PolynomialRingOfCDGA(
    CDGA_Algebra([0], [0], rec(names := C!.data.parameters, ring := Rationals))).1);
  rows := CDGA_DimensionsOfFamily(question, CDGA_Degrees(question, d), false, true);
  radicals := Set(Concatenation(List(Concatenation(rows), row -> row.jumps)), jump -> jump[1]);
  factors := CDGA_IrreducibleFactors(radicals, t);

  jumpsOf := function(row)
    local factorsOf, change, all;
    factorsOf := jump -> factors[PositionSorted(radicals, jump[1])];
    change := f -> Sum(Filtered(row.jumps, jump -> f in factorsOf(jump)), jump -> jump[2]);
    all := Filtered(Union(List(row.jumps, factorsOf)), f -> change(f) <> 0);
    SortBy(all, f -> [Length(f), f]);
    return List(all, f -> [UnivariatePolynomial(Rationals, f, t), row.generic + change(f)]);
  end;
  return CDGA_LikeDegrees(d, List(rows, inDegree -> Concatenation(List(inDegree, jumpsOf))));
end);

CDGA_InstallRefusal(ParametersOfCDGA, [["<A>", IsCDGAOrBarConstruction, "a CDGA or a module"]]);
CDGA_InstallRefusal(SpecializedCDGA, [CDGA_FamilyArgument, ["<values>", IsObject, ""]]);
