# An element of an algebra, a bar construction or a module holds its parent and its encoding. A zero
# also remembers the degree in which it arose, if any, because HomologyClass needs that.

DeclareCategory("IsCDGAChain", IsRingElementWithOne and IsAssociativeElement
                               and IsAdditivelyCommutativeElement and IsComponentObjectRep);
DeclareCategory("IsCDGAElement", IsCDGAChain);

DeclareAttribute("GeneratorsOfCDGA", IsCDGA);
DeclareOperation("ElementOfCDGA", [IsCDGA, IsObject]);
DeclareOperation("MonomialsOfCDGA", [IsCDGA, IsInt]);
DeclareOperation("MonomialsOfCDGA", [IsCDGA, IsInt, IsRecord]);

# Other packages have an attribute of this name, which GAP does not allow beside a declaration with
# one argument. So the method for an element alone is not declared.
DeclareOperation("Differential", [IsCDGAOrBarConstruction, IsObject]);

# (parent, encoding): the element, unchecked.
DeclareGlobalName("CDGA_Chain");

# (parent, encoding, degree): the same; for a zero, degree() gives its degree or fail.
DeclareGlobalName("CDGA_ChainInDegree");

# (x, shift): a function for CDGA_ChainInDegree, which adds the shift to the degree of x.
DeclareGlobalName("CDGA_DegreeAfter");

# (caller, parent, operation, arguments[, options]): the kernel's operation for that kind of parent.
DeclareGlobalName("CDGA_Operate");

# (caller, argument, x, parent): refuses all but an element of that parent.
DeclareGlobalName("CDGA_CheckParent");

# (caller, argument, parent, x): x as an element of that parent. An algebra takes any form of input.
DeclareGlobalName("CDGA_ElementArgument");

# (x): Differential.
DeclareGlobalName("CDGA_Differential");

# (operation, filters, method): for an operation on algebras, installs method(M, arguments...,
# options) for a module, with and without the last record. The refusals stay those for algebras.
DeclareGlobalName("CDGA_InstallForModules");

# (x): the set of the degrees of the terms, or that which a zero remembers.
DeclareGlobalName("CDGA_DegreesOfTerms");
