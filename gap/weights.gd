# Users write a weight as an integer or as a list of integers. The kernel knows only lists, which
# are called vectors here, and which are empty in an algebra without weights.

DeclareAttribute("WeightsOfCDGA", IsCDGA);
DeclareOperation("HomologyByWeight", [IsCDGAOrBarConstruction, IsObject]);
DeclareOperation("HomologyByWeight", [IsCDGAOrBarConstruction, IsObject, IsRecord]);

# (caller, weights, names): the option weights, as an algebra's record holds it.
DeclareGlobalName("CDGA_CheckedWeights");

# (A): the vector of each generator.
DeclareGlobalName("CDGA_WeightVectors");

# (A, vector) and (data, vector): the weight, written as those of A are.
DeclareGlobalName("CDGA_WeightLike");
DeclareGlobalName("CDGA_WeightLikeIn");

# (A, vectors): the weights, written as those of A are, or fail if there are none.
DeclareGlobalName("CDGA_WeightsLike");

# (caller, name, data, weight): the vector of the weight that the option with that name gives.
DeclareGlobalName("CDGA_WeightVector");

# (x): a record for each homogeneous part, with its degree, its terms, and the kernel's options that
# ask for its weight.
DeclareGlobalName("CDGA_HomogeneousParts");

# (caller, algebras): the weights of all their generators, or fail. Beside algebras with weights,
# one without them lies in weight zero.
DeclareGlobalName("CDGA_JoinedWeights");
