DeclareOperation("LaTeXOfCDGA", [IsCDGA]);
