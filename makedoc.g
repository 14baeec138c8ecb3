# Builds the manual, as HTML and as the text of GAP's help. Run it with `make doc`.
LoadPackage("GAPDoc");
SetInfoLevel(InfoGAPDoc, 1);
MakeGAPDocDoc("doc", "main.xml", [], "CDGA", "nopdf");
CopyHTMLStyleFiles("doc");
Print("The manual is in doc/chap0.html\n");
