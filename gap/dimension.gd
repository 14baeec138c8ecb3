# An algebra as a graded module over its ground ring.

# (A): the algebra with d = 0 and no limit to its validity, whose homology is A itself.
DeclareGlobalName("CDGA_UnderlyingModule");

# (caller, A): the degrees from 0 to the last in which A is not 0. Refuses if there is no last.
DeclareGlobalName("CDGA_AllDegrees");
