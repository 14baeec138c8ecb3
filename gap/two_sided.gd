DeclareOperation("TwoSidedModel", [IsCDGAHomomorphism, IsCDGAHomomorphism]);
DeclareOperation("FibreModel", [IsCDGAHomomorphism, IsRecord]);

# (caller, what, A, advice): refuses relations and divided powers.
DeclareGlobalName("CDGA_CheckFree");

# (caller, A, C, f, g): the model for two maps from A to C, which are given by their images.
DeclareGlobalName("CDGA_TwoSidedModel");
