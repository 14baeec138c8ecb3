# None has one argument, so that another package may make an attribute of the same name.
DeclareOperation("HomologyGenerators", [IsCDGAOrBarConstruction, IsInt]);
DeclareOperation("HomologyGenerators", [IsCDGAOrBarConstruction, IsList]);
DeclareOperation("HomologyGenerators", [IsCDGAOrBarConstruction, IsObject, IsRecord]);
DeclareOperation("HomologyClass", [IsCDGAChain, IsInt]);
DeclareOperation("HomologyClass", [IsCDGAChain, IsInt, IsRecord]);
DeclareOperation("HomologyClass", [IsCDGAOrBarConstruction, IsObject]);
DeclareOperation("BoundingChain", [IsCDGAOrBarConstruction, IsObject]);

BindGlobal("CDGA_CycleArgument",
  ["<z>", IsCDGAChain, "an element of a CDGA or of its bar construction"]);

# The options of these two are the kernel's. It keeps what it has found of a degree, since a ring
# structure asks for many classes.

# (caller, C, n, options): the encodings of the cycles that generate the group in degree n.
DeclareGlobalName("CDGA_Cycles");

# (caller, C, n, encoding, options): the coordinates of a cycle in those.
DeclareGlobalName("CDGA_Coordinates");

# (caller, z): fail if the class of z is not 0, and otherwise a record with a chain x and a factor c
# such that d x = c z. The factor is 1, unless the algebra is valid only at a prime: it is then a
# unit there.
DeclareGlobalName("CDGA_BoundingChain");
