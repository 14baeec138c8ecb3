BindGlobal("CDGA_CyclicOrders", function(caller, G)
  if IsIdenticalObj(G, Integers) then
    return [0];
  elif IsGroup(G) and IsAbelian(G) then
    return PlainListCopy(AbelianInvariants(G));
  elif not (IsDenseList(G) and ForAll(G, m -> IsInt(m) and m >= 0)) then
    CDGA_Refuse(caller, "<G>", CDGA_GroupArgument[3], G);
  fi;
  return PlainListCopy(G);
end);

# K(G, n) is the n-fold bar construction of Z[t] for a factor Z of G, and of the Koszul complex of
# m t for a factor Z/m.
BindGlobal("CDGA_GroupRing", function(caller, G)
  local degrees, differentials, m;
  degrees := [];
  differentials := [];
  for m in Filtered(CDGA_CyclicOrders(caller, G), m -> m <> 1) do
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
    [CDGA_GroupArgument, ["<n>", IsInt, "an integer"], CDGA_DegreesArgument],
  function(G, n, d, options)
    local A, question;
    A := CDGA_GroupRing(caller, G);
    CDGA_CheckInteger(caller, "<n>", n, 1);
    question := CDGA_BarQuestion(caller, A, n, options);
    question.cohomology := kind.cohomology;
    return CDGA_Answer(question, d);
  end);
end);
