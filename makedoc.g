# Builds the manual, as HTML and as the text of GAP's help. Run it with `make doc`.
LoadPackage("GAPDoc");
SetInfoLevel(InfoGAPDoc, 1);
MakeGAPDocDoc("doc", "main.xml", [], "CDGA", "nopdf");
CopyHTMLStyleFiles("doc");
# Debian's GAPDoc links to the system's MathJax, which this manual does not use.
RemoveFile("doc/mathjax");
Print("The manual is in doc/chap0.html\n");
