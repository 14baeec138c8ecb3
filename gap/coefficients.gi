# GAP's operations on algebras and polynomials that concern the ground ring and coefficients.

InstallOtherMethod(LeftActingDomain, "for a CDGA", [IsCDGA], GroundRingOfCDGA);
InstallOtherMethod(LeftActingDomain, "for a bar construction", [IsCDGABarConstruction],
  B -> GroundRingOfCDGA(B!.algebra));
InstallOtherMethod(LeftActingDomain, "for a module over a CDGA", [IsCDGAModule], GroundRingOfCDGA);

BindGlobal("CDGA_Characteristic", function(C)
  if CDGA_HasConstantRelation(C) then
    return CDGA_Kernel("Characteristic", C!.data, "characteristic", rec());
  fi;
  return C!.data.modulus;
end);

InstallMethod(Characteristic, "for a CDGA or its bar construction", [IsCDGAOrBarConstruction],
  CDGA_Characteristic);
InstallMethod(Characteristic, "for a chain", [IsCDGAChain], x -> CDGA_Characteristic(x!.parent));

Perform([[GeneratorsOfAlgebraWithOne, "GeneratorsOfAlgebraWithOne", A -> []],
         [GeneratorsOfAlgebra, "GeneratorsOfAlgebra", A -> [One(A)]]], function(kind)
  InstallOtherMethod(kind[1], "for a CDGA", [IsCDGA], function(A)
    if not (A!.data.rational or IsEmpty(A!.data.dividedPowers)) then
      CDGA_Error(kind[2], ": <A> has divided powers, so no finite set generates it as an ",
                 "algebra; use GeneratorsOfCDGA");
    fi;
    return Concatenation(kind[3](A), GeneratorsOfCDGA(A));
  end);
end);

InstallOtherMethod(LeadingCoefficient, "for a chain", [IsCDGAChain], function(x)
  if IsZero(x) then
    return Zero(LeftActingDomain(x!.parent));
  fi;
  return Last(ExtRepOfObj(x));
end);

InstallOtherMethod(LeadingMonomial, "for a chain", [IsCDGAChain], function(x)
  if IsZero(x) then
    CDGA_Error("LeadingMonomial: <x> must not be 0");
  fi;
  return CDGA_Chain(x!.parent, [x!.terms[Length(x!.terms) - 1], 1]);
end);

InstallOtherMethod(Coefficients, "for monomials and a chain", [IsList, IsCDGAChain],
function(monomials, x)
  local isMonomial, find, coefficients, term;
  isMonomial := m -> m in x!.parent and Length(m!.terms) = 2 and m!.terms[2] = 1;
  if not (IsDenseList(monomials) and ForAll(monomials, isMonomial)
          and Length(Set(monomials)) = Length(monomials)) then
    CDGA_Refuse("Coefficients", "<monomials>", "a list of distinct monomials of the algebra of <x>",
                monomials);
  fi;
  find := CDGA_Finder(List(monomials, m -> m!.terms[1]));
  coefficients := ListWithIdenticalEntries(Length(monomials), Zero(LeftActingDomain(x!.parent)));
  for term in CDGA_Pairs(ExtRepOfObj(x)) do
    if find(term[1]) = fail then
      return fail;
    fi;
    coefficients[find(term[1])] := term[2];
  od;
  return coefficients;
end);

BindGlobal("CDGA_CoefficientsInDegree", function(x)
  local degrees;
  degrees := CDGA_DegreesOfTerms(x);
  if Length(degrees) > 1 then
    CDGA_Refuse("Coefficients", "<x>", "homogeneous, unless a list of monomials comes first", x);
  fi;
  return Coefficients(Concatenation(List(degrees, n -> MonomialsOfCDGA(x!.parent, n))), x);
end);

Perform([IsCDGAElement, IsCDGAModuleElement], function(IsElement)
  InstallOtherMethod(Coefficients, "for a homogeneous element", [IsElement],
                     CDGA_CoefficientsInDegree);
end);

# The y with c y = x for a homogeneous part x of an element of a quotient over Z, or fail. A normal
# form does not show whether it exists, but the coordinates in a sum of cyclic groups do.
BindGlobal("CDGA_QuotientOfPart", function(A, part, c)
  local module, question, n, orders, coordinates, cycles;
  module := CDGA_UnderlyingModule(A);
  question := CDGA_PlainQuestion("/", module, "groups", part.options);
  n := part.degree;
  orders := CDGA_Orders(CDGA_Pairs(CDGA_Groups(question, [n])[1]));
  if ForAny(orders, order -> order > 0 and Gcd(order, c) > 1) then
    CDGA_Error("/: division by ", c, " is ambiguous, as the algebra has torsion in degree ", n);
  fi;
  coordinates := CDGA_Coordinates("/", module, n, part.terms, part.options);
  coordinates := ListN(coordinates / c, orders, function(coordinate, order)
    if order = 0 then
      return coordinate;
    fi;
    return coordinate mod order;
  end);
  if not ForAll(coordinates, IsInt) then
    return fail;
  fi;
  cycles := CDGA_Cycles("/", module, n, part.options);
  return Sum(ListN(coordinates, cycles, {x, terms} -> x * CDGA_Chain(A, terms)), Zero(A));
end);

# The y with c y = x over Z, or fail.
BindGlobal("CDGA_ExactQuotient", function(x, c)
  local parts;
  if not IsCDGABarElement(x) and not IsEmpty(x!.parent!.data.relations) and AbsInt(c) > 1 then
    parts := CDGA_HomogeneousParts(x);
    if IsZero(x) and CDGA_HasFiniteDegrees("/", x!.parent) then
      parts := List(CDGA_DegreesOfTerms(x), n -> rec(degree := n, options := rec(), terms := []));
    fi;
    parts := List(parts, part -> CDGA_QuotientOfPart(x!.parent, part, c));
    if ForAny(parts, IsBool) then
      return fail;
    fi;
    return Sum(parts, Zero(x));
  elif ForAny(CDGA_Pairs(x!.terms), term -> term[2] mod c <> 0) then
    return fail;
  fi;
  return Zero(x) + CDGA_Chain(x!.parent,
    Concatenation(List(CDGA_Pairs(x!.terms), term -> [term[1], term[2] / c])));
end);

InstallOtherMethod(\/, "for a chain and a rational number", [IsCDGAChain, IsRat], function(x, c)
  local quotient;
  if c = 0 then
    CDGA_Refuse("/", "the divisor", "a number other than 0", c);
  elif x!.parent!.data.rational or x!.parent!.data.modulus > 0 then
    return CDGA_Multiple(1 / c, x);
  fi;
  quotient := CDGA_ExactQuotient(DenominatorRat(c) * x, NumeratorRat(c));
  if IsBool(quotient) then
    CDGA_Refuse("/", "the dividend", Concatenation("divisible by ", String(c), " over Integers"),
                x);
  fi;
  return quotient;
end);
