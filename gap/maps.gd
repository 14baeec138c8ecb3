# A homomorphism has a Source and a Range, and in its component images an encoding for each
# generator. Those are normal forms, except perhaps for generators with divided powers.

DeclareCategory("IsCDGAHomomorphism", IsSPGeneralMapping and IsMapping and IsAttributeStoringRep);

DeclareOperation("CDGAHomomorphism", [IsCDGA, IsCDGA, IsList]);
DeclareOperation("InducedHomologyMatrix", [IsCDGAHomomorphism, IsObject]);
DeclareOperation("IsHomologyIsomorphism", [IsCDGAHomomorphism, IsInt]);
DeclareOperation("InducedHomologyMatrix", [IsCDGAHomomorphism, IsObject, IsRecord]);
DeclareOperation("IsHomologyIsomorphism", [IsCDGAHomomorphism, IsInt, IsRecord]);

BindGlobal("CDGA_MapArgument", name -> [name, IsCDGAHomomorphism, "a homomorphism of CDGAs"]);

# (A, B, encodings): the homomorphism, unchecked.
DeclareGlobalName("CDGA_Map");

# (caller, what, A, B): refuses algebras that differ in their ground rings or gradings.
DeclareGlobalName("CDGA_CheckAlike");
