BindGlobal("CDGA_Pairs", list -> List([1, 3 .. Length(list) - 1], i -> [list[i], list[i + 1]]));

BindGlobal("CDGA_IsOverField", A -> A!.data.rational or IsProbablyPrimeInt(A!.data.modulus));

BindGlobal("CDGA_Degrees", function(caller, A, d, gain)
  local n;
  if IsInt(d) then
    d := [d];
  elif not (IsDenseList(d) and IsSmallList(d)) then
    CDGA_Refuse(caller, "<d>", "a degree or a list of degrees", d);
  elif Length(d) > 10 ^ 6 then
    ErrorNoReturn(caller, ": <d> has ", Length(d), " degrees, beyond the limit of 1000000");
  fi;
  if not IsCDGA(A) then
    gain := gain + 1;
  fi;
  for n in d do
    CDGA_CheckInteger(caller, "a degree", n, -CDGA_Limits.degreeLimit);
    CDGA_CheckValidity(caller, A, "the degree", n, gain);
  od;
  return PlainListCopy(d);
end);

BindGlobal("CDGA_Groups", {caller, A, degrees, cohomology, primary} ->
  CDGA_Operate(caller, A, "groups", A!.data.validAt, degrees, cohomology, primary, A!.isModel));

BindGlobal("CDGA_Answer", function(question, d, compute)
  local caller, groups, count;
  caller := question.caller;
  groups := List(compute(question.collected), CDGA_Pairs);
  count := group -> Sum(group, pair -> pair[2]);
  if CDGA_IsOverField(question.complex) then
    groups := List(groups, count);
  elif not question.collected then
    if Sum(groups, count) > Minimum(2 * 10 ^ 7, UserPreference("CDGA", "MemoryLimit") / 16) then
      ErrorNoReturn(caller, ": ", Sum(groups, count), " summands are too many to list; use the ",
                    "option collected, as in ", caller, "(... : collected)");
    fi;
    groups := List(groups, group -> Concatenation(
      List(group, pair -> ListWithIdenticalEntries(pair[2], pair[1]))));
  fi;
  if IsInt(d) then
    return groups[1];
  fi;
  return groups;
end);

BindGlobal("CDGA_Homology", {question, d} -> CDGA_Answer(question, d,
  primary -> CDGA_Groups(question.caller, question.complex,
                         CDGA_Degrees(question.caller, question.complex, d, 0),
                         question.caller = "Cohomology", primary)));

Perform([Homology, Cohomology], function(operation)
  local caller;
  caller := NameFunction(operation);
  InstallOtherMethod(operation, "for a CDGA or its bar construction",
    [IsCDGAOrBarConstruction, IsObject], {A, d} -> CDGA_Homology(CDGA_Question(caller, A), d));
  # Should another package make this an attribute, a stored value would ignore the options.
  InstallOtherMethod(operation, "for a CDGA of finite rank", [IsCDGAOrBarConstruction],
  GETTER_FLAGS + SUM_FLAGS, function(A)
    local question, degrees;
    question := CDGA_Question(caller, A);
    A := question.complex;
    degrees := CDGA_AllDegrees(caller, A);
    # Over Z, torsion in the last degree shows one further on in the dual complex.
    if caller = "Cohomology" and not IsEmpty(A!.data.relations) and CDGA_RingName(A) = "Integers"
        and not IsEmpty(CDGA_Groups(caller, A, [Length(degrees)], true, false)[1]) then
      degrees := [0 .. Length(degrees)];
    fi;
    return CDGA_Homology(question, degrees);
  end);
end);

# The generators of a degree, and for each position of a cycle's vector its share in their
# coordinates. These are kept, since a ring structure asks for many classes.
BindGlobal("CDGA_Presentation", function(caller, A, n)
  local result, shares, k, pair;
  CDGA_Degrees(caller, A, n, 0);
  if not IsBound(A!.presentations) then
    A!.presentations := rec();
  fi;
  if not IsBound(A!.presentations.(n)) then
    result := CDGA_Operate(caller, A, "presentation", A!.data.validAt, n);
    shares := [];
    for k in [1 .. Length(result)] do
      for pair in CDGA_Pairs(result[k][3]) do
        if not IsBound(shares[pair[1]]) then
          shares[pair[1]] := [];
        fi;
        Append(shares[pair[1]], [k, pair[2]]);
      od;
    od;
    A!.presentations.(n) := rec(orders := List(result, summand -> summand[1]),
                                cycles := List(result, summand -> CDGA_Chain(A, summand[2])),
                                denominators := List(result, summand -> summand[4]),
                                shares := shares);
  fi;
  return A!.presentations.(n);
end);

InstallMethod(HomologyGenerators, "for a degree", [IsCDGAOrBarConstruction, IsInt],
  {A, n} -> ShallowCopy(CDGA_Presentation("HomologyGenerators", A, n).cycles));

InstallMethod(HomologyGenerators, "for a list of degrees", [IsCDGAOrBarConstruction, IsList],
  {A, d} -> List(CDGA_Degrees("HomologyGenerators", A, d, 0), n -> HomologyGenerators(A, n)));

# A rational number as a coordinate in a cyclic group of that order.
BindGlobal("CDGA_Residue", function(x, order)
  if order = 0 then
    return x;
  fi;
  return x mod order;
end);

InstallMethod(HomologyClass, "for a cycle and its degree", [IsCDGAChain, IsInt], function(z, n)
  local A, presentation, coordinates, entry, share;
  A := z!.parent;
  if not IsZero(z) and CDGA_DegreesOfTerms(z) <> [n] then
    CDGA_Refuse("HomologyClass", "<z>", Concatenation("homogeneous of degree ", String(n)), z);
  elif not IsZero(Differential(z)) then
    CDGA_Refuse("HomologyClass", "<z> must be a cycle, so its differential", "0", Differential(z));
  fi;
  presentation := CDGA_Presentation("HomologyClass", A, n);
  coordinates := List(presentation.orders, order -> 0);
  for entry in CDGA_Pairs(CDGA_Operate("HomologyClass", A, "cycle vector", A!.data.validAt, n,
                                       z!.terms)) do
    if IsBound(presentation.shares[entry[1]]) then
      for share in CDGA_Pairs(presentation.shares[entry[1]]) do
        coordinates[share[1]] := coordinates[share[1]] + share[2] * entry[2];
      od;
    fi;
  od;
  return ListN(ListN(coordinates, presentation.denominators, \/), presentation.orders,
               CDGA_Residue);
end);

InstallOtherMethod(HomologyClass, "for a cycle", [IsCDGAChain], function(z)
  local degrees;
  degrees := CDGA_DegreesOfTerms(z);
  if IsEmpty(degrees) then
    return [];
  fi;
  return HomologyClass(z, Last(degrees));
end);

InstallMethod(HomologyClass, "for a complex and a cycle in it", [IsCDGAOrBarConstruction, IsObject],
  {A, z} -> HomologyClass(CDGA_ElementArgument("HomologyClass", "<z>", A, z)));

# The homology in degree top needs the next boundary, and HAP drops what lies beyond the length.
InstallMethod(SparseChainComplexOfCDGA, "for a CDGA and a degree", [IsCDGA, IsInt], function(A, top)
  local caller, characteristic, rows;
  caller := "SparseChainComplexOfCDGA";
  CDGA_CheckInteger(caller, "<top>", top, 0);
  CDGA_CheckValidity(caller, A, "<top>", top, 0);
  characteristic := A!.data.modulus;
  if A!.data.rational then
    characteristic := -1 / 2;
  elif characteristic > 0 and not CDGA_IsOverField(A) then
    ErrorNoReturn(caller, ": HAP has no chain complexes over ", CDGA_RingName(A));
  fi;
  if not IsBoundGlobal("HapSparseChainComplex") then
    ErrorNoReturn(caller, ": this needs the package HAP; call LoadPackage(\"hap\") first");
  fi;
  rows := CDGA_Operate(caller, A, "boundaries", 0, top + 1);
  return Objectify(ValueGlobal("HapSparseChainComplex"), rec(
    dimension := function(n)
      if n < 0 or n > top + 1 then
        return 0;
      fi;
      return Length(rows[n + 1]);
    end,
    boundary := {n, k} -> CDGA_Pairs(CDGA_Exported(A, rows[n + 1][k])),
    properties := [["length", top + 1], ["type", "chainComplex"],
                   ["characteristic", characteristic]]));
end);

CDGA_InstallRefusal(HomologyGenerators,
  [CDGA_ComplexArgument, ["<d>", ReturnFalse, "a degree or a list of degrees"]]);
CDGA_InstallRefusal(HomologyClass, [CDGA_CycleArgument]);
CDGA_InstallRefusal(HomologyClass, [CDGA_CycleArgument, ["<d>", IsInt, "an integer"]]);
CDGA_InstallRefusal(SparseChainComplexOfCDGA,
                    [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"]]);
