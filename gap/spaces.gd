DeclareOperation("EilenbergMacLaneHomology", [IsListOrCollection, IsInt, IsObject]);
DeclareOperation("EilenbergMacLaneCohomology", [IsListOrCollection, IsInt, IsObject]);
DeclareOperation("EilenbergMacLaneHomology", [IsListOrCollection, IsInt, IsObject, IsRecord]);
DeclareOperation("EilenbergMacLaneCohomology", [IsListOrCollection, IsInt, IsObject, IsRecord]);
