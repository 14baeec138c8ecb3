# HAP declares the first two as well. The declarations coexist as long as their filters differ.
# None has one argument, so that another package may make an attribute of the same name.
DeclareOperation("Homology", [IsCDGAOrBarConstruction, IsInt]);
DeclareOperation("Homology", [IsCDGAOrBarConstruction, IsList]);
DeclareOperation("Cohomology", [IsCDGAOrBarConstruction, IsInt]);
DeclareOperation("Cohomology", [IsCDGAOrBarConstruction, IsList]);

DeclareOperation("SparseChainComplexOfCDGA", [IsCDGA, IsInt]);

BindGlobal("CDGA_ComplexArgument",
  ["<A>", IsCDGAOrBarConstruction, "a CDGA or its bar construction"]);

# (caller, A, d, gain): the degree or degrees d as a list, checked against the validity of A.
DeclareGlobalName("CDGA_Degrees");

# (question, degrees, cohomology, primary): the record that asks the kernel for those groups.
DeclareGlobalName("CDGA_Request");

# The same arguments: the groups, each as [order, multiplicity, ...].
DeclareGlobalName("CDGA_Groups");

# (question, d, compute): the user's result for d. compute(primary) returns groups as above.
DeclareGlobalName("CDGA_Answer");

# (list): [a, b, c, d, ..] as [[a, b], [c, d], ..].
DeclareGlobalName("CDGA_Pairs");

# (pairs): the orders of the summands, from [order, multiplicity] pairs.
DeclareGlobalName("CDGA_Orders");
