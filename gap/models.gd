DeclareAttribute("HomologicalModel", IsCDGA);
DeclareOperation("HomologicalModel", [IsCDGA, IsRecord]);

# (caller, A): the attribute, whatever method is named after a colon.
DeclareGlobalName("CDGA_StoredModel");

# (caller, A, method): a record with the model, and the numbers of words generated and surviving.
DeclareGlobalName("CDGA_Model");
