# None has one argument, so that another package may make an attribute of the same name.
DeclareOperation("HomologyGenerators", [IsCDGAOrBarConstruction, IsInt]);
DeclareOperation("HomologyGenerators", [IsCDGAOrBarConstruction, IsList]);
DeclareOperation("HomologyClass", [IsCDGAChain, IsInt]);
DeclareOperation("HomologyClass", [IsCDGAOrBarConstruction, IsObject]);
DeclareOperation("BoundingChain", [IsCDGAOrBarConstruction, IsObject]);

BindGlobal("CDGA_CycleArgument",
  ["<z>", IsCDGAChain, "an element of a CDGA or of its bar construction"]);
