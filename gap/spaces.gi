# K(G, n) is the n-fold bar construction of Z[t] for a factor Z of G, and of the Koszul complex of
# m t for a factor Z/m.
BindGlobal("CDGA_GroupRing", function(caller, G)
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
  return CDGA_Algebra(degrees, differentials, rec());
end);

Perform([rec(operation := EilenbergMacLaneHomology, cohomology := false),
         rec(operation := EilenbergMacLaneCohomology, cohomology := true)], function(kind)
  local caller;
  caller := NameFunction(kind.operation);
  CDGA_InstallWithOptions(kind.operation,
    [["<G>", IsListOrCollection, "an abelian group or a list of non-negative integers"],
     ["<n>", IsInt, "an integer"], CDGA_DegreesArgument],
  function(G, n, d, options)
    local A, question;
    A := CDGA_GroupRing(caller, G);
    CDGA_CheckInteger(caller, "<n>", n, 1);
    question := CDGA_BarQuestion(caller, A, n, options);
    question.cohomology := kind.cohomology;
    return CDGA_Answer(question, d);
  end);
end);
