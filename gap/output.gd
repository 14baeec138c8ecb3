# Views, Print, Display and tables.

DeclareOperation("HomologyTable", [IsCDGAOrBarConstruction, IsObject]);
DeclareOperation("HomologyTable", [IsCDGAOrBarConstruction, IsObject, IsRecord]);

# (data): a clause for an error, which lists the first generators.
DeclareGlobalName("CDGA_KnownNames");

# (A) and (data): the ground ring, as GAP reads it.
DeclareGlobalName("CDGA_RingName");
DeclareGlobalName("CDGA_RingNameOfData");

# (count, noun): "1 relation", "2 relations".
DeclareGlobalName("CDGA_Counted");

# (list): its entries as text, with commas between them.
DeclareGlobalName("CDGA_Join");

# (weight): a weight or a list of weights as text, with no ranges and few spaces.
DeclareGlobalName("CDGA_WeightString");
