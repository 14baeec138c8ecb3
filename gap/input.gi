BindGlobal("CDGA_Indeterminates", function(caller, R, count)
  local indeterminates;
  if not IsPolynomialRing(R) then
    CDGA_Refuse(caller, "<R>", "a polynomial ring (the ground ring is the option ring)", R);
  fi;
  indeterminates := IndeterminatesOfPolynomialRing(R);
  if Length(indeterminates) <> count then
    CDGA_Error(caller, ": <R> must have an indeterminate for each of the ", count,
               " generators, but has ", Length(indeterminates));
  fi;
  return MakeImmutable(List(indeterminates, IndeterminateNumberOfUnivariateRationalFunction));
end);

BindGlobal("CDGA_Scalar", function(data, x)
  if IsRat(x) then
    return x;
  elif IsFFE(x) and Characteristic(x) = data.modulus and DegreeFFE(x) = 1 then
    return IntFFE(x);
  elif IsZmodnZObjNonprime(x) and Characteristic(x) = data.modulus then
    return Int(x);
  fi;
  return fail;
end);

BindGlobal("CDGA_Renumbered", function(encoding, rename)
  local i, pairs;
  encoding := ShallowCopy(encoding);
  for i in [1, 3 .. Length(encoding) - 1] do
    pairs := List([1, 3 .. Length(encoding[i]) - 1],
                  j -> [rename(encoding[i][j]), encoding[i][j + 1]]);
    Sort(pairs);
    encoding[i] := Concatenation(pairs);
  od;
  return encoding;
end);

BindGlobal("CDGA_IndeterminateName", function(family, number)
  if HasIndeterminateName(family, number) then
    return IndeterminateName(family, number);
  fi;
  return Concatenation("x_", String(number));
end);

# A function that finds the position of a key in a list without duplicates, or returns fail.
BindGlobal("CDGA_Finder", function(keys)
  local sorted, positions;
  sorted := ShallowCopy(keys);
  positions := [1 .. Length(keys)];
  SortParallel(sorted, positions);
  return function(key)
    local i;
    i := PositionSorted(sorted, key);
    if i <= Length(sorted) and sorted[i] = key then
      return positions[i];
    fi;
    return fail;
  end;
end);

BindGlobal("CDGA_Inputs", function(caller, data, indeterminates, inputs, labels)
  local byNumber, byName, fromPolynomial, withScalars, convert;
  if ForAny(inputs, IsPolynomialFunction) then
    byNumber := CDGA_Finder(indeterminates);
    byName := CDGA_Finder(data.names);
  fi;

  fromPolynomial := function(x, label)
    return CDGA_Renumbered(ExtRepPolynomialRatFun(x), function(number)
      local name, position;
      position := byNumber(number);
      if position = fail then
        name := CDGA_IndeterminateName(FamilyObj(x), number);
        position := byName(name);
      fi;
      if position = fail then
        CDGA_Error(caller, ": ", label, ": the indeterminate ", name, " is not a generator; ",
                   CDGA_KnownNames(data), ", or the indeterminates of <R> in CDGA(<R>, ...)");
      fi;
      return position;
    end);
  end;

  withScalars := function(encoding, label)
    local i, scalar;
    encoding := PlainListCopy(encoding);
    for i in [2, 4 .. 2 * QuoInt(Length(encoding), 2)] do
      scalar := CDGA_Scalar(data, encoding[i]);
      if scalar = fail then
        CDGA_Refuse(caller, Concatenation(label, ": a coefficient"),
                    Concatenation("in ", CDGA_RingNameOfData(data)), encoding[i]);
      fi;
      encoding[i] := scalar;
    od;
    return encoding;
  end;

  convert := function(x, label)
    if IsStringRep(x) or (IsString(x) and Length(x) > 0) then
      return CopyToStringRep(x);
    elif IsDenseList(x) and IsSmallList(x) and (Length(x) = 0 or IsList(x[1])) then
      return withScalars(x, label);
    elif IsCyc(x) or IsFFE(x) or IsZmodnZObj(x) then
      return withScalars([[], x], label);
    elif IsPolynomialFunction(x) and IsPolynomial(x) then
      return withScalars(fromPolynomial(x, label), label);
    elif IsCDGAElement(x) and ForAll(["modulus", "rational", "names", "degrees", "dividedPowers"],
                                     name -> x!.parent!.data.(name) = data.(name)) then
      return x!.terms;
    elif IsCDGAElement(x) then
      CDGA_Error(caller, ": ", label, ": the element ", x, " belongs to another algebra");
    fi;
    CDGA_Refuse(caller, label, "a number, a polynomial, a string or an encoding", x);
  end;

  return List([1 .. Length(inputs)], i -> convert(inputs[i], labels[i]));
end);

BindGlobal("CDGA_Warned", function(caller, result)
  if result.warning <> fail then
    Info(InfoWarning, 1, caller, ": ", result.warning);
  fi;
  return result;
end);

# GAP would give a new name to the first indeterminate that has none, though it may be in use.
# So new names get numbers far beyond those that GAP hands out.
InstallMethod(PolynomialRingOfCDGA, "for a CDGA", [IsCDGA], function(A)
  local ring, family, named, find, numbers, name;
  CDGA_CheckNoFamily("PolynomialRingOfCDGA", A);
  ring := GroundRingOfCDGA(A);
  if IsEmpty(A!.data.names) then
    CDGA_Error("PolynomialRingOfCDGA: <A> has no generators, and GAP has no such ring");
  fi;
  family := RationalFunctionsFamily(ElementsFamily(FamilyObj(ring)));
  if List(A!.indeterminates, n -> CDGA_IndeterminateName(family, n)) = A!.data.names then
    return PolynomialRing(ring, A!.indeterminates);
  fi;
  named := PositionsBound(family!.namesIndets);
  find := CDGA_Finder(family!.namesIndets{named});
  numbers := [];
  for name in A!.data.names do
    if find(name) <> fail then
      Add(numbers, named[find(name)]);
    else
      Add(numbers, Maximum(Length(family!.namesIndets), 2 ^ 15) + 1);
      SetIndeterminateName(family, Last(numbers), name);
    fi;
  od;
  return PolynomialRing(ring, numbers);
end);

InstallMethod(PolynomialsOfCDGA, "for a CDGA", [IsCDGA], function(A)
  CDGA_CheckNoFamily("PolynomialsOfCDGA", A);
  if IsEmpty(A!.data.names) then
    return [];
  fi;
  return PolynomialsOfCDGA(A, PolynomialRingOfCDGA(A));
end);

InstallMethod(PolynomialsOfCDGA, "for a CDGA and a polynomial ring", [IsCDGA, IsPolynomialRing],
function(A, R)
  local numbers, family;
  CDGA_CheckNoFamily("PolynomialsOfCDGA", A);
  numbers := CDGA_Indeterminates("PolynomialsOfCDGA", R, Length(A!.data.names));
  if Characteristic(CoefficientsRing(R)) <> A!.data.modulus then
    CDGA_Refuse("PolynomialsOfCDGA", "<R>", Concatenation("a ring over ", CDGA_RingName(A)), R);
  fi;
  family := ElementsFamily(FamilyObj(R));
  return CDGA_HandedOut(A, List(EncodingOfCDGA(A)[2],
    x -> PolynomialByExtRep(family, CDGA_Renumbered(x, i -> numbers[i]))));
end);

# GAP 4.12 has no method for a polynomial ring over Integers, which is where most input starts.
InstallMethod(AssignGeneratorVariables, "for a polynomial ring that GAP has no method for",
[IsPolynomialRing], -SUM_FLAGS, function(R)
  DoAssignGenVars(IndeterminatesOfPolynomialRing(R));
end);

CDGA_InstallRefusal(PolynomialRingOfCDGA, [CDGA_AlgebraArgument]);
CDGA_InstallRefusal(PolynomialsOfCDGA, [CDGA_AlgebraArgument]);
CDGA_InstallRefusal(PolynomialsOfCDGA,
  [CDGA_AlgebraArgument, ["<R>", IsPolynomialRing, "a polynomial ring"]]);
