InstallMethod(ViewString, "for an Ext algebra", [IsCDGAExtAlgebra], function(E)
  local degrees, parts;
  degrees := DegreesOfCDGA(E);
  parts := ["<Ext algebra over ", CDGA_RingName(E), " with "];
  if IsEmpty(degrees) then
    Add(parts, "no generators");
  elif Length(degrees) = 1 then
    Append(parts, ["a generator of degree ", degrees[1]]);
  elif Length(degrees) <= 10 then
    Append(parts, ["generators of degrees ", CDGA_Join(degrees)]);
  elif degrees[1] = Last(degrees) then
    Append(parts, [Length(degrees), " generators of degree ", degrees[1]]);
  else
    Append(parts, [Length(degrees), " generators of degrees ", degrees[1], " to ", Last(degrees)]);
  fi;
  Append(parts, [", ", CDGA_ValidityText(E!.data), ">"]);
  return Concatenation(List(parts, String));
end);

InstallMethod(String, "for an Ext algebra", [IsCDGAExtAlgebra], ViewString);
InstallMethod(String, "for an element of an Ext algebra", [IsCDGAExtElement],
  x -> CDGA_Strings(x!.parent, [x!.terms])[1]);
InstallMethod(ViewString, "for an element of an Ext algebra", [IsCDGAExtElement], String);

Perform([IsCDGAExtAlgebra, IsCDGAExtElement], function(IsOurs)
  InstallMethod(ViewObj, "for the objects of CDGA", [IsOurs],
                function(x) CDGA_PrintWords(ViewString(x)); end);
  InstallMethod(PrintObj, "for the objects of CDGA", [IsOurs], function(x) Print(String(x)); end);
end);

# The terms of a relation from the largest down, as records with a coefficient of least absolute
# value and either a word or the two generators of a graded commutator.
BindGlobal("CDGA_TermsOfExtRelation", function(E, relation)
  local m, degrees, balanced, pairs, words, terms, word, c, i, sign, other;
  m := E!.data.modulus;
  degrees := DegreesOfCDGA(E);
  balanced := function(c)
    if m = 0 then
      return c;
    fi;
    return (c + QuoInt(m - 1, 2)) mod m - QuoInt(m - 1, 2);
  end;
  pairs := Set(CDGA_Pairs(relation));
  words := List(pairs, pair -> pair[1]);
  terms := [];
  for word in Reversed(relation{[1, 3 .. Length(relation) - 1]}) do
    c := balanced(pairs[PositionSorted(words, word)][2]);
    other := fail;
    if Length(word) = 2 and word[1] <> word[2] then
      other := PositionSet(words, Reversed(word));
      sign := -(-1) ^ (Product(degrees{word}) mod 2);
    fi;
    if other = fail or balanced(pairs[other][2] - sign * c) <> 0 then
      Add(terms, rec(coefficient := c, word := word));
    elif word[1] < word[2] then
      Add(terms, rec(coefficient := c, commutator := word));
    fi;
  od;
  if terms[1].coefficient < 0 then
    for i in [1 .. Length(terms)] do
      terms[i].coefficient := balanced(-terms[i].coefficient);
    od;
  fi;
  return terms;
end);

# The style has the names, the sign of a product, and functions that write a power and a number.
BindGlobal("CDGA_ExtRelationStrings", {E, style} -> List(CDGA_ExtRelations(E), function(relation)
  local text, term, factors;
  text := "";
  for term in CDGA_TermsOfExtRelation(E, relation) do
    if term.coefficient < 0 then
      Append(text, " - ");
    elif not IsEmpty(text) then
      Append(text, " + ");
    fi;
    if IsBound(term.commutator) then
      factors := [Concatenation("[", CDGA_Join(style.names{term.commutator}), "]")];
    else
      factors := List(CDGA_Pairs(CDGA_Syllables(term.word)), function(pair)
        if pair[2] = 1 then
          return style.names[pair[1]];
        fi;
        return style.power(style.names[pair[1]], String(pair[2]));
      end);
    fi;
    if AbsoluteValue(term.coefficient) <> 1 then
      Add(factors, style.number(AbsoluteValue(term.coefficient)), 1);
    fi;
    Append(text, JoinStringsWithSeparator(factors, style.times));
  od;
  return text;
end));

InstallMethod(DisplayString, "for an Ext algebra", [IsCDGAExtAlgebra], function(E)
  local column, lines, relations;
  column := function(entries, alignment)
    local width;
    width := MaximumList(List(entries, Length), 0);
    return List(entries, x -> String(x, alignment * width));
  end;
  lines := ListN(column(NamesOfCDGA(E), -1), column(List(DegreesOfCDGA(E), String), 1),
                 {name, degree} -> Concatenation(name, "  degree ", degree));
  if WeightsOfCDGA(E) <> fail then
    lines := ListN(lines, column(List(WeightsOfCDGA(E), CDGA_WeightString), 1),
                   {line, weight} -> Concatenation(line, "  weight ", weight));
  fi;
  if IsEmpty(lines) then
    Add(lines, "no generators");
  fi;
  relations := CDGA_ExtRelationStrings(E,
    rec(names := NamesOfCDGA(E), times := "*", number := String,
        power := {x, n} -> Concatenation(x, "^", n)));
  Append(lines, List(relations, text -> Concatenation("relation  ", text, " = 0")));
  Add(lines, CDGA_ValidityText(E!.data));
  return Concatenation(List(lines, line -> Concatenation(line, "\n")));
end);

InstallOtherMethod(LaTeXOfCDGA, "for an Ext algebra", [IsCDGAExtAlgebra], function(E)
  local names, rows;
  names := List(NamesOfCDGA(E),
    name -> Concatenation("a_{", ReplacedString(name{[2 .. Length(name)]}, "_", ","), "}"));
  rows := List([1 .. Length(names)], i -> Concatenation(
    "T(", names[i], ", ", CDGA_LaTeXGrade(DegreesOfCDGA(E), WeightsOfCDGA(E), i), ") &"));
  Append(rows, List(
    CDGA_ExtRelationStrings(E, rec(names := names, times := "\\,", number := CDGA_LaTeXNumber,
                                   power := {x, n} -> Concatenation(x, "^{", n, "}"))),
    text -> Concatenation("& ", text, " = 0")));
  return CDGA_LaTeXArray(rows, E!.data);
end);
