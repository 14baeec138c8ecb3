# A homology algebra keeps in its component representatives a cycle for each generator, and in
# origin the algebra that those lie in.

DeclareOperation("HomologyAlgebra", [IsCDGA, IsInt]);
DeclareOperation("HomologyAlgebra", [IsCDGA, IsRecord]);
DeclareOperation("HomologyAlgebra", [IsCDGA, IsInt, IsRecord]);
DeclareOperation("HomologyRepresentatives", [IsCDGA, IsRecord]);
DeclareOperation("MasseyProduct", [IsCDGAElement, IsCDGAElement, IsCDGAElement]);
DeclareOperation("MasseyProduct", [IsCDGA, IsObject, IsObject, IsObject]);
DeclareOperation("TripleMasseyProduct", [IsCDGAElement, IsCDGAElement, IsCDGAElement]);
DeclareOperation("TripleMasseyProduct", [IsCDGA, IsObject, IsObject, IsObject]);
