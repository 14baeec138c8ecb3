# GAPDoc shows a formula's TeX, less its backslashes and braces, in the text and the plain pages.
# This gives the pages real subscripts and superscripts, and keeps the grouping in the text. So the
# sources are ordinary TeX, and need not double their braces.

CallFuncList(function()
  local scripts, plain, marks, html, text, write;

  # Replaces each _x, ^x, _{..} and ^{..} by wrap(sign, contents), without the braces.
  scripts := function(tex, wrap)
    local start, last, depth, contents;
    start := PositionProperty(tex, c -> c in "_^");
    if start = fail then
      return tex;
    fi;
    last := start;
    depth := 0;
    repeat
      last := last + 1;
      depth := depth + Number([tex[last]], c -> c = '{') - Number([tex[last]], c -> c = '}');
    until depth = 0;
    while tex[start + 1] = '\\' and last < Length(tex) and IsAlphaChar(tex[last + 1]) do
      last := last + 1;
    od;
    contents := tex{[start + 1 .. last]};
    while StartsWith(contents, "{") and EndsWith(contents, "}") do
      contents := contents{[2 .. Length(contents) - 1]};
    od;
    return Concatenation(tex{[1 .. start - 1]}, wrap(tex[start], scripts(contents, wrap)),
                         scripts(tex{[last + 1 .. Length(tex)]}, wrap));
  end;

  # Control characters stand for the tags until GAPDoc has escaped the formula.
  marks := [["\021", "<sub>"], ["\022", "</sub>"], ["\023", "<sup>"], ["\024", "</sup>"]];
  html := function(sign, contents)
    local i;
    i := 2 * Position("_^", sign);
    return Concatenation(marks[i - 1][1], contents, marks[i][1]);
  end;
  text := function(sign, contents)
    if ForAll(contents, IsDigitChar) or Length(contents) = 1 then
      return Concatenation([sign], contents);
    fi;
    return Concatenation([sign], "\\{", contents, "\\}");
  end;

  plain := TextM;
  MakeReadWriteGlobal("TextM");
  Perform([[GAPDoc2HTMLProcs, html], [GAPDoc2TextProcs, text]], function(format)
    Perform(["M", "Display"], function(tag)
      local original;
      original := format[1].(tag);
      format[1].(tag) := function(node, output)
        TextM := tex -> plain(scripts(tex, format[2]));
        original(node, output);
        TextM := plain;
      end;
    end);
  end);

  write := GAPDoc2HTMLPrintHTMLFiles;
  MakeReadWriteGlobal("GAPDoc2HTMLPrintHTMLFiles");
  GAPDoc2HTMLPrintHTMLFiles := function(pages, path)
    local name, mark;
    for name in Filtered(RecNames(pages), name -> IsRecord(pages.(name))) do
      for mark in marks do
        pages.(name).text := ReplacedString(pages.(name).text, mark[1], mark[2]);
      od;
    od;
    write(pages, path);
  end;
end, []);
