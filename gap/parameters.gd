# The record of a family has one more part, `parameters`, with their names. In its encodings they
# are numbered after the generators. The kernel refuses such a record, unless the operation has
# declared that it takes families.

DeclareAttribute("ParametersOfCDGA", IsCDGAOrBarConstruction);

DeclareOperation("SpecializedCDGA", [IsCDGAOrBarConstruction, IsObject]);

DeclareOperation("HomologyJumps", [IsCDGAOrBarConstruction, IsObject]);
DeclareOperation("HomologyJumps", [IsCDGAOrBarConstruction, IsObject, IsRecord]);

DeclareGlobalName("CDGA_IsFamily");

# (caller, C): refuses a family.
DeclareGlobalName("CDGA_CheckNoFamily");

# (caller, options): the given options, with the parameters checked and with their ring.
DeclareGlobalName("CDGA_WithParameters");

# (data): the record of the algebra that has the parameters as its last generators.
DeclareGlobalName("CDGA_Total");

# (caller, C): a member of the family at random values.
DeclareGlobalName("CDGA_RandomMember");

# (question, request): the generic dimensions, as the kernel answers a request for groups.
DeclareGlobalName("CDGA_GenericGroups");
