# A product of neighbouring cycles, and the homotopy of it, must lie where the algebra is valid.
BindGlobal("CDGA_CheckDegreesOfHigherProduct", function(A, degrees)
  local shift, first, last, n;
  shift := -CDGA_Step(A);
  for first in [1 .. Length(degrees) - 1] do
    n := degrees[first] - shift;
    for last in [first + 1 .. Length(degrees)] do
      n := n + degrees[last] + shift;
      CDGA_CheckDegree("HigherProduct", A!.data.validity, "the degree of a product", n);
    od;
  od;
end);

InstallGlobalFunction(HigherProductOfCDGA, function(cycles...)
  local caller, A, degrees, terms;
  caller := "HigherProduct";
  A := fail;
  if not IsEmpty(cycles) and IsCDGA(cycles[1]) then
    A := Remove(cycles, 1);
  fi;
  if Length(cycles) = 1 and IsDenseList(cycles[1]) and not IsString(cycles[1]) then
    cycles := cycles[1];
  fi;
  if Length(cycles) < 2 then
    CDGA_Error(caller, ": usage: HigherProduct([<A>, ]<z1>, <z2>, ...), with two cycles or more");
  elif A = fail and not IsCDGAElement(cycles[1]) then
    CDGA_Refuse(caller, "<z1>", "an element of a CDGA", cycles[1]);
  elif A = fail then
    A := cycles[1]!.parent;
  fi;
  CDGA_RequireField(caller, A, "use CDGAOverRing");
  CDGA_WarnOfRing(caller, A);
  CDGA_CheckValidWeight(caller, A, fail);
  cycles := List([1 .. Length(cycles)],
    i -> CDGA_HomogeneousCycle(caller, Concatenation("<z", String(i), ">"), A, cycles[i]));
  degrees := Concatenation(List(cycles, CDGA_DegreesOfTerms));
  if Length(degrees) < Length(cycles) then
    return Zero(A);
  elif A!.data.validity.through <> infinity then
    CDGA_CheckDegreesOfHigherProduct(A, degrees);
  fi;
  terms := CDGA_Operate(caller, A, "higher product", rec(cycles := List(cycles, z -> z!.terms)));
  return CDGA_ChainInDegree(A, terms,
                            {} -> Sum(degrees) - CDGA_Step(A) * (Length(degrees) - 2));
end);

if not IsBoundGlobal("HigherProduct") then
  BindGlobal("HigherProduct", HigherProductOfCDGA);
  MakeReadWriteGlobal("HigherProduct");
fi;
