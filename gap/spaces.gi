# K(G, n) is the n-fold bar construction of Z[t] for a factor Z of G, and of the Koszul complex of
# m t for a factor Z/m.
BindGlobal("CDGA_EilenbergMacLane", function(caller, G, n, d)
  local invariants, degrees, differentials, m;
  if IsIdenticalObj(G, Integers) then
    invariants := [0];
  elif IsGroup(G) and IsAbelian(G) then
    invariants := AbelianInvariants(G);
  elif IsDenseList(G) and ForAll(G, m -> IsInt(m) and m >= 0) then
    invariants := G;
  else
    CDGA_Refuse(caller, "<G>", "an abelian group or a list of non-negative integers", G);
  fi;
  CDGA_CheckInteger(caller, "<n>", n, 1);
  degrees := [];
  differentials := [];
  for m in Filtered(invariants, m -> m <> 1) do
    Add(degrees, 0);
    Add(differentials, 0);
    if m > 0 then
      Add(differentials, [[Length(degrees), 1], m]);
      Add(degrees, 1);
    fi;
  od;
  return CDGA_BarHomology(caller, CDGA_Algebra(degrees, differentials, rec()), n, d);
end);

Perform([EilenbergMacLaneHomology, EilenbergMacLaneCohomology], function(operation)
  InstallMethod(operation, "for an abelian group, a dimension and degrees",
    [IsListOrCollection, IsInt, IsObject],
    {G, n, d} -> CDGA_EilenbergMacLane(NameFunction(operation), G, n, d));
  CDGA_InstallRefusal(operation,
    [["<G>", IsListOrCollection, "an abelian group or a list of non-negative integers"],
     ["<n>", IsInt, "an integer"], ["<d>", IsObject, ""]]);
end);
