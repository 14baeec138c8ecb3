DeclareOperation("EilenbergMacLaneHomology", [IsListOrCollection, IsInt, IsObject]);
DeclareOperation("EilenbergMacLaneCohomology", [IsListOrCollection, IsInt, IsObject]);
