# The names of generators and of parameters, from what the user has typed.

# The names from "a" to "f", or from "x_1" to "x_9". Singular writes the latter as "x(1..9)".
BindGlobal("CDGA_NameRange", function(caller, text)
  local ends, cut, stems, numbers;
  ends := SplitString(ReplacedString(text, "..", "\n"), "\n");
  cut := Position(ends[1], '(');
  if Length(ends) = 2 and cut <> fail and EndsWith(ends[2], ")") then
    ends := [ReplacedString(ends[1], "(", "_"),
             Concatenation(ends[1]{[1 .. cut - 1]}, "_", ends[2]{[1 .. Length(ends[2]) - 1]})];
  fi;
  if Length(ends) = 2 and ends[1] <= ends[2] and ForAny([CHARS_LALPHA, CHARS_UALPHA],
      letters -> ForAll(ends, name -> Length(name) = 1 and name[1] in letters)) then
    return List([IntChar(ends[1][1]) .. IntChar(ends[2][1])], code -> [CharInt(code)]);
  fi;
  stems := List(ends, name ->
    name{[1 .. MaximumList(PositionsProperty(name, c -> not IsDigitChar(c)), 0)]});
  numbers := ListN(ends, stems, {name, stem} -> Int(name{[Length(stem) + 1 .. Length(name)]}));
  if not (Length(ends) = 2 and stems[1] = stems[2] and numbers[1] <= numbers[2]
          and List(numbers, n -> Concatenation(stems[1], String(n))) = ends) then
    CDGA_Refuse(caller, "a range of names", "ascending, and like \"a..f\" or \"x_1..x_9\"", text);
  elif numbers[2] - numbers[1] >= CDGA_Limits.generatorLimit then
    CDGA_Error(caller, ": the range ", text, " has more names than the limit of ",
               CDGA_Limits.generatorLimit);
  fi;
  return List([0 .. numbers[2] - numbers[1]],
              k -> Concatenation(stems[1], String(numbers[1] + k)));
end);

BindGlobal("CDGA_NameList", function(caller, names)
  local tight, list, name;
  tight := text -> ReplacedString(ReplacedString(NormalizedWhitespace(text), " ..", ".."),
                                  ".. ", "..");
  if IsString(names) and Length(names) > 0 then
    names := SplitString(tight(names), "", ", ");
  elif not (IsDenseList(names) and IsSmallList(names))
      or Length(names) > CDGA_Limits.generatorLimit then
    return names;
  fi;
  list := [];
  for name in names do
    if IsString(name) and PositionSublist(name, "..") <> fail then
      Append(list, CDGA_NameRange(caller, tight(name)));
      CDGA_CheckList(caller, "the list of names", list, fail);
    else
      Add(list, name);
    fi;
  od;
  return list;
end);

# Such names are plain text in GAP strings, TeX and XML, and the parser can find their ends.
BindGlobal("CDGA_CheckedNamesOf", function(caller, option, noun, names, length)
  local letters, allowed, name, pair;
  names := CDGA_NameList(caller, names);
  CDGA_CheckList(caller, Concatenation("the option ", option), names, length);
  letters := Union(CHARS_LALPHA, CHARS_UALPHA);
  allowed := Union(letters, CHARS_DIGITS, "_'");
  for name in names do
    if not (IsString(name) and Length(name) in [1 .. 255] and name[1] in letters
            and ForAll(name, c -> c in allowed)) then
      CDGA_Refuse(caller, Concatenation("the name of a ", noun),
                  "an ASCII letter and at most 254 letters, digits, _ and '", name);
    fi;
  od;
  pair := First(Collected(names), pair -> pair[2] > 1);
  if pair <> fail then
    CDGA_Error(caller, ": the name ", pair[1], " is given to more than one ", noun);
  fi;
  return List(names, CopyToStringRep);
end);

BindGlobal("CDGA_CheckedNames",
  {caller, names, length} -> CDGA_CheckedNamesOf(caller, "names", "generator", names, length));

BindGlobal("CDGA_CheckedParameters",
  {caller, names} -> CDGA_CheckedNamesOf(caller, "parameters", "parameter", names, fail));
