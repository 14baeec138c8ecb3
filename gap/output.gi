BindGlobal("CDGA_RingNameOfData", function(data)
  if data.rational then
    return "Rationals";
  elif data.modulus = 0 then
    return "Integers";
  elif IsProbablyPrimeInt(data.modulus) then
    return Concatenation("GF(", String(data.modulus), ")");
  fi;
  return Concatenation("Integers mod ", String(data.modulus));
end);

BindGlobal("CDGA_RingName", A -> CDGA_RingNameOfData(A!.data));

BindGlobal("CDGA_Strings",
  {parent, encodings} -> CDGA_Operate("String", parent, "strings", rec(encodings := encodings)));

BindGlobal("CDGA_Join", list -> JoinStringsWithSeparator(List(list, String), ", "));

BindGlobal("CDGA_TextOfLines", lines -> Concatenation(List(lines, x -> Concatenation(x, "\n"))));

BindGlobal("CDGA_WeightString", function(weight)
  if IsList(weight) then
    return Concatenation("[", CDGA_Join(List(weight, CDGA_WeightString)), "]");
  fi;
  return String(weight);
end);

BindGlobal("CDGA_KnownNames", function(data)
  local names;
  names := data.names;
  if IsEmpty(names) then
    return "there are no generators";
  elif Length(names) > 20 then
    names := Concatenation(names{[1 .. 20]}, ["..."]);
  fi;
  return Concatenation("the generators are ", CDGA_Join(names));
end);

BindGlobal("CDGA_Counted", function(count, noun)
  if count = 1 then
    return Concatenation("1 ", noun);
  fi;
  return Concatenation(String(count), " ", noun, "s");
end);

# Such as "generators x, y of degrees 2, 3 and 1 relation, valid through degree 6".
BindGlobal("CDGA_PresentationText", function(names, degrees, relations, data)
  local parts;
  if IsEmpty(names) then
    parts := ["no generators"];
  elif Length(names) = 1 then
    parts := ["generator ", names[1], " of degree ", degrees[1]];
  elif Length(names) <= 10 then
    parts := ["generators ", CDGA_Join(names), " of degrees ", CDGA_Join(degrees)];
  else
    parts := [Length(names), " generators of degrees ", Minimum(degrees), " to ", Maximum(degrees)];
  fi;
  if not IsEmpty(relations) then
    Append(parts, [" and ", CDGA_Counted(Length(relations), "relation")]);
  fi;
  if IsBound(data.parameters) and not IsBound(data.module) then
    Append(parts, [" and the parameter", ["", "s"][Minimum(Length(data.parameters), 2)], " ",
                   CDGA_Join(data.parameters)]);
  fi;
  if not IsEmpty(CDGA_ValidityText(data)) then
    Append(parts, [", ", CDGA_ValidityText(data)]);
  fi;
  return Concatenation(List(parts, String));
end);

InstallMethod(ViewString, "for a CDGA", [IsCDGA], function(A)
  local data, kind;
  data := A!.data;
  kind := "<CDGA over ";
  if data.cohomological then
    kind := "<cohomological CDGA over ";
  fi;
  return Concatenation(kind, CDGA_RingName(A), " with ",
                       CDGA_PresentationText(data.names, data.degrees, data.relations, data), ">");
end);

BindGlobal("CDGA_QuotedList", strings ->
  Concatenation("[", CDGA_Join(List(strings, text -> Concatenation("\"", text, "\""))), "]"));

InstallMethod(String, "for a CDGA", [IsCDGA], function(A)
  local data, list, values, options;
  data := A!.data;
  list := entries -> Concatenation("[", CDGA_Join(entries), "]");
  values := rec(names := CDGA_QuotedList(data.names), ring := CDGA_RingName(A),
                grading := "\"cohomological\"", dividedPowers := list(data.dividedPowers),
                weights := CDGA_WeightString(data.weights),
                parameters := CDGA_QuotedList(ParametersOfCDGA(A)),
                relations := CDGA_QuotedList(CDGA_Strings(A, data.relations)));
  options := CDGA_ValidityOptions(data);
  Perform(RecNames(options), function(name)
    values.(name) := CDGA_WeightString(options.(name));
  end);
  options := List(Concatenation(["names"], CDGA_SpecialOptions(data)),
                  name -> Concatenation(name, " := ", values.(name)));
  return Concatenation("CDGA(", list(data.degrees), ", ",
    CDGA_QuotedList(CDGA_Strings(A, data.differentials)), ", rec(", CDGA_Join(options), "))");
end);

# A line for each generator of an algebra or module, with a remark, and one for each relation.
BindGlobal("CDGA_DisplayedPresentation", function(C, remarks, relations)
  local column, degrees, lines;
  column := function(entries, alignment)
    local width;
    width := MaximumList(List(entries, x -> Length(String(x))), 0);
    return List(entries, x -> String(x, alignment * width));
  end;
  degrees := column(DegreesOfCDGA(C), 1);
  if WeightsOfCDGA(C) <> fail then
    degrees := ListN(degrees, column(List(WeightsOfCDGA(C), CDGA_WeightString), 1),
                     {degree, weight} -> Concatenation(degree, "  weight ", weight));
  fi;
  lines := ListN(column(NamesOfCDGA(C), -1), degrees, column(remarks, -1),
    CDGA_Strings(C, C!.data.differentials{CDGA_OwnPositions(C)}),
    {name, degree, remark, d} -> Concatenation(name, "  degree ", degree, remark, "  d = ", d));
  if IsEmpty(lines) then
    Add(lines, "no generators");
  fi;
  Append(lines, List(CDGA_Strings(C, relations), x -> Concatenation("relation  ", x, " = 0")));
  if CDGA_IsFamily(C) then
    Add(lines, Concatenation("parameters  ", CDGA_Join(C!.data.parameters)));
  fi;
  Add(lines, CDGA_ValidityText(C!.data));
  return CDGA_TextOfLines(Filtered(lines, line -> line <> ""));
end);

InstallMethod(DisplayString, "for a CDGA", [IsCDGA], function(A)
  local kinds;
  kinds := List(A!.data.degrees, n -> ["  polynomial", "  exterior"][n mod 2 + 1]);
  kinds{A!.data.dividedPowers} := List(A!.data.dividedPowers, i -> "  divided powers");
  return CDGA_DisplayedPresentation(A, kinds, A!.data.relations);
end);

InstallMethod(String, "for a chain", [IsCDGAChain], x -> CDGA_Strings(x!.parent, [x!.terms])[1]);
InstallMethod(ViewString, "for a chain", [IsCDGAChain], String);

InstallMethod(ViewString, "for a bar construction", [IsCDGABarConstruction],
  B -> Concatenation("<bar construction of ", ViewString(B!.algebra), ">"));
InstallMethod(String, "for a bar construction", [IsCDGABarConstruction],
  B -> Concatenation("BarConstruction(", String(B!.algebra), ")"));

InstallMethod(ViewString, "for a contraction", [IsCDGABarContraction],
  c -> Concatenation("<contraction of the bar construction onto ", ViewString(Range(c)), ">"));
InstallMethod(String, "for a contraction", [IsCDGABarContraction],
  c -> Concatenation("BarContraction(", String(c!.algebra), ")"));

# Word by word, so that GAP breaks a long line at a space.
BindGlobal("CDGA_PrintWords", function(text)
  local words, word;
  words := SplitString(text, " ");
  Print(Remove(words, 1));
  for word in words do
    Print("\> \<", word);
  od;
end);

Perform([IsCDGAOrBarConstruction, IsCDGABarContraction, IsCDGAChain], function(IsOurs)
  InstallMethod(ViewObj, "for the objects of CDGA", [IsOurs],
                function(x) CDGA_PrintWords(ViewString(x)); end);
  InstallMethod(PrintObj, "for the objects of CDGA", [IsOurs], function(x) Print(String(x)); end);
end);

# Z^2 + Z/2 + (Z/4)^3, or over a field its power.
BindGlobal("CDGA_GroupString", function(A, pairs)
  if IsEmpty(pairs) then
    return "0";
  fi;
  return JoinStringsWithSeparator(List(pairs, function(pair)
    local text;
    if A!.data.rational then
      text := "Q";
    elif CDGA_IsOverField(A) then
      text := CDGA_RingName(A);
    elif pair[1] = 0 and IsBound(A!.data.validity.prime) then
      text := Concatenation("Z_(", String(A!.data.validity.prime), ")");
    elif pair[1] = 0 then
      text := "Z";
    else
      text := Concatenation("Z/", String(pair[1]));
    fi;
    if pair[2] = 1 then
      return text;
    elif '/' in text then
      text := Concatenation("(", text, ")");
    fi;
    return Concatenation(text, "^", String(pair[2]));
  end), " + ");
end);

BindGlobal("CDGA_PrintGroups", function(question, d)
  local A, degrees, groups, symbol, width, i;
  A := question.complex;
  question.options.collected := true;
  degrees := CDGA_Degrees(question, d);
  groups := CDGA_Groups(question, degrees);
  symbol := "H_";
  if A!.data.cohomological then
    symbol := "H^";
  fi;
  width := MaximumList(List(degrees, n -> Length(String(n))), 0);
  for i in [1 .. Length(degrees)] do
    Print(symbol, String(degrees[i], -width), " = ");
    CDGA_PrintWords(CDGA_GroupString(A, CDGA_Pairs(groups[i])));
    Print("\n");
  od;
end);

CDGA_InstallWithOptions(HomologyTable, [CDGA_ComplexArgument, CDGA_DegreesArgument],
function(A, d, options)
  CDGA_PrintGroups(CDGA_Question("HomologyTable", A, "groups", options), d);
end);

CDGA_InstallWithOptions(HomologyTable, [CDGA_ComplexArgument], function(A, options)
  local question;
  question := CDGA_Question("HomologyTable", A, "groups", options);
  CDGA_PrintGroups(question, CDGA_AllDegreesOf(question));
end);
