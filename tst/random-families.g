# Random families, and their jumps by methods that share nothing with HomologyJumps.

# A polynomial in those parameters, as text. Most are numbers, and many are zero.
CDGATest.RandomCoefficient := function(source, parameters)
  local c, t;
  c := {} -> String(Random(source, -2, 2));
  t := {} -> Random(source, parameters);
  return Concatenation("(", Random(source, ["0", "0", "1", c(), c(), t(),
    Concatenation(t(), " + ", c()), Concatenation(c(), " ", t(), " + 1/2"),
    Concatenation(t(), " ", t(), " + ", c())]), ")");
end;

CDGATest.RandomSum := {source, parameters, monomials} -> JoinStringsWithSeparator(
  List(monomials, m -> Concatenation(CDGATest.RandomCoefficient(source, parameters), "*", m)), " + ");

# Of one of five kinds: a line that acts on an abelian Lie algebra, a Lie algebra that is nilpotent
# in two steps, a Koszul complex, an algebra with parameters in its relations, or one with constants.
CDGATest.RandomFamily := function(source, kind, parameters)
  local sum, options, quadrics;
  sum := monomials -> CDGATest.RandomSum(source, parameters, monomials);
  options := rec(grading := "cohomological", parameters := parameters);
  quadrics := ["x1^2", "x1 x2", "x2^2"];
  if kind = 1 then
    return CDGA([1, 1, 1, 1, 1], Concatenation([0],
      List([1 .. 4], i -> sum(["x1 x2", "x1 x3", "x1 x4", "x1 x5"]))), options);
  elif kind = 2 then
    return CDGA([1, 1, 1, 1, 1, 1], Concatenation([0, 0, 0, 0],
      List([1, 2], i -> sum(["x1 x2", "x1 x3", "x1 x4", "x2 x3", "x2 x4", "x3 x4"]))), options);
  elif kind = 3 then
    return CDGA([2, 2, 3, 3], [0, 0, sum(quadrics), sum(quadrics)], options);
  elif kind = 4 then
    options.relations := [sum(quadrics), "x2^3", sum(["x1^3", "x1 x2^2"])];
    return CDGA([2, 2, 1, 3], [0, 0, sum(["x1", "x2"]), sum(quadrics)], options);
  fi;
  return CDGA([0, 1, 1, 2], [0, sum(["1", "x1"]), sum(["x1", "x1^2"]), 0],
    rec(parameters := parameters, relations := ["x1^3 - x1"], dividedPowers := [4]));
end;

# The algebra with the parameters as its last generators.
CDGATest.Total := function(A)
  local zeros, options;
  zeros := List(ParametersOfCDGA(A), t -> 0);
  options := ShallowCopy(OptionsOfCDGA(A));
  options.names := Concatenation(options.names, options.parameters);
  Unbind(options.parameters);
  return CDGA(Concatenation(DegreesOfCDGA(A), zeros), Concatenation(EncodingOfCDGA(A)[2], zeros),
              options);
end;

# The dimensions at a root of an irreducible f, from those over Q with f as one more relation.
CDGATest.DimensionsAtRoot := {A, f, degrees} ->
  CDGATest.OwnHomology(CDGATest.Total(A) / String(f), degrees) / Degree(f);

# The matrix over Q[t] of the differential from degree n, for a family without relations.
CDGATest.MatrixOfFamily := function(A, n, t)
  local total, member, count, targets;
  total := CDGATest.Total(A);
  member := SpecializedCDGA(A, 0);
  count := Length(DegreesOfCDGA(A));
  targets := List(MonomialsOfCDGA(member, n + CDGATest.Step(A)), x -> ExtRepOfObj(x)[1]);
  return List(MonomialsOfCDGA(member, n), function(x)
    local row, term, powers, j;
    row := List(targets, m -> 0 * t);
    for term in CDGA_Pairs(ExtRepOfObj(Differential(total, ExtRepOfObj(x)))) do
      powers := CDGA_Pairs(term[1]);
      j := Position(targets, Concatenation(Filtered(powers, power -> power[1] <= count)));
      row[j] := row[j] + term[2] * t ^ Sum(Filtered(powers, power -> power[1] > count), Last);
    od;
    return row;
  end);
end;

CDGATest.DivisorsOfFamily := function(A, n, t)
  local matrix;
  matrix := CDGATest.MatrixOfFamily(A, n, t);
  if IsEmpty(matrix) or IsEmpty(matrix[1]) then
    return [];
  fi;
  return Filtered(ElementaryDivisorsMat(PolynomialRing(Rationals, [t]), matrix), f -> not IsZero(f));
end;

# As the cases have them.
CDGATest.WrittenJumps := jumps ->
  List(jumps, pair -> [CoefficientsOfUnivariatePolynomial(pair[1]), pair[2]]);

# For each of the degrees 0 to top, the generic dimension and the set of the written jumps.
CDGATest.JumpsBySmith := function(A, top)
  local t, divisors;
  t := Indeterminate(Rationals, 1);
  divisors := List([-1 .. top + 1], n -> CDGATest.DivisorsOfFamily(A, n, t));
  return List([0 .. top], function(n)
    local both, generic, factors;
    both := Concatenation(divisors{[n + 2, n + 2 - CDGATest.Step(A)]});
    generic := Length(MonomialsOfCDGA(SpecializedCDGA(A, 0), n)) - Length(both);
    factors := Concatenation(List(Filtered(both, f -> Degree(f) > 0),
                                  f -> Set(Factors(f), g -> g / LeadingCoefficient(g))));
    return [generic, Set(CDGATest.WrittenJumps(
      List(Collected(factors), pair -> [pair[1], generic + pair[2]])))];
  end);
end;
