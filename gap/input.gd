# GAP polynomials to and from encodings. Strings go to the kernel's parser as they are.

DeclareAttribute("PolynomialRingOfCDGA", IsCDGA);
DeclareOperation("PolynomialsOfCDGA", [IsCDGA]);
DeclareOperation("PolynomialsOfCDGA", [IsCDGA, IsPolynomialRing]);

# (caller, R, count): the numbers of the indeterminates of R, which must have that many.
DeclareGlobalName("CDGA_Indeterminates");

# (caller, data, indeterminates, inputs, labels): the inputs as strings or encodings with rational
# coefficients. The indeterminates are the numbers of those that stand for the generators, if any.
DeclareGlobalName("CDGA_Inputs");

# (encoding, rename): with each number n in its monomials replaced by rename(n), and sorted again.
DeclareGlobalName("CDGA_Renumbered");

# (caller, result): the result of a kernel operation on inputs, after showing its warning, if any.
DeclareGlobalName("CDGA_Warned");

# (data, x): a rational number that stands for x in the ground ring, or fail.
DeclareGlobalName("CDGA_Scalar");
