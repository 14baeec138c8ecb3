# A ring is an algebra in degree 0 with positive weights. A table is an ascending list of
# [degree, weight, group], without the trivial groups.

DeclareOperation("HilbertSeriesOfCDGA", [IsCDGA]);
DeclareOperation("HilbertSeriesOfCDGA", [IsCDGA, IsRecord]);
DeclareOperation("KoszulCDGA", [IsCDGA]);
DeclareOperation("KoszulBettiTable", [IsCDGA, IsRecord]);
DeclareOperation("ResidueBettiTable", [IsCDGA, IsInt]);
DeclareOperation("ResidueBettiTable", [IsCDGA, IsInt, IsRecord]);
DeclareOperation("DeviationsOfCDGA", [IsCDGA, IsInt]);
DeclareOperation("DeviationsOfCDGA", [IsCDGA, IsInt, IsRecord]);
DeclareOperation("IsGolodCDGA", [IsCDGA]);
DeclareOperation("IsGolodCDGA", [IsCDGA, IsRecord]);
DeclareOperation("IsKoszulThrough", [IsCDGA, IsInt]);
DeclareOperation("IsKoszulThrough", [IsCDGA, IsInt, IsRecord]);
DeclareOperation("DisplayBettiTable", [IsList, IsRecord]);

BindGlobal("CDGA_RingArgument", ["<R>", IsCDGA, "a CDGA, as from QuotientRingCDGA"]);

# (A): why the algebra is not a ring in that sense, or fail if it is.
DeclareGlobalName("CDGA_FaultAsRing");
