DeclareGlobalFunction("QuotientRingCDGA");

DeclareAttribute("GroebnerBasisOfCDGA", IsCDGA);
DeclareAttribute("WeightedCDGA", IsCDGA);

# (caller, A): A itself if it has weights, else A with the least positive ones, or fail.
DeclareGlobalName("CDGA_Weighted");
