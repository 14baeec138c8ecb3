DeclareOperation("TwoSidedModel", [IsCDGAHomomorphism, IsCDGAHomomorphism]);
DeclareOperation("FibreModel", [IsCDGAHomomorphism]);
DeclareAttribute("HochschildModel", IsCDGA);
DeclareOperation("HochschildHomology", [IsCDGA, IsObject]);
