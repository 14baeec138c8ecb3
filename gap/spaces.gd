DeclareOperation("EilenbergMacLaneHomology", [IsListOrCollection, IsInt, IsObject]);
DeclareOperation("EilenbergMacLaneCohomology", [IsListOrCollection, IsInt, IsObject]);
DeclareOperation("EilenbergMacLaneHomology", [IsListOrCollection, IsInt, IsObject, IsRecord]);
DeclareOperation("EilenbergMacLaneCohomology", [IsListOrCollection, IsInt, IsObject, IsRecord]);

BindGlobal("CDGA_GroupArgument",
  ["<G>", IsListOrCollection, "an abelian group or a list of non-negative integers"]);

# (caller, G): the orders of cyclic factors of such an argument, with 0 for Z.
DeclareGlobalName("CDGA_CyclicOrders");
