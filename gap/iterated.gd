DeclareOperation("BarHomology", [IsCDGA, IsObject]);
DeclareOperation("BarHomology", [IsCDGA, IsInt, IsObject]);
DeclareOperation("BarHomology", [IsCDGA, IsInt, IsObject, IsRecord]);

# (caller, A, n, options): the question about the n-fold bar construction.
DeclareGlobalName("CDGA_BarQuestion");
