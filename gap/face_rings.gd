# A simplicial complex is given by a list of faces that holds all its facets.

DeclareOperation("StanleyReisnerCDGA", [IsList]);
DeclareOperation("StanleyReisnerCDGA", [IsList, IsRecord]);
DeclareOperation("MomentAngleCDGA", [IsList]);
DeclareOperation("MomentAngleCDGA", [IsList, IsRecord]);
