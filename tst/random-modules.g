# Random modules, and independent methods for their groups.
local T, R;
T := CDGATest;
R := rec();

R.Cycle := function(source, M, n)
  return T.RandomCombination(source, M, HomologyGenerators(M, n))
    + Differential(T.RandomElement(source, M, n - T.Step(AlgebraOfCDGAModule(M))));
end;

# Each generator kills a random cycle.
R.Semifree := function(source, A)
  local degrees, strings, M, i;
  degrees := [Random(source, -3, 2)];
  strings := ["0"];
  M := CDGAModule(A, degrees, strings);
  for i in [1 .. Random(source, 0, 3)] do
    Add(degrees, degrees[1] + Random(source, 0, 4));
    Add(strings, String(R.Cycle(source, M, Last(degrees) + T.Step(A))));
    M := CDGAModule(A, degrees, strings);
  od;
  return M;
end;

# Cycles generate a submodule.
R.Quotient := function(source, A)
  local M;
  M := R.Semifree(source, A);
  return M / List([1 .. 3], i -> R.Cycle(source, M, DegreesOfCDGA(M)[1] + Random(source, 0, 5)));
end;

# The same module with one more generator and relation, so that it is not seen to be semifree.
R.Disguised := function(M)
  local names;
  names := NamesOfCDGA(M);
  return CDGAModule(AlgebraOfCDGAModule(M), Concatenation(DegreesOfCDGA(M), DegreesOfCDGA(M){[1]}),
    List(Concatenation(GeneratorsOfCDGA(M), [M.1]), x -> String(Differential(x))),
    rec(names := Concatenation(names, ["z"]),
        relations := Concatenation(RelationsOfCDGAModule(M), [Concatenation("z - ", names[1])])));
end;

# A module is the linear part of the algebra that has its generators as further ones. That algebra
# is given a weight that counts them, and their degrees are raised by 10.
R.ByEnvelope := function(M, d)
  local A, options, zeros;
  A := AlgebraOfCDGAModule(M);
  zeros := List(NamesOfCDGA(A), x -> 0);
  options := ShallowCopy(OptionsOfCDGA(A));
  options.names := Concatenation(NamesOfCDGA(A), NamesOfCDGA(M));
  options.weights := Concatenation(zeros, List(NamesOfCDGA(M), x -> 1));
  options.relations := Concatenation(options.relations, RelationsOfCDGAModule(M));
  A := CDGA(Concatenation(DegreesOfCDGA(A), DegreesOfCDGA(M) + 10), Concatenation(
    EncodingOfCDGA(A)[2], List(GeneratorsOfCDGA(M), x -> String(Differential(x)))), options);
  return [Homology(A, d + 10, rec(weight := 1)), Cohomology(A, d + 10, rec(weight := 1))];
end;

R.Own := function(M, d)
  if T.Step(AlgebraOfCDGAModule(M)) = 1 then
    return Cohomology(M, d);
  fi;
  return Homology(M, d);
end;

# Whether a random combination of the generators and a boundary has that class, and bounds exactly
# if that is zero.
R.ClassesAreRight := function(source, M, n)
  local cycles, orders, factors, boundary, z;
  cycles := HomologyGenerators(M, n);
  orders := R.Own(M, n);
  if IsInt(orders) then
    orders := ListWithIdenticalEntries(orders, Characteristic(M));
  fi;
  factors := List(orders, order -> Random(source, 0, 99) mod (order + 100 * (1 - SignInt(order))));
  boundary := Sum(ListN(orders, cycles, \*),
                  Differential(T.RandomElement(source, M, n - T.Step(AlgebraOfCDGAModule(M)))));
  z := Sum(ListN(factors, cycles, \*), boundary);
  return HomologyClass(z, n) = factors and Differential(BoundingChain(boundary)) = boundary
    and (BoundingChain(z) = fail) = ForAny(factors, x -> x <> 0);
end;

# Whether the map of a resolution commutes with d, and takes generators of homology to generators.
R.Resolves := function(F, M, degrees)
  local spans;
  spans := function(n)
    local orders, rows;
    orders := R.Own(M, n);
    rows := List(HomologyGenerators(F, n), z -> HomologyClass(FreeModelMap(F, z), n));
    if IsEmpty(rows) then
      return true;
    elif IsInt(orders) then
      return RankMat(rows * One(GroundRingOfCDGA(M))) = orders;
    fi;
    return BaseIntMat(Concatenation(rows, DiagonalMat(orders))) = IdentityMat(Length(orders));
  end;
  return IsEmpty(RelationsOfCDGAModule(F)) and R.Own(F, degrees) = R.Own(M, degrees)
    and ForAll(GeneratorsOfCDGA(F),
               x -> Differential(FreeModelMap(F, x)) = FreeModelMap(F, Differential(x)))
    and ForAll(degrees, spans);
end;

R.Form := {source, S, w} ->
  T.RandomCombination(source, S, List([1, 2], i -> Random(source,
    MonomialsOfCDGA(S, 0, rec(weight := w)))));

# A graded ring in three variables, of finite rank or not.
R.Ring := function(source, ring, isFinite)
  local S, relations;
  S := QuotientRingCDGA("x, y, z", [], rec(ring := ring));
  relations := List([1 .. Random(source, 0, 2)], i -> R.Form(source, S, Random(source, 2, 3)));
  if isFinite then
    Append(relations, List(GeneratorsOfCDGA(S), x -> x ^ Random(source, 2, 3)));
  fi;
  return S / relations;
end;

R.Cokernel := function(source, A)
  local S, weights;
  S := T.WithOptions(A, rec(relations := []));
  weights := List([1 .. Random(source, 1, 3)], j -> Random(source, 1, 2));
  return CokernelModule(A, List([1 .. Random(source, 1, 2)],
                                i -> List(weights, w -> String(R.Form(source, S, w)))));
end;

return R;
