BindGlobal("CDGA_EscapedForXML", function(text)
  local pair;
  for pair in [["&", "&amp;"], ["<", "&lt;"], [">", "&gt;"], ["\"", "&quot;"]] do
    text := ReplacedString(text, pair[1], pair[2]);
  od;
  return Filtered(text, c -> IntChar(c) >= 32);
end);

# The rows of the chart, each with its label and, for each group, its [order, multiplicity] pairs.
BindGlobal("CDGA_ChartRows", function(groups, freeLabel)
  local primeOf;
  primeOf := pair -> SmallestRootInt(pair[1]);
  return List(Union(List(groups, group -> List(group, primeOf))), function(p)
    local row;
    row := rec(label := Concatenation("p = ", String(p)), free := p = 0,
               cells := List(groups, group -> Filtered(group, pair -> primeOf(pair) = p)));
    if row.free then
      row.label := freeLabel;
    fi;
    return row;
  end);
end);

BindGlobal("CDGA_ChartSVG", function(title, degrees, groups, freeLabel)
  local rows, svg, put, label, colours, left, lefts, width, line, top, i, k, row, y, pair, colour,
    legend;
  rows := CDGA_ChartRows(groups, freeLabel);
  colours := ["#1f5fa8", "#b5472a", "#2a7a4b", "#7a4aa8", "#8a6a10", "#17727d"];
  legend := "A box q is a summand of order q; q&#215;k is k of them.";
  svg := "";
  put := function(format, arguments...)
    Append(svg, CallFuncList(StringFormatted, Concatenation([format], arguments)));
    Add(svg, '\n');
  end;
  label := function(pair)
    local text;
    text := String(pair[1]);
    if pair[1] = 0 then
      text := freeLabel;
    fi;
    if pair[2] > 1 then
      text := Concatenation(text, "*", String(pair[2]));
    fi;
    return text;
  end;

  # Each column is as wide as its longest text, at 8 pixels a character.
  left := 24 + 8 * MaximumList(List(rows, row -> Length(row.label)), 6);
  lefts := [left];
  for i in [1 .. Length(degrees)] do
    Add(lefts, Last(lefts) + 12 + 8 * Maximum(2, Length(String(degrees[i])),
      MaximumList(List(groups[i], pair -> Length(label(pair))), 0)));
  od;
  width := Maximum(Last(lefts) + 12, 24 + 10 * Length(title), 400);
  line := 22;
  top := 62;

  put("<text x='12' y='24' font-size='16' font-weight='bold'>{}</text>", CDGA_EscapedForXML(title));
  put("<text x='12' y='54' fill='#555'>degree</text>");
  for i in [1 .. Length(degrees)] do
    put("<text x='{}' y='54' text-anchor='middle' fill='#555'>{}</text>",
        QuoInt(lefts[i] + lefts[i + 1], 2), degrees[i]);
  od;
  for k in [1 .. Length(rows)] do
    row := rows[k];
    colour := colours[(k - 1) mod Length(colours) + 1];
    put("<path d='M12 {}H{}' stroke='#ccc'/>", top, Last(lefts));
    put("<text x='12' y='{}' fill='{}' font-weight='bold'>{}</text>", top + 19, colour, row.label);
    for i in [1 .. Length(degrees)] do
      y := top + 5;
      for pair in row.cells[i] do
        put("<rect x='{}' y='{}' width='{}' height='19' rx='4' fill='{}'/>",
            lefts[i] + 2, y, lefts[i + 1] - lefts[i] - 4, colour);
        put("<text x='{}' y='{}' text-anchor='middle' fill='#fff'>{}</text>",
            QuoInt(lefts[i] + lefts[i + 1], 2), y + 14, ReplacedString(label(pair), "*", "&#215;"));
        y := y + line;
      od;
    od;
    top := top + 7 + line * Maximum(List(row.cells, Length));
  od;
  put("<path d='M12 {}H{}' stroke='#ccc'/>", top, Last(lefts));
  put("<text x='12' y='{}' font-size='12' fill='#555'>{}</text>", top + 20, legend);

  return StringFormatted(Concatenation(
    "<svg xmlns='http://www.w3.org/2000/svg' width='{1}' height='{2}' viewBox='0 0 {1} {2}' ",
    "font-family='sans-serif' font-size='13'>\n<title>{3}</title>\n",
    "<rect width='{1}' height='{2}' fill='#fff'/>\n{4}</svg>\n"),
    width, top + 32, CDGA_EscapedForXML(title), svg);
end);

BindGlobal("CDGA_WriteChart", function(file, title, degrees, groups, freeLabel)
  if not IsString(title) then
    CDGA_Refuse("HomologyChart", "the option title", "a string", title);
  elif FileString(file, CDGA_ChartSVG(title, degrees, List(groups, CDGA_Pairs), freeLabel))
      = fail then
    CDGA_Error("HomologyChart: cannot write the file ", file);
  fi;
end);

BindGlobal("CDGA_ChartOfComplex", function(file, A, d, options)
  local question, degrees, title;
  question := CDGA_Question("HomologyChart", A, "groups", options, ["title"]);
  question.options.collected := true;
  A := question.complex;
  degrees := CDGA_Degrees(question, d);
  title := "Homology over ";
  if A!.data.cohomological then
    title := "Cohomology over ";
  fi;
  title := CDGA_Overlaid(rec(title := Concatenation(title, CDGA_RingName(A))), question.more).title;
  CDGA_WriteChart(file, title, degrees, CDGA_Groups(question, degrees),
                  CDGA_GroupString(A, [[0, 1]]));
end);

BindGlobal("CDGA_ChartOfGroups", function(file, groups, degrees, options)
  local isOrder, primary;
  options := CDGA_Overlaid(rec(ring := Integers, title := "Homology"),
                           CDGA_GivenOptions("HomologyChart", options, ["ring", "title"]));
  if not (IsDenseList(degrees) and ForAll(degrees, IsInt) and Length(degrees) = Length(groups)) then
    CDGA_Refuse("HomologyChart", "<degrees>", "a list with an integer for each group", degrees);
  elif not IsIdenticalObj(options.ring, Integers) then
    CDGA_Error("HomologyChart: the option ring needs an algebra, not a list of groups");
  fi;
  isOrder := x -> IsInt(x) and x >= 0;
  primary := function(group)
    if IsDenseList(group) and ForAll(group, isOrder) then
      group := Collected(group);
    elif not (IsDenseList(group) and
              ForAll(group, pair -> IsDenseList(pair) and Length(pair) = 2
                     and ForAll(pair, isOrder))) then
      CDGA_Refuse("HomologyChart", "a group", "a list of orders or of [order, multiplicity] pairs",
                  group);
    fi;
    return CDGA_Operate("HomologyChart", CDGA_Algebra([], [], rec()), "primary factors",
      rec(orders := List(group, pair -> pair[1]), multiplicities := List(group, pair -> pair[2])));
  end;
  CDGA_WriteChart(file, options.title, degrees, List(groups, primary), "Z");
end);

CDGA_InstallWithOptions(HomologyChart,
  [["<file>", IsString, "a string"], ["<A>", IsObject, ""], ["<degrees>", IsList, "a list"]],
function(file, A, degrees, options)
  if IsCDGAOrBarConstruction(A) then
    CDGA_ChartOfComplex(file, A, degrees, options);
  elif IsList(A) then
    CDGA_ChartOfGroups(file, A, degrees, options);
  else
    CDGA_Refuse("HomologyChart", "<A>", "a CDGA or a list of groups", A);
  fi;
end);
