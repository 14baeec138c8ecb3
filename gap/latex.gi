BindGlobal("CDGA_LaTeXVerbatim",
  name -> Concatenation("\\mathit{", ReplacedString(name, "_", "\\_"), "}"));

# Final digits become a subscript, unless the name has other digits or underscores.
BindGlobal("CDGA_LaTeXName", function(name)
  local cut, stem, digits;
  cut := PositionProperty(Concatenation(name, " "), c -> not IsAlphaChar(c));
  stem := name{[1 .. cut - 1]};
  digits := name{[cut .. Length(name)]};
  if Length(digits) > 1 and digits[1] = '_' then
    Remove(digits, 1);
  fi;
  if not ForAll(digits, IsDigitChar) then
    return CDGA_LaTeXVerbatim(name);
  elif Length(stem) > 1 then
    stem := Concatenation("\\mathit{", stem, "}");
  fi;
  if IsEmpty(digits) then
    return stem;
  fi;
  return Concatenation(stem, "_{", digits, "}");
end);

BindGlobal("CDGA_LaTeXNumber", function(x)
  if IsInt(x) then
    return String(x);
  fi;
  return Concatenation("\\frac{", String(NumeratorRat(x)), "}{", String(DenominatorRat(x)), "}");
end);

BindGlobal("CDGA_LaTeXGrade", function(degrees, weights, i)
  if weights = fail then
    return String(degrees[i]);
  fi;
  return Concatenation(String(degrees[i]), "; ", CDGA_Join(Flat([weights[i]])));
end);

BindGlobal("CDGA_LaTeXArray", function(rows, data)
  if not IsEmpty(CDGA_ValidityText(data)) then
    Add(rows, Concatenation("& \\mbox{", CDGA_ValidityText(data), "}"));
  fi;
  return Concatenation("\\begin{array}{ll}\n", JoinStringsWithSeparator(rows, " \\\\\n"),
                       "\n\\end{array}");
end);

BindGlobal("CDGA_LaTeXPolynomial", function(data, names, encoding)
  local power, text, term, size, factors;
  power := function(pair)
    if pair[2] = 1 then
      return names[pair[1]];
    elif pair[1] in data.dividedPowers then
      return Concatenation(names[pair[1]], "^{[", String(pair[2]), "]}");
    fi;
    return Concatenation(names[pair[1]], "^{", String(pair[2]), "}");
  end;
  text := "";
  for term in Reversed(CDGA_Pairs(encoding)) do
    if term[2] < 0 then
      Append(text, " - ");
    elif not IsEmpty(text) then
      Append(text, " + ");
    fi;
    size := AbsoluteValue(term[2]);
    # The parameters of a family are numbered last, and written first.
    factors := CDGA_Pairs(term[1]);
    StableSortBy(factors, pair -> pair[1] > Length(data.names));
    factors := List(factors, power);
    if size <> 1 or IsEmpty(factors) then
      Add(factors, CDGA_LaTeXNumber(size), 1);
    fi;
    Append(text, JoinStringsWithSeparator(factors, "\\,"));
  od;
  if IsEmpty(text) then
    return "0";
  fi;
  return NormalizedWhitespace(text);
end);

InstallMethod(LaTeXOfCDGA, "for a CDGA", [IsCDGA], function(A)
  local data, names, rows, i, kind, grade, relation;
  data := A!.data;
  names := List(CDGA_Total(data).names, CDGA_LaTeXName);
  if not IsDuplicateFreeList(names) then
    names := List(CDGA_Total(data).names, CDGA_LaTeXVerbatim);
  fi;
  rows := [];
  for i in [1 .. Length(data.names)] do
    kind := ["P", "E"][data.degrees[i] mod 2 + 1];
    if i in data.dividedPowers then
      kind := "\\Gamma";
    fi;
    grade := CDGA_LaTeXGrade(data.degrees, data.weights, i);
    Add(rows, Concatenation(kind, "(", names[i], ", ", grade, ") & d\\,", names[i],
                            " = ", CDGA_LaTeXPolynomial(data, names, data.differentials[i])));
  od;
  for relation in data.relations do
    Add(rows, Concatenation("& ", CDGA_LaTeXPolynomial(data, names, relation), " = 0"));
  od;
  return CDGA_LaTeXArray(rows, data);
end);

CDGA_InstallRefusal(LaTeXOfCDGA, [CDGA_AlgebraArgument]);
