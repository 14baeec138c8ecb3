# The linear layer: ranks over Q, cycles, a dense Smith form, and factors over Z/4.

# Modulo a prime the Betti numbers can only grow, so equal numbers confirm each other.
OverQ := function(name, make)
  local modular, A, rational;
  A := make(GF(32003));
  modular := Timed({} -> Cohomology(A));
  rational := make(Rationals);
  AtMost(Concatenation(name, " over Q, certified, and over GF(32003)"),
         TimeChecked(name, {} -> Cohomology(rational), modular.result), modular.seconds, 10);
  AtMost(Concatenation(name, " over Q, without proof, and over GF(32003)"),
         TimeChecked(name, {} -> Cohomology(rational : proof := false), modular.result),
         modular.seconds, 3);
  return modular.result;
end;
Row("work", "time", "beside", "ratio", "at most");
Check(OverQ("witt(20)", ring -> Families.witt(20, ring)){[1 .. 11]}
      = [1, 2, 3, 5, 8, 13, 21, 34, 46, 55, 60], "witt(20)");
OverQ("twoStep(8, 5)", ring -> Families.twoStep(8, 5, ring));

TimeGenerators := function(name, A, n, target)
  local copy, cycles, orders, z;
  copy := Copies(A);
  cycles := Timed({} -> HomologyGenerators(copy(), n));
  orders := T.Orders(A, n);
  z := Sum(cycles.result);
  Check(Length(cycles.result) = Length(orders) and BoundingChain(z) = fail
        and ForAll(cycles.result, x -> IsZero(Differential(x)))
        and HomologyClass(z) = List(orders, x -> 1), name);
  AtMost(Concatenation("generators and group of ", name), cycles.seconds,
         Timed({} -> T.OwnHomology(A, n)).seconds, target);
end;
TimeGenerators("witt(16) over Q in degree 8", Families.witt(16, Rationals), 8, 20);
TimeGenerators("wide in degree 24", T.Algebra(Wide), 24, 100);

source := RandomSource(IsMersenneTwister, 1);
matrix := List([1 .. 150], i -> List([1 .. 150], j -> Random(source, -10, 10)));
A := CDGA(Concatenation(List(matrix, row -> 1), List(matrix, row -> 2)),
          Concatenation(List(matrix, row -> []),
                        List(matrix, row -> Concatenation(List([1 .. 150], j -> [[j, 1], row[j]])))));
peer := Timed({} -> ElementaryDivisorsMat(matrix));
AtMost("dense 150 by 150, and ElementaryDivisorsMat",
       TimeChecked("dense", {} -> Homology(A, 1), Filtered(peer.result, x -> x <> 1)), peer.seconds, 1);

Summed := pairs -> List(Difference(List(pairs, pair -> pair[1]), [1]),
  order -> [order, Sum(Filtered(pairs, pair -> pair[1] = order), pair -> pair[2])]);

# The model has Z in degree 0 and Z/2k in degree 2k. The expected groups are by Kunneth's formula
# on multiplicities, and universal coefficients.
PowerGroups := function(count, top)
  local groups, next, factor, n, k, pair;
  groups := Concatenation([[[0, 1]]], List([1 .. top], n -> []));
  for factor in [1 .. count] do
    next := StructuralCopy(groups);
    for n in [0 .. top] do
      for k in [2, 4 .. 2 * QuoInt(top - n, 2)] do
        for pair in groups[n + 1] do
          Add(next[n + k + 1], [Gcd(pair[1], k), pair[2]]);
          if pair[1] > 0 and n + k < top then
            Add(next[n + k + 2], [Gcd(pair[1], k), pair[2]]);
          fi;
        od;
      od;
    od;
    groups := List(next, Summed);
  od;
  return groups;
end;
M := HomologicalModel(CDGA([1, 2], [0, "2x1"]));
P := TensorProduct(List([1 .. 8], i -> M));
groups := PowerGroups(8, 30);
AtMost("8th tensor power in degree 30, over Z/4 and over Z",
  TimeChecked("Z/4", {} -> Homology(P, 30 : collected, ring := Integers mod 4),
              Summed(List(Concatenation(groups{[30, 31]}), pair -> [Gcd(pair[1], 4), pair[2]]))),
  TimeChecked("Z", {} -> Homology(P, 30 : collected), Summed(Concatenation(List(groups[31],
    pair -> List(T.Primary([pair[1]]), q -> [q, pair[2]]))))), 3);
Print("Done\n");
