# The cochains of a Lie algebra. Any algebra is let in, so that an error can say which law fails.
DeclareOperation("ChevalleyEilenbergCDGA", [IsAlgebra]);
DeclareOperation("ChevalleyEilenbergCDGA", [IsAlgebra, IsRecord]);
DeclareOperation("ChevalleyEilenbergCDGA", [IsString]);
DeclareOperation("ChevalleyEilenbergCDGA", [IsString, IsRecord]);
