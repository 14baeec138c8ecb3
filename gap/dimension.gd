# An algebra as a graded module over its ground ring.

# (A): the algebra with d = 0 and no limit to its validity, whose homology is A itself.
DeclareGlobalName("CDGA_UnderlyingModule");

# (caller, A): whether A is finitely generated as a module.
DeclareGlobalName("CDGA_HasFiniteRank");

# (caller, A): whether each degree of A, which may be a bar construction, is.
DeclareGlobalName("CDGA_HasFiniteDegrees");

# (caller, A, options): the degrees from 0 to the last in which A is not 0, or if A has infinite
# rank, its part of the weight in the options. Refuses if that has infinite rank too.
DeclareGlobalName("CDGA_AllDegrees");
