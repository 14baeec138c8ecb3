# Algebras as nested lists of integers and strings, for pickles and for workers.

# (A): [1, modulus, rational, cohomological, names, degrees, dividedPowers, differentials,
# relations, validThrough, validAt, 0]. The first entry is the format's version, flags are 0 or 1,
# -1 stands for infinity, and 0 for all primes. The last entry is not read. The version is the least
# that holds the algebra, so that an earlier package refuses it rather than lose a part:
#
#   2   has the weights in place of the last entry;
#   3   has the weights or 0 there, then the flag validNext, and the vector of validWeight or [];
#   4   has the names of the parameters after those.
DeclareGlobalName("CDGA_Stored");

# (list): the algebra again, checked as any other input is.
DeclareGlobalName("CDGA_Restored");
