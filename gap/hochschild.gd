DeclareAttribute("HochschildModel", IsCDGA);
DeclareOperation("HochschildHomology", [IsCDGA, IsObject]);
DeclareOperation("HochschildHomology", [IsCDGA, IsObject, IsRecord]);
