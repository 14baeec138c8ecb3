# Builds the manual: the text of GAP's help, plain pages, MathJax pages and, where TeX is installed,
# the PDF. `make doc` runs this, and `make html` runs it without the PDF.
LoadPackage("GAPDoc");
SetInfoLevel(InfoGAPDoc, 1);
Read("doc/formulas.g");

# Debian's GAPDoc points to the system's MathJax, which a reader of the archive may lack.
if not StartsWith(GAPDoc2HTMLProcs.MathJaxURL, "http") then
  GAPDoc2HTMLProcs.MathJaxURL :=
    "https://cdn.jsdelivr.net/npm/mathjax@2/MathJax.js?config=TeX-AMS-MML_HTMLorMML";
fi;
SetGapDocLaTeXOptions(rec(LateExtraPreamble :=
  "\\usepackage{graphicx}\\emergencystretch=4em\\hfuzz=2pt\n"));

CallFuncList(function()
  local program, options, suffix;
  program := name -> Filename(DirectoriesSystemPrograms(), name);
  options := ["MathJax"];
  if IsBound(GAPInfo.SystemEnvironment.CDGA_NO_PDF) then
    Add(options, "nopdf");
  else
    RemoveFile("doc/manual.pdf");
    # GAPDoc runs TeX four times. An index that joins the contents in the third can move every page.
    FileString("doc/main.ind", "\\begin{theindex}\\item\\end{theindex}\n");
    if program("pdflatex") = fail then
      Print("There is no pdflatex, so no PDF is made; see etc/install-packages doc\n");
      Add(options, "nopdf");
    elif program("rsvg-convert") = fail then
      Print("There is no rsvg-convert, so the PDF has no chart; see etc/install-packages doc\n");
    else
      Exec("rsvg-convert -f pdf -o doc/kz3.pdf doc/kz3.svg");
    fi;
  fi;
  CallFuncList(MakeGAPDocDoc, Concatenation(["doc", "main.xml", [], "CDGA"], options));
  CopyHTMLStyleFiles("doc");
  RemoveFile("doc/mathjax");
  RemoveFile("doc/kz3.pdf");
  for suffix in ["aux", "bbl", "blg", "brf", "idx", "ilg", "ind", "out", "pnr", "toc"] do
    RemoveFile(Concatenation("doc/main.", suffix));
  od;
end, []);
Print("The manual is in doc/chap0.html\n");
