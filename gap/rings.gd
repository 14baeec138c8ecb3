# A ring is an algebra in degree 0 with positive weights. A table is an ascending list of
# [degree, weight, group], without the trivial groups.

DeclareOperation("HilbertSeriesOfCDGA", [IsCDGA]);
DeclareOperation("KoszulCDGA", [IsCDGA]);
DeclareOperation("KoszulBettiTable", [IsCDGA]);
DeclareOperation("ResidueBettiTable", [IsCDGA, IsInt]);
DeclareOperation("DeviationsOfCDGA", [IsCDGA, IsInt]);
DeclareOperation("IsGolodCDGA", [IsCDGA]);
DeclareOperation("IsKoszulThrough", [IsCDGA, IsInt]);
DeclareGlobalFunction("DisplayBettiTable");

# (A): why the algebra is not a ring in that sense, or fail if it is.
DeclareGlobalName("CDGA_FaultAsRing");
