BindGlobal("CDGA_FaultAsRing", function(A)
  local data, i;
  data := A!.data;
  i := PositionProperty(data.degrees, n -> n <> 0);
  if i <> fail then
    return Concatenation("must lie in degree 0, as a result of QuotientRingCDGA does, but ",
                         data.names[i], " has degree ", String(data.degrees[i]));
  elif not IsEmpty(data.dividedPowers) then
    return Concatenation("must be a quotient of a polynomial ring, but ",
                         data.names[data.dividedPowers[1]], " has divided powers");
  elif data.weights = fail and not IsEmpty(data.degrees) then
    return "has no weights, and its ideal is homogeneous for no positive ones";
  fi;
  i := PositionProperty(CDGA_WeightVectors(A), w -> Minimum(w) < 0 or Maximum(w) = 0);
  if i <> fail then
    return Concatenation("must have positive weights, but ", data.names[i], " has weight ",
                         String(data.weights[i]));
  fi;
  return fail;
end);

# With its own weights, or else with the least that serve over the ring that the options ask for.
BindGlobal("CDGA_GradedRing", function(caller, R, options)
  CDGA_CheckNoFamily(caller, R);
  if R!.data.weights = fail and ForAll(R!.data.degrees, IsZero) then
    if IsBound(options.ring) then
      R := CDGA_BaseChange(caller, "the option ring", R, options.ring);
    fi;
    CDGA_Operate(caller, R, "require augmentation", rec());
    if CDGA_Weighted(caller, R) <> fail then
      R := CDGA_Weighted(caller, R);
    fi;
  fi;
  if CDGA_FaultAsRing(R) <> fail then
    CDGA_Error(caller, ": <R> ", CDGA_FaultAsRing(R));
  fi;
  return R;
end);

BindGlobal("CDGA_CheckField", function(caller, R)
  if not CDGA_IsOverField(R) then
    CDGA_Error(caller, ": <R> must be over a field, not over ", CDGA_RingName(R),
               "; choose one with the option ring, as in ", caller, "(... : ring := Rationals)");
  fi;
end);

# The degrees of Tor through n.
BindGlobal("CDGA_DegreesThrough", function(caller, R, n)
  local validity;
  CDGA_CheckInteger(caller, "<n>", n, 0);
  validity := R!.data.validity;
  CDGA_CheckDegree(caller, CDGA_Changed(validity, rec(through := validity.through + 1)), "<n>", n);
  if n >= 10 ^ 6 then
    CDGA_Refuse(caller, "<n>", "below the limit of 1000000", n);
  fi;
  return [0 .. n];
end);

# In degree 0 the grading makes no difference.
BindGlobal("CDGA_RingQuestion", function(caller, R, operation, options)
  local question;
  R := CDGA_GradedRing(caller, R, CDGA_GivenOptions(caller, options, CDGA_Honoured.(operation)));
  question := CDGA_Question(caller, R, operation, options);
  question.cohomology := false;
  return question;
end);

# For a verdict or a series.
BindGlobal("CDGA_RingOverField", function(caller, R, operation, options)
  R := CDGA_GradedRing(caller, R, CDGA_GivenOptions(caller, options, CDGA_Honoured.(operation)));
  R := CDGA_OptionsFor(caller, R, operation, options).complex;
  CDGA_CheckField(caller, R);
  CDGA_CheckValidWeight(caller, R, fail);
  return R;
end);

BindGlobal("CDGA_Table", {question, degrees} -> Concatenation(
  ListN(degrees, CDGA_GroupsByWeight(question, degrees),
        {n, pairs} -> List(pairs, pair -> [n, pair[1], pair[2]]))));

# Each 1 - t^w is minus a product of cyclotomic polynomials, so cancelling needs no gcd.
CDGA_InstallWithOptions(HilbertSeriesOfCDGA, [CDGA_RingArgument], function(R, options)
  local caller, weights, numerator, denominator, factor, division, t;
  caller := "HilbertSeriesOfCDGA";
  R := CDGA_RingOverField(caller, R, "numerator of series", options);
  weights := List(CDGA_WeightVectors(R), Sum);
  numerator := (-1) ^ Length(weights) * CDGA_Operate(caller, R, "numerator of series", rec());
  denominator := [1];
  for factor in List(Concatenation(List(weights, DivisorsInt)), CyclotomicPol) do
    division := QuotRemPolList(numerator, factor);
    if ForAll(division[2], IsZero) then
      numerator := division[1];
    else
      denominator := ProductCoeffs(denominator, factor);
    fi;
  od;
  t := PolynomialRingOfCDGA(CDGA_Algebra([0], [0], rec(names := ["t"], ring := Rationals))).1;
  return UnivariateRationalFunctionByCoefficients(FamilyObj(1), numerator, denominator, 0,
                                                  IndeterminateNumberOfLaurentPolynomial(t));
end);

InstallMethod(KoszulCDGA, "for a CDGA in degree 0", [IsCDGA], function(R)
  local K;
  R := CDGA_GradedRing("KoszulCDGA", R, rec());
  K := CDGA_Derived(R, CDGA_Operate("KoszulCDGA", R, "Koszul algebra", rec()), R!.data.validity);
  return CDGA_Algebra(K!.data.degrees, K!.data.differentials,
                      CDGA_Changed(OptionsOfCDGA(K), rec(grading := "homological")));
end);

CDGA_InstallWithOptions(KoszulBettiTable, [CDGA_RingArgument], function(R, options)
  local question, last;
  question := CDGA_RingQuestion("KoszulBettiTable", R, "Koszul groups", options);
  last := Length(R!.data.degrees);
  CDGA_CheckDegree(question.caller, R!.data.validity, "the last degree", last);
  return CDGA_Table(question, [0 .. last]);
end);

CDGA_InstallWithOptions(ResidueBettiTable, [CDGA_RingArgument, ["<n>", IsInt, "an integer"]],
  {R, n, options} -> CDGA_Table(
    CDGA_RingQuestion("ResidueBettiTable", R, "residue groups", options),
    CDGA_DegreesThrough("ResidueBettiTable", R, n)));

CDGA_InstallWithOptions(DeviationsOfCDGA, [CDGA_RingArgument, ["<n>", IsInt, "an integer"]],
function(R, n, options)
  local question;
  question := CDGA_RingQuestion("DeviationsOfCDGA", R, "deviations", options);
  CDGA_CheckField(question.caller, question.complex);
  return CDGA_Table(question, CDGA_DegreesThrough(question.caller, R, n));
end);

CDGA_InstallWithOptions(IsGolodCDGA, [CDGA_RingArgument], function(R, options)
  R := CDGA_RingOverField("IsGolodCDGA", R, "is Golod", options);
  CDGA_CheckDegree("IsGolodCDGA", R!.data.validity, "the last degree", Length(R!.data.degrees));
  return CDGA_Operate("IsGolodCDGA", R, "is Golod", rec());
end);

CDGA_InstallWithOptions(IsKoszulThrough, [CDGA_RingArgument, ["<n>", IsInt, "an integer"]],
function(R, n, options)
  R := CDGA_RingOverField("IsKoszulThrough", R, "is Koszul", options);
  return CDGA_Operate("IsKoszulThrough", R, "is Koszul",
                      rec(top := Last(CDGA_DegreesThrough("IsKoszulThrough", R, n))));
end);

# The [order, multiplicity] pairs of a group in any of its forms, or fail.
BindGlobal("CDGA_SummandsOfEntry", function(group)
  local isCount, isPair;
  isCount := n -> IsInt(n) and n >= 0;
  isPair := x -> IsDenseList(x) and Length(x) = 2 and ForAll(x, isCount);
  if isCount(group) then
    return [[0, group]];
  elif IsDenseList(group) and ForAll(group, isCount) then
    return Collected(group);
  elif IsDenseList(group) and ForAll(group, isPair) then
    return group;
  fi;
  return fail;
end);

# The rank, and then the torsion.
BindGlobal("CDGA_BettiCell", function(entries)
  local summands, parts, order, count;
  summands := Filtered(Concatenation(List(entries, entry -> entry[3])), pair -> pair[2] > 0);
  parts := [];
  for order in Set(summands, pair -> pair[1]) do
    count := Sum(Filtered(summands, pair -> pair[1] = order), pair -> pair[2]);
    if order = 0 then
      Add(parts, String(count));
    elif count = 1 then
      Add(parts, StringFormatted("Z/{}", order));
    else
      Add(parts, StringFormatted("(Z/{})^{}", order, count));
    fi;
  od;
  if IsEmpty(parts) then
    return ".";
  fi;
  return JoinStringsWithSeparator(parts, "+");
end);

# All from the least to the greatest, unless they are far apart.
BindGlobal("CDGA_Span", function(values)
  values := Set(values);
  if IsEmpty(values) or Last(values) - values[1] > 1000 then
    return values;
  fi;
  return List([0 .. Last(values) - values[1]], k -> values[1] + k);
end);

CDGA_InstallWithOptions(DisplayBettiTable, [["<table>", IsList, "a list of [i, weight, group]"]],
function(table, options)
  local isEntry, entry, rows, degrees, columns, widths, line;
  CDGA_GivenOptions("DisplayBettiTable", options, []);
  isEntry := x -> IsDenseList(x) and Length(x) = 3 and IsInt(x[1])
    and (IsInt(x[2]) or (IsDenseList(x[2]) and ForAll(x[2], IsInt)))
    and CDGA_SummandsOfEntry(x[3]) <> fail;
  if not IsDenseList(table) then
    CDGA_Refuse("DisplayBettiTable", "<table>", "a list of [i, weight, group]", table);
  fi;
  for entry in Filtered(table, x -> not isEntry(x)) do
    CDGA_Refuse("DisplayBettiTable", "an entry of <table>", "of the form [i, weight, group]",
                entry);
  od;
  table := List(table, x -> [x[1], Sum(Flat([x[2]])) - x[1], CDGA_SummandsOfEntry(x[3])]);
  rows := CDGA_Span(List(table, x -> x[2]));
  degrees := CDGA_Span(List(table, x -> x[1]));
  columns := List(degrees, function(i)
    local own;
    own := Filtered(table, x -> x[1] = i);
    return Concatenation([String(i), CDGA_BettiCell(own)],
                         List(rows, j -> CDGA_BettiCell(Filtered(own, x -> x[2] = j))));
  end);
  Add(columns, Concatenation(["", "total:"], List(rows, j -> StringFormatted("{}:", j))), 1);
  widths := List(columns, column -> MaximumList(List(column, Length)));
  for line in TransposedMat(columns) do
    PrintWithoutFormatting(JoinStringsWithSeparator(ListN(line, widths, String), " "), "\n");
  od;
end);

CDGA_InstallRefusal(KoszulCDGA, [CDGA_RingArgument]);
