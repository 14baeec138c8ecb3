# A free model keeps its map in the component map: a record with the target and the images of the
# generators.

DeclareOperation("FreeModel", [IsCDGA, IsInt]);
DeclareOperation("FreeModel", [IsCDGA, IsInt, IsInt]);
DeclareOperation("FreeModelMap", [IsCDGA, IsObject]);
