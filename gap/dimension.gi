BindGlobal("CDGA_UnderlyingModule", function(A)
  if not IsBound(A!.module) then
    A!.module := CDGA_Object(GroundRingOfCDGA(A), CDGA_Overlaid(ShallowCopy(A!.data),
      rec(differentials := List(A!.data.degrees, n -> []),
          validThrough := infinity, validAt := 0)));
  fi;
  return A!.module;
end);

# A is finitely generated as a module if its r even generators are nilpotent modulo the odd ones.
# By Macaulay's bound, that quotient then ends in degree r (D - 1) if the relations have degrees up
# to D. It takes r relations at least. Except over Q, no finite number kills all divided powers.
BindGlobal("CDGA_HasFiniteRank", function(caller, A)
  local data, even, odd, bound;
  data := ShallowCopy(A!.data);
  even := PositionsProperty(data.degrees, IsEvenInt);
  odd := PositionsProperty(data.degrees, IsOddInt);
  if Length(data.relations) < Length(even) or 0 in data.degrees
      or not (data.rational or IsEmpty(data.dividedPowers)) then
    return false;
  fi;
  bound := Length(even) * MaximumList(
    List(data.relations, x -> CDGA_DegreesOfTerms(CDGA_Chain(A, x))[1] - 1), 0);
  data.relations := Concatenation(data.relations, List(odd, i -> [[i, 1], 1]));
  return ForAll(even, function(i)
    local k, last;
    last := QuoInt(bound, data.degrees[i]) + 1;
    k := 1;
    while not IsEmpty(CDGA_NormalForms(caller, data, [[[i, Minimum(k, last)], 1]])[1]) do
      if k >= last then
        return false;
      fi;
      k := 2 * k;
    od;
    return true;
  end);
end);

# The degrees in which an algebra of finite rank is not 0. Each lies a generator above another.
BindGlobal("CDGA_Support", function(A)
  local support, open, n;
  support := [];
  open := [0];
  while not IsEmpty(open) do
    n := Remove(open, 1);
    if not IsEmpty(MonomialsOfCDGA(A, n)) then
      Add(support, n);
      UniteSet(open, n + A!.data.degrees);
    fi;
  od;
  return support;
end);

BindGlobal("CDGA_AllDegrees", function(caller, A)
  if IsEmpty(A!.data.degrees) then
    return [0];
  elif not (IsCDGA(A) and CDGA_HasFiniteRank(caller, A)) then
    ErrorNoReturn(caller, ": <A> is not finitely generated as a module, so give the degrees, ",
                  "as in ", caller, "(<A>, [0 .. 10])");
  elif IsEmpty(A!.data.relations) then
    return [0 .. Sum(A!.data.degrees)];
  fi;
  return [0 .. Last(CDGA_Support(A))];
end);

InstallOtherMethod(Dimension, "for a CDGA", [IsCDGA], function(A)
  local summands;
  if not CDGA_HasFiniteRank("Dimension", A) then
    return infinity;
  elif IsEmpty(A!.data.relations) then
    return 2 ^ Length(A!.data.degrees);
  fi;
  summands := CDGA_Pairs(Concatenation(CDGA_Groups(
    CDGA_PlainQuestion("Dimension", CDGA_UnderlyingModule(A)), CDGA_Support(A),
    A!.data.cohomological, false)));
  if not (CDGA_IsOverField(A) or ForAll(summands, pair -> pair[1] = A!.data.modulus)) then
    ErrorNoReturn("Dimension: <A> is not a free module over ", CDGA_RingName(A));
  fi;
  return Sum(summands, pair -> pair[2]);
end);
