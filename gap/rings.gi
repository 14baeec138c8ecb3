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
    return Concatenation("has no weights; it needs positive ones in which its relations are ",
                         "homogeneous, given by the option weights");
  fi;
  i := PositionProperty(CDGA_WeightVectors(A), w -> Minimum(w) < 0 or Maximum(w) = 0);
  if i <> fail then
    return Concatenation("must have positive weights, but ", data.names[i], " has weight ",
                         String(data.weights[i]));
  fi;
  return fail;
end);

BindGlobal("CDGA_CheckRing", function(caller, R)
  if CDGA_FaultAsRing(R) <> fail then
    ErrorNoReturn(caller, ": <R> ", CDGA_FaultAsRing(R));
  fi;
end);

BindGlobal("CDGA_CheckField", function(caller, R)
  if not CDGA_IsOverField(R) then
    ErrorNoReturn(caller, ": <R> must be over a field, not over ", CDGA_RingName(R),
                  "; choose one with the option ring, as in ", caller, "(... : ring := Rationals)");
  fi;
end);

# The degrees of Tor through n.
BindGlobal("CDGA_DegreesThrough", function(caller, R, n)
  CDGA_CheckInteger(caller, "<n>", n, 0);
  CDGA_CheckValidity(caller, R, "<n>", n, 1);
  if n >= 10 ^ 6 then
    CDGA_Refuse(caller, "<n>", "below the limit of 1000000", n);
  fi;
  return [0 .. n];
end);

BindGlobal("CDGA_RingQuestion", function(caller, R)
  CDGA_CheckRing(caller, R);
  return CDGA_Question(caller, R);
end);

# A verdict or a series takes no option but ring.
BindGlobal("CDGA_RingOverField", function(caller, R)
  CDGA_CheckRing(caller, R);
  R := CDGA_OverRing(caller, R, CDGA_GivenOptions(caller, rec(), ["ring"]));
  CDGA_CheckField(caller, R);
  return R;
end);

BindGlobal("CDGA_Table", function(question, operation, degrees)
  local R, request, rows, table, groups;
  R := question.complex;
  request := CDGA_Request(question, PlainListCopy(degrees), false, question.collected);
  request.byWeight := true;
  rows := CDGA_Operate(question.caller, R, operation, request);
  table := Concatenation(ListN(degrees, rows, {n, some} -> List(some, row -> [n, row[1], row[2]])));
  groups := CDGA_Answer(question, degrees, primary -> List(table, entry -> entry[3]));
  return ListN(table, groups, {entry, group} -> [entry[1], CDGA_WeightLike(R, entry[2]), group]);
end);

# Each 1 - t^w is minus a product of cyclotomic polynomials, so cancelling needs no gcd.
InstallMethod(HilbertSeriesOfCDGA, "for a CDGA in degree 0", [IsCDGA], function(R)
  local caller, weights, numerator, denominator, factor, division, t;
  caller := "HilbertSeriesOfCDGA";
  R := CDGA_RingOverField(caller, R);
  weights := List(CDGA_WeightVectors(R), Sum);
  numerator := (-1) ^ Length(weights) * CDGA_Operate(caller, R, "numerator of series");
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
  CDGA_CheckRing("KoszulCDGA", R);
  K := CDGA_Derived(R, CDGA_Operate("KoszulCDGA", R, "Koszul algebra"), R!.data.validThrough,
                    R!.data.validAt);
  return CDGA_Algebra(K!.data.degrees, K!.data.differentials,
                      CDGA_Overlaid(ShallowCopy(OptionsOfCDGA(K)), rec(grading := "homological")));
end);

InstallMethod(KoszulBettiTable, "for a CDGA in degree 0", [IsCDGA], function(R)
  local question, last;
  question := CDGA_RingQuestion("KoszulBettiTable", R);
  last := Length(R!.data.degrees);
  CDGA_CheckValidity(question.caller, R, "the last degree", last, 0);
  return CDGA_Table(question, "Koszul groups", [0 .. last]);
end);

InstallMethod(ResidueBettiTable, "for a CDGA in degree 0 and a degree", [IsCDGA, IsInt],
  {R, n} -> CDGA_Table(CDGA_RingQuestion("ResidueBettiTable", R), "residue groups",
                       CDGA_DegreesThrough("ResidueBettiTable", R, n)));

InstallMethod(DeviationsOfCDGA, "for a CDGA in degree 0 and a degree", [IsCDGA, IsInt],
function(R, n)
  local question;
  question := CDGA_RingQuestion("DeviationsOfCDGA", R);
  CDGA_CheckField(question.caller, question.complex);
  return CDGA_Table(question, "deviations", CDGA_DegreesThrough(question.caller, R, n));
end);

InstallMethod(IsGolodCDGA, "for a CDGA in degree 0", [IsCDGA], function(R)
  R := CDGA_RingOverField("IsGolodCDGA", R);
  CDGA_CheckValidity("IsGolodCDGA", R, "the last degree", Length(R!.data.degrees), 0);
  return CDGA_Operate("IsGolodCDGA", R, "is Golod");
end);

InstallMethod(IsKoszulThrough, "for a CDGA in degree 0 and a degree", [IsCDGA, IsInt],
function(R, n)
  R := CDGA_RingOverField("IsKoszulThrough", R);
  return CDGA_Operate("IsKoszulThrough", R, "is Koszul",
                      Last(CDGA_DegreesThrough("IsKoszulThrough", R, n)));
end);

# The [order, multiplicity] pairs of a group in any of its forms, or fail.
BindGlobal("CDGA_SummandsOfEntry", function(group)
  local isCount;
  isCount := n -> IsInt(n) and n >= 0;
  if isCount(group) then
    return [[0, group]];
  elif IsDenseList(group) and ForAll(group, isCount) then
    return Collected(group);
  elif IsDenseList(group)
      and ForAll(group, pair -> IsDenseList(pair) and Length(pair) = 2 and ForAll(pair, isCount)) then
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

InstallGlobalFunction(DisplayBettiTable, function(table)
  local isEntry, entry, rows, degrees, columns, widths, line;
  isEntry := x -> IsDenseList(x) and Length(x) = 3 and IsInt(x[1])
    and (IsInt(x[2]) or (IsDenseList(x[2]) and ForAll(x[2], IsInt)))
    and CDGA_SummandsOfEntry(x[3]) <> fail;
  if not IsDenseList(table) then
    CDGA_Refuse("DisplayBettiTable", "<table>", "a list of [i, weight, group]", table);
  fi;
  for entry in Filtered(table, x -> not isEntry(x)) do
    CDGA_Refuse("DisplayBettiTable", "an entry of <table>", "of the form [i, weight, group]", entry);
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

Perform([HilbertSeriesOfCDGA, KoszulCDGA, KoszulBettiTable, IsGolodCDGA], function(operation)
  CDGA_InstallRefusal(operation, [["<R>", IsCDGA, "a CDGA, as from QuotientRingCDGA"]]);
end);
Perform([ResidueBettiTable, DeviationsOfCDGA, IsKoszulThrough], function(operation)
  CDGA_InstallRefusal(operation, [["<R>", IsCDGA, "a CDGA, as from QuotientRingCDGA"],
                                  ["<n>", IsInt, "an integer"]]);
end);
