# HAP declares the first two as well. The declarations coexist as long as their filters differ.
# None has one argument, so that another package may make an attribute of the same name.
DeclareOperation("Homology", [IsCDGAOrBarConstruction, IsInt]);
DeclareOperation("Homology", [IsCDGAOrBarConstruction, IsList]);
DeclareOperation("Cohomology", [IsCDGAOrBarConstruction, IsInt]);
DeclareOperation("Cohomology", [IsCDGAOrBarConstruction, IsList]);
DeclareOperation("Homology", [IsCDGAOrBarConstruction, IsObject, IsRecord]);
DeclareOperation("Cohomology", [IsCDGAOrBarConstruction, IsObject, IsRecord]);

DeclareOperation("SparseChainComplexOfCDGA", [IsCDGA, IsInt]);
DeclareOperation("SparseChainComplexOfCDGA", [IsCDGA, IsInt, IsRecord]);

BindGlobal("CDGA_ComplexArgument",
  ["<A>", IsCDGAOrBarConstruction, "a CDGA or its bar construction"]);

# (question, cohomology): asks for cohomology or for homology, whichever the complex's grading is.
DeclareGlobalName("CDGA_AskInGrading");

# (question): the degrees of a complex of finite rank.
DeclareGlobalName("CDGA_AllDegreesOf");
