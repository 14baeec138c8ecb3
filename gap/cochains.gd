# A Sullivan model keeps its map as a free model does, and a record in its component sullivan. In a
# partial model that has as `open` the degree that has not closed, and the `rounds` spent on it.
# Otherwise `open` is fail.

DeclareOperation("SullivanModel", [IsCDGA, IsInt]);
DeclareOperation("SullivanModel", [IsCDGA, IsInt, IsRecord]);
DeclareOperation("HomotopyRanks", [IsCDGA, IsObject]);
DeclareOperation("HomotopyRanks", [IsCDGA, IsObject, IsRecord]);
DeclareOperation("IsFormalThrough", [IsCDGA, IsInt]);
DeclareOperation("IsFormalThrough", [IsCDGA, IsInt, IsRecord]);

# (caller, A, top, options): SullivanModel, with the options that the kernel is to get.
DeclareGlobalName("CDGA_SullivanModel");
