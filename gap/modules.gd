# A module holds its algebra, and as its record that of its envelope: the algebra with the module's
# generators as further ones, their degrees raised by an even shift. The record has one more part,
#
#   module    rank, shift, and isResidue: whether all monomials but 1 act as zero
#
# So the elements of a module are those of the envelope that are linear in its generators, and share
# their arithmetic. A resolution keeps its map in the component map, as a free model does.

DeclareCategory("IsCDGAModule", IsCDGAOrBarConstruction);
DeclareCategory("IsCDGAModuleElement", IsCDGAChain);
DeclareCategory("IsCDGAModuleMap", IsComponentObjectRep and IsAttributeStoringRep);

DeclareOperation("CDGAModule", [IsCDGA, IsList, IsList]);
DeclareOperation("CDGAModule", [IsCDGA, IsList, IsList, IsRecord]);
DeclareOperation("CokernelModule", [IsCDGA, IsList]);
DeclareOperation("CokernelModule", [IsCDGA, IsList, IsRecord]);
DeclareOperation("ChevalleyEilenbergModule", [IsCDGA, IsObject]);
DeclareOperation("ChevalleyEilenbergModule", [IsCDGA, IsObject, IsRecord]);
DeclareAttribute("ResidueModule", IsCDGA);
DeclareAttribute("DerivationModule", IsCDGA);

DeclareAttribute("AlgebraOfCDGAModule", IsCDGAModule);
DeclareAttribute("RelationsOfCDGAModule", IsCDGAModule);

DeclareOperation("TorOfModules", [IsCDGAOrBarConstruction, IsCDGAOrBarConstruction, IsObject]);
DeclareOperation("ExtOfModules", [IsCDGAOrBarConstruction, IsCDGAOrBarConstruction, IsObject]);
DeclareOperation("HochschildCohomology", [IsCDGA, IsObject]);
DeclareOperation("HochschildCohomology", [IsCDGA, IsObject, IsRecord]);

# (C): the positions in its record of the generators of an algebra or module.
DeclareGlobalName("CDGA_OwnPositions");

# (M): the least degree of a generator, or 0 if there is none.
DeclareGlobalName("CDGA_LowestDegree");

# (A, data): the module with that record, unchecked.
DeclareGlobalName("CDGA_ModuleObject");

# (caller, A, degrees, differentials, options): a module from those of its options that are given.
DeclareGlobalName("CDGA_Module");

# (caller, M, A, convert): the presentation of M over another algebra, with each encoding converted.
DeclareGlobalName("CDGA_ModuleOverAlgebra");

# (caller, argument, M, inputs): the encodings of elements of a module, in normal form.
DeclareGlobalName("CDGA_ModuleEncodings");

# (M), (list): a module as a list of its format, its algebra and plain data; and the way back.
DeclareGlobalName("CDGA_StoredModule");
DeclareGlobalName("CDGA_RestoredModule");
