DeclareOperation("BarHomology", [IsCDGA, IsObject]);
DeclareOperation("BarHomology", [IsCDGA, IsInt, IsObject]);

# (caller, A, n, d): BarHomology, for a caller that may ask for cohomology.
DeclareGlobalName("CDGA_BarHomology");
