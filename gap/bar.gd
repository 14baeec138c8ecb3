# A bar construction shares the record of its algebra. Its prefix selects the kernel's operations
# on words. Elements of it have their arithmetic in elements.gi.

DeclareCategory("IsCDGABarConstruction", IsCDGAOrBarConstruction);
DeclareCategory("IsCDGABarElement", IsCDGAChain);
DeclareCategory("IsCDGABarContraction", IsComponentObjectRep and IsAttributeStoringRep);

DeclareAttribute("BarConstruction", IsCDGA);
DeclareOperation("BarWord", [IsCDGABarConstruction, IsDenseList]);

DeclareAttribute("BarContraction", IsCDGA);
DeclareOperation("ContractionProjection", [IsCDGABarContraction, IsCDGABarElement]);
DeclareOperation("ContractionInclusion", [IsCDGABarContraction, IsObject]);
DeclareOperation("ContractionHomotopy", [IsCDGABarContraction, IsCDGABarElement]);
