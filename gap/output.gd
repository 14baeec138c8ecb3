# Views, Print, Display and tables.

DeclareOperation("HomologyTable", [IsCDGAOrBarConstruction, IsObject]);

# (A) and (data): the ground ring, as GAP reads it.
DeclareGlobalName("CDGA_RingName");
DeclareGlobalName("CDGA_RingNameOfData");
