BindGlobal("CDGA_AlgebraOf", function(C)
  if IsCDGA(C) then
    return C;
  fi;
  return C!.algebra;
end);

BindGlobal("CDGA_UnderlyingModule", function(A)
  local data;
  if IsBound(A!.module) then
    return A!.module;
  fi;
  data := CDGA_Changed(A!.data,
    rec(differentials := List(A!.data.degrees, n -> []), validity := CDGA_FullValidity));
  if IsCDGAModule(A) then
    A!.module := CDGA_ModuleObject(A!.algebra, data);
  else
    A!.module := CDGA_Object(GroundRingOfCDGA(A), data);
  fi;
  return A!.module;
end);

BindGlobal("CDGA_HasFiniteRank",
  {caller, A} -> CDGA_Operate(caller, A, "highest powers", rec()) <> fail);

# That depends on the part in degree 0, which is a subalgebra, or on words of degree 0.
BindGlobal("CDGA_HasFiniteDegrees", function(caller, A)
  if IsCDGABarConstruction(A) then
    return not (A!.data.cohomological and 1 in A!.data.degrees)
      and CDGA_HasFiniteDegrees(caller, A!.algebra);
  fi;
  return not 0 in A!.data.degrees or CDGA_Operate(caller, A, "has finite degrees", rec());
end);

# The degrees of the monomials whose exponents are at most these.
BindGlobal("CDGA_PossibleDegrees", function(caller, degrees, powers)
  local sums, i, reached, step;
  sums := [0];
  for i in PositionsProperty(degrees, n -> n > 0) do
    reached := 0;
    while reached < powers[i] do
      step := Minimum(reached + 1, powers[i] - reached);
      UniteSet(sums, sums + step * degrees[i]);
      reached := reached + step;
      if Length(sums) > 10 ^ 6 then
        CDGA_Error(caller, ": <A> may have more degrees than the limit of 1000000");
      fi;
    od;
  od;
  return sums;
end);

# A list of degrees outside which an algebra or module is zero, or fail if its rank is infinite.
BindGlobal("CDGA_DegreesInReach", function(caller, C, options)
  local bound;
  if IsCDGA(C) then
    bound := CDGA_Operate(caller, C, "highest powers", rec(), options);
  elif IsBound(options.weight) or CDGA_HasFiniteDegrees(caller, C) then
    bound := CDGA_Operate(caller, C, "bound on degrees", rec(), options);
  else
    bound := fail;
  fi;
  if bound = fail then
    return fail;
  elif IsCDGA(C) then
    return CDGA_PossibleDegrees(caller, C!.data.degrees, bound);
  elif bound - CDGA_LowestDegree(C) >= 10 ^ 6 then
    CDGA_Error(caller, ": <A> may have more degrees than the limit of 1000000");
  fi;
  return [CDGA_LowestDegree(C) .. bound];
end);

# The [degree, group] pairs of A itself, in the weight of the options if there is one, without the
# trivial groups. Returns fail if the rank is infinite.
BindGlobal("CDGA_Support", function(caller, A, options)
  local degrees, question, groups;
  degrees := CDGA_DegreesInReach(caller, A, options);
  if degrees = fail then
    return fail;
  fi;
  question := CDGA_PlainQuestion(caller, CDGA_UnderlyingModule(A), "groups", options);
  groups := CDGA_Groups(question, degrees);
  return List(PositionsProperty(groups, group -> not IsEmpty(group)), i -> [degrees[i], groups[i]]);
end);

BindGlobal("CDGA_IsFreeOnOdd", C -> IsEmpty(C!.data.relations)
  and (IsCDGA(C) or IsCDGAModule(C)) and ForAll(CDGA_AlgebraOf(C)!.data.degrees, IsOddInt));

# From 0, or from the lowest degree of a module if that is negative.
BindGlobal("CDGA_AllDegrees", function(caller, A, options)
  local support, where, starts, lowest;
  starts := [0];
  if IsCDGAModule(A) then
    starts := DegreesOfCDGA(A);
  fi;
  lowest := MinimumList(starts, 0);
  if IsEmpty(A!.data.degrees) then
    return [0];
  elif CDGA_IsFreeOnOdd(A) then
    return [lowest .. MaximumList(starts + Sum(CDGA_AlgebraOf(A)!.data.degrees), lowest)];
  elif CDGA_IsFamily(A) and not IsCDGABarConstruction(A) then
    # No member is smaller than the generic one.
    A := CDGA_RandomMember(caller, A);
  fi;
  support := fail;
  where := "";
  if not IsCDGABarConstruction(A) then
    support := CDGA_Support(caller, A, rec());
    if support = fail and IsBound(options.weight) then
      support := CDGA_Support(caller, A, rec(weight := options.weight));
      where := " in that weight";
    fi;
  fi;
  if support = fail then
    CDGA_Error(caller, ": <A> is not finitely generated as a module", where,
               ", so give the degrees, as in ", caller, "(<A>, [0 .. 10])");
  fi;
  return [lowest .. MaximumList(List(support, pair -> pair[1]), lowest)];
end);

BindGlobal("CDGA_Dimension", function(A)
  local support, summands;
  if CDGA_IsFreeOnOdd(A) and IsCDGA(A) then
    return 2 ^ Length(A!.data.degrees);
  elif CDGA_IsFreeOnOdd(A) then
    return A!.data.module.rank * 2 ^ Length(A!.algebra!.data.degrees);
  fi;
  support := CDGA_Support("Dimension", A, rec());
  if support = fail then
    return infinity;
  fi;
  summands := CDGA_Pairs(Concatenation(List(support, pair -> pair[2])));
  if not (CDGA_IsOverField(A) or ForAll(summands, pair -> pair[1] = A!.data.modulus)) then
    CDGA_Error("Dimension: <A> is not a free module over ", CDGA_RingName(A));
  fi;
  return Sum(summands, pair -> pair[2]);
end);

InstallOtherMethod(Dimension, "for a CDGA", [IsCDGA], CDGA_Dimension);
InstallOtherMethod(Dimension, "for a module over a CDGA", [IsCDGAModule], CDGA_Dimension);
