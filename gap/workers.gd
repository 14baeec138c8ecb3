DeclareOperation("DistributedHomology", [IsCDGA, IsList, IsList]);
DeclareOperation("DistributedCohomology", [IsCDGA, IsList, IsList]);
DeclareOperation("RunCDGAWorker", [IsString, IsPosInt]);

# Nested lists of numbers and names as words with spaces, which are read without evaluating them.
DeclareGlobalName("CDGA_Serialized");
DeclareGlobalName("CDGA_Deserialized");

# Defined in scscp.gi, which is read once the package SCSCP is loaded.
DeclareGlobalName("CDGA_Dispatch");
DeclareGlobalName("CDGA_Serve");
