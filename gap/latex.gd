DeclareOperation("LaTeXOfCDGA", [IsCDGA]);

# (x): a positive rational number.
DeclareGlobalName("CDGA_LaTeXNumber");

# (degrees, weights, i): the degree of generator i, and its weight unless the weights are fail.
DeclareGlobalName("CDGA_LaTeXGrade");

# (rows, data): the rows, of two columns each, and the validity of the algebra with that record.
DeclareGlobalName("CDGA_LaTeXArray");
