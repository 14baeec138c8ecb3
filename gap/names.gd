# Other packages may declare those of our names that do not hold "CDGA", before or after this one.
#
# An operation is shared. Anything else that owns a name keeps it: the name is borrowed while our
# files are read, and then given back. A name that is still ours is left writable, so that a later
# package can take it. So our code never calls through such a name, but through CDGAOperations.

BindGlobal("CDGAOperations", rec());

BindGlobal("CDGA_SharedNames", rec(
  operations := [
    "BarHomology", "BarWord", "BoundingChain", "ChevalleyEilenbergModule", "Cohomology",
    "CokernelModule", "ContractionHomotopy", "ContractionInclusion", "ContractionProjection",
    "Differential", "DisplayBettiTable", "DistributedCohomology", "DistributedHomology",
    "EilenbergMacLaneCohomology", "EilenbergMacLaneHomology", "EilenbergMacLaneRing",
    "ExtAlgebra", "ExtBasis", "ExtCoordinates", "ExtGroup", "ExtOfModules", "ExtRelations",
    "FibreModel", "FreeModel", "FreeModelMap", "HochschildCohomology", "HochschildHomology",
    "Homology", "HomologyAlgebra", "HomologyByWeight", "HomologyChart",
    "HomologyClass", "HomologyGenerators", "HomologyJumps", "HomologyRepresentatives",
    "HomologyTable", "HomotopyBracketMatrix", "HomotopyRanks", "InducedHomologyMatrix",
    "IsFormalThrough", "IsHomologyIsomorphism", "IsKoszulThrough", "KoszulBettiTable",
    "MasseyProduct", "ModelCoproduct", "ResidueBettiTable", "SullivanModel", "TorOfModules",
    "TripleMasseyProduct", "TwoSidedModel"],
  attributes := [
    "BarConstruction", "BarContraction", "DerivationModule", "HochschildModel",
    "HomologicalModel", "ResidueModule"],
  # The values of the names that are borrowed, and the names that nobody else had.
  borrowed := rec(),
  own := []));

BindGlobal("CDGA_Rebind", function(name, value...)
  if IsReadOnlyGlobal(name) then
    MakeReadWriteGlobal(name);
  fi;
  UnbindGlobal(name);
  Perform(value, function(x) BindGlobal(name, x); end);
end);

BindGlobal("CDGA_CanShare", function(name)
  local other;
  other := ValueGlobal(name);
  return IsOperation(other) and not IsFilter(other)
    and (IsAttribute(other) or not name in CDGA_SharedNames.attributes);
end);

BindGlobal("CDGA_BorrowNames", function()
  local name;
  for name in Concatenation(CDGA_SharedNames.operations, CDGA_SharedNames.attributes) do
    if not IsBoundGlobal(name) then
      AddSet(CDGA_SharedNames.own, name);
    elif IsBound(CDGAOperations.(name)) then
      if not IsIdenticalObj(ValueGlobal(name), CDGAOperations.(name)) then
        CDGA_SharedNames.borrowed.(name) := [ValueGlobal(name), IsReadOnlyGlobal(name)];
        CDGA_Rebind(name, CDGAOperations.(name));
      fi;
    elif not CDGA_CanShare(name) then
      CDGA_SharedNames.borrowed.(name) := [ValueGlobal(name), IsReadOnlyGlobal(name)];
      CDGA_Rebind(name);
    fi;
  od;
end);

BindGlobal("CDGA_ReturnNames", function()
  local borrowed, name, isWritable;
  borrowed := CDGA_SharedNames.borrowed;
  for name in Concatenation(CDGA_SharedNames.operations, CDGA_SharedNames.attributes) do
    CDGAOperations.(name) := ValueGlobal(name);
    isWritable := name in CDGA_SharedNames.own;
    if IsBound(borrowed.(name)) then
      CDGA_Rebind(name, borrowed.(name)[1]);
      isWritable := not borrowed.(name)[2];
      Unbind(borrowed.(name));
    fi;
    if isWritable and IsReadOnlyGlobal(name) then
      MakeReadWriteGlobal(name);
    fi;
  od;
end);
