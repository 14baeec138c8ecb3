BindGlobal("CDGA_Pairs", list -> List([1, 3 .. Length(list) - 1], i -> [list[i], list[i + 1]]));

BindGlobal("CDGA_Orders",
  pairs -> Concatenation(List(pairs, pair -> ListWithIdenticalEntries(pair[2], pair[1]))));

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
    gain := gain + CDGA_BarGain(A!.algebra);
  fi;
  for n in d do
    CDGA_CheckInteger(caller, "a degree", n, -CDGA_Limits.degreeLimit);
    CDGA_CheckValidity(caller, A, "the degree", n, gain);
  od;
  return PlainListCopy(d);
end);

BindGlobal("CDGA_Request", {question, degrees, cohomology, primary} -> rec(
  degrees := degrees, validAt := question.complex!.data.validAt, proof := question.proof,
  weight := question.weight, byWeight := false, cohomology := cohomology, primary := primary));

BindGlobal("CDGA_Groups", {question, degrees, cohomology, primary} ->
  CDGA_Operate(question.caller, question.complex, "groups",
               CDGA_Request(question, degrees, cohomology, primary)));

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
    groups := List(groups, CDGA_Orders);
  fi;
  if IsInt(d) then
    return groups[1];
  fi;
  return groups;
end);

BindGlobal("CDGA_Homology", {question, d} -> CDGA_Answer(question, d,
  primary -> CDGA_Groups(question, CDGA_Degrees(question.caller, question.complex, d, 0),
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
    degrees := CDGA_AllDegrees(caller, A, question.weight);
    # Over Z, torsion in the last degree of a chain complex shows one further on in its dual.
    if caller = "Cohomology" and not A!.data.cohomological and not IsEmpty(A!.data.relations)
        and CDGA_RingName(A) = "Integers"
        and not IsEmpty(CDGA_Groups(question, [Length(degrees)], true, false)[1]) then
      degrees := [0 .. Length(degrees)];
    fi;
    return CDGA_Homology(question, degrees);
  end);
end);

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
  rows := CDGA_Operate(caller, A, "boundaries", top + 1, CDGA_WeightOption(caller, A));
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

CDGA_InstallRefusal(SparseChainComplexOfCDGA,
                    [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"]]);
