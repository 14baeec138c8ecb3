# An algebra holds only plain data, in its component data, which is all that the kernel sees:
#
#   modulus, rational            the ground ring: Z/modulus, or for modulus 0, Q or Z
#   cohomological                the grading
#   names, degrees, dividedPowers
#   weights                      fail, or for each generator an integer or a list of integers
#   differentials, relations     encodings in normal form, with integers for residues
#   validity                     see validity.gd
#   parameters                   only in a family; see parameters.gd
#
# Beside it stand what the algebra remembers of its origin: indeterminates, map, origin.

DeclareCategory("IsCDGAOrBarConstruction", IsComponentObjectRep and IsAttributeStoringRep);
DeclareCategory("IsCDGA", IsCDGAOrBarConstruction);

DeclareGlobalFunction("CDGA");

DeclareAttribute("GroundRingOfCDGA", IsCDGA);
DeclareAttribute("DegreesOfCDGA", IsCDGA);
DeclareAttribute("NamesOfCDGA", IsCDGA);
DeclareAttribute("EncodingOfCDGA", IsCDGA);
DeclareAttribute("OptionsOfCDGA", IsCDGA);

BindGlobal("CDGA_AlgebraArgument", ["<A>", IsCDGA, "a CDGA"]);

# (degrees, differentials, options): CDGA for the package's own use, deaf to options after a colon.
DeclareGlobalName("CDGA_Algebra");

# (caller, degrees, differentials): the default options, once the two lists are found to match.
DeclareGlobalName("CDGA_Defaults");

# (caller, indeterminates, degrees, differentials, options): an algebra from all of its options.
DeclareGlobalName("CDGA_Construct");

# (caller, names): a list of names, from a list or one string, with its ranges written out.
DeclareGlobalName("CDGA_NameList");

# (caller, data, encodings): their normal forms in the algebra with that record.
DeclareGlobalName("CDGA_NormalForms");

# (A, parts, validity): an algebra that the kernel has derived from A, by the record of its parts.
DeclareGlobalName("CDGA_Derived");

# (data): the names of the options, other than names, that do not have their default values.
DeclareGlobalName("CDGA_SpecialOptions");

# (A, encoding): the encoding with coefficients in the ground ring itself.
DeclareGlobalName("CDGA_Exported");

# (ring, data): the algebra with that record, unchecked.
DeclareGlobalName("CDGA_Object");

# (ring): m for Z/m, 0 for Z and Q, and fail for anything else.
DeclareGlobalName("CDGA_ModulusOf");

# (caller, argument, ring): the same, but it refuses anything else.
DeclareGlobalName("CDGA_Modulus");

DeclareGlobalName("CDGA_IsOverField");

# (C): whether a relation has a constant term. Otherwise the ground ring embeds.
DeclareGlobalName("CDGA_HasConstantRelation");
