# An Ext algebra is made of letters, in which its elements are polynomials. Its component data is
# the record of the free algebra on those, with the validity of the Ext algebra. Its component
# structure holds the rest, as src/binding/ext_operations.cpp describes. Together they are the whole
# algebra, so a stored one does not depend on the cycles that a later version would choose.
#
# An element holds its parent, its encoding and the set of its degrees. A zero keeps there the
# degree in which it arose, if any.

DeclareCategory("IsCDGAExtAlgebra", IsComponentObjectRep and IsAttributeStoringRep);
DeclareCategory("IsCDGAExtElement", IsRingElementWithOne and IsAssociativeElement
                                    and IsAdditivelyCommutativeElement and IsComponentObjectRep);

DeclareOperation("ModelCoproduct", [IsCDGA, IsRecord]);
DeclareOperation("ExtAlgebra", [IsCDGA, IsInt]);
DeclareOperation("ExtAlgebra", [IsCDGA, IsInt, IsRecord]);
DeclareOperation("EilenbergMacLaneRing", [IsListOrCollection, IsInt, IsInt]);
DeclareOperation("EilenbergMacLaneRing", [IsListOrCollection, IsInt, IsInt, IsRecord]);
DeclareOperation("ExtGroup", [IsCDGAExtAlgebra, IsObject]);
DeclareOperation("ExtGroup", [IsCDGAExtAlgebra, IsObject, IsRecord]);
DeclareOperation("ExtBasis", [IsCDGAExtAlgebra, IsObject]);
DeclareOperation("ExtBasis", [IsCDGAExtAlgebra, IsObject, IsRecord]);
DeclareOperation("ExtCoordinates", [IsCDGAExtElement, IsRecord]);
DeclareOperation("ExtRelations", [IsCDGAExtAlgebra, IsRecord]);
DeclareOperation("HomotopyBracketMatrix", [IsCDGA, IsInt, IsInt]);
DeclareOperation("HomotopyBracketMatrix", [IsCDGA, IsInt, IsInt, IsRecord]);

# An operation takes six arguments at most, so this one cannot be shared. It is also called
# HigherProduct, unless another package has that name.
DeclareGlobalFunction("HigherProductOfCDGA");

# (caller, E, operation, arguments[, options]): the kernel's operation, given the structure too.
DeclareGlobalName("CDGA_OperateOnExt");

# (ring, data, structure): the Ext algebra, unchecked. It names the letters and the generators.
DeclareGlobalName("CDGA_ExtObject");

# (E, encoding, degrees): the element, unchecked. Its degrees are among those in that set.
DeclareGlobalName("CDGA_ExtElement");

# (E): each relation as [word, coefficient, ...], where a word lists the numbers of its generators.
DeclareGlobalName("CDGA_ExtRelations");
