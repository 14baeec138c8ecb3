# A homology algebra keeps in its component representatives a cycle for each generator.

DeclareOperation("HomologyAlgebra", [IsCDGA, IsInt]);
DeclareOperation("HomologyAlgebra", [IsCDGA, IsRecord]);
DeclareOperation("HomologyAlgebra", [IsCDGA, IsInt, IsRecord]);
DeclareOperation("HomologyRepresentatives", [IsCDGA]);
DeclareOperation("MasseyProduct", [IsCDGAElement, IsCDGAElement, IsCDGAElement]);
DeclareOperation("MasseyProduct", [IsCDGA, IsObject, IsObject, IsObject]);
