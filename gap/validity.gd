# A truncated algebra stands for a true one, to which it maps. Its validity is a record that says
# how far that map is an equivalence:
#
#   through   a degree or infinity: the map is bijective on homology that far
#   next      in cohomological grading, whether it is injective in the next degree too, with any
#             coefficients; otherwise true
#   prime     if it is bound, all this holds at that prime only
#   weight    if it is bound, only in the weights between 0 and this vector, entry by entry
#
# Every construction derives the validity of its result with the functions below.

BindGlobal("CDGA_FullValidity", Immutable(rec(through := infinity, next := true)));

# (C): that of an algebra or of a bar construction.
DeclareGlobalName("CDGA_ValidityOf");

# (validity, top): that of a model through degree top, which is injective in the next.
DeclareGlobalName("CDGA_Truncated");

# (validity): the part that does not depend on the next degree, as duals over Z, coefficients in Z/m
# and the generators of a minimal model do.
DeclareGlobalName("CDGA_WithoutEdge");

# (A[, n]): that of the bar construction, or of its n-th iterate.
DeclareGlobalName("CDGA_BarValidity");

# (caller, validities): where all of them hold. Refuses different primes.
DeclareGlobalName("CDGA_CommonValidity");

# (caller, algebras[, validities]): that of a tensor product of complexes with the generators of
# these algebras, and by default with their validities.
DeclareGlobalName("CDGA_TensorValidity");

# (caller, validity, argument, degree): refuses a degree beyond it.
DeclareGlobalName("CDGA_CheckDegree");

# (validity, vector): whether it holds in that weight.
DeclareGlobalName("CDGA_HoldsInWeight");

# (caller, C, vector or fail): refuses a weight in which C is not valid. With fail, all are needed.
DeclareGlobalName("CDGA_CheckValidWeight");

# (caller, data, options): the validity that the options of CDGA give an algebra's record.
DeclareGlobalName("CDGA_ValidityFromOptions");

# (data): those of the options that do not have their default values.
DeclareGlobalName("CDGA_ValidityOptions");

# (data): such as "valid through degree 6 at the prime 2", or "".
DeclareGlobalName("CDGA_ValidityText");
