BindGlobal("CDGA_UnderlyingModule", function(A)
  if not IsBound(A!.module) then
    A!.module := CDGA_Object(GroundRingOfCDGA(A), CDGA_Changed(A!.data,
      rec(differentials := List(A!.data.degrees, n -> []), validity := CDGA_FullValidity)));
  fi;
  return A!.module;
end);

BindGlobal("CDGA_HasFiniteRank",
  {caller, A} -> CDGA_Operate(caller, A, "highest powers", rec()) <> fail);

# That depends on the part in degree 0, which is a subalgebra, or on words of degree 0.
BindGlobal("CDGA_HasFiniteDegrees", function(caller, A)
  if not IsCDGA(A) then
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

# The [degree, group] pairs of A itself, in the weight of the options if there is one, without the
# trivial groups. Returns fail if the rank is infinite.
BindGlobal("CDGA_Support", function(caller, A, options)
  local powers, degrees, question, groups;
  powers := CDGA_Operate(caller, A, "highest powers", rec(), options);
  if powers = fail then
    return fail;
  fi;
  degrees := CDGA_PossibleDegrees(caller, A!.data.degrees, powers);
  question := CDGA_PlainQuestion(caller, CDGA_UnderlyingModule(A), "groups", options);
  groups := CDGA_Groups(question, degrees);
  return List(PositionsProperty(groups, group -> not IsEmpty(group)), i -> [degrees[i], groups[i]]);
end);

BindGlobal("CDGA_AllDegrees", function(caller, A, options)
  local support, where;
  if IsEmpty(A!.data.degrees) then
    return [0];
  elif IsCDGA(A) and IsEmpty(A!.data.relations) and ForAll(A!.data.degrees, IsOddInt) then
    return [0 .. Sum(A!.data.degrees)];
  fi;
  support := fail;
  where := "";
  if IsCDGA(A) then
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
  return [0 .. MaximumList(List(support, pair -> pair[1]), 0)];
end);

InstallOtherMethod(Dimension, "for a CDGA", [IsCDGA], function(A)
  local support, summands;
  if IsEmpty(A!.data.relations) and ForAll(A!.data.degrees, IsOddInt) then
    return 2 ^ Length(A!.data.degrees);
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
