DeclareAttribute("HochschildModel", IsCDGA);
DeclareOperation("HochschildHomology", [IsCDGA, IsObject]);
