# Users write a weight as an integer or as a list of integers. The kernel knows only lists, which
# are called vectors here, and which are empty in an algebra without weights.

DeclareAttribute("WeightsOfCDGA", IsCDGA);
DeclareOperation("HomologyByWeight", [IsCDGAOrBarConstruction, IsObject]);

# (caller, weights, names): the option weights, as an algebra's record holds it.
DeclareGlobalName("CDGA_CheckedWeights");

# (A): the vector of each generator.
DeclareGlobalName("CDGA_WeightVectors");

# (A, vector): the weight, written as those of A are.
DeclareGlobalName("CDGA_WeightLike");

# (A, vectors): the weights, written as those of A are, or fail if there are none.
DeclareGlobalName("CDGA_WeightsLike");

# (caller, A): the vector of the option weight after the colon, or false if it is not given.
DeclareGlobalName("CDGA_WeightOption");

# (x): records with a degree, a vector or false as weight, and the terms of x that have those.
DeclareGlobalName("CDGA_HomogeneousParts");

# (caller, algebras): the weights of all their generators, or fail. Beside algebras with weights,
# one without them lies in weight zero.
DeclareGlobalName("CDGA_JoinedWeights");
