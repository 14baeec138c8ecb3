# Algebras as nested lists of integers and strings, for pickles and for workers.

# (A): [1, modulus, rational, cohomological, names, degrees, dividedPowers, differentials,
# relations, validThrough, validAt, 0]. The first entry is the format's version, flags are 0 or 1,
# and -1 stands for infinity. The last entry is not read. An algebra with weights has version 2,
# and has them there, so that an earlier package refuses it rather than lose them.
DeclareGlobalName("CDGA_Stored");

# (list): the algebra again, checked as any other input is.
DeclareGlobalName("CDGA_Restored");
