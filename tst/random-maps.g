# Random homomorphisms, for the tests of maps and of two-sided models.

# Coordinates modulo the orders of their generators.
CDGATest.Reduced := {coordinates, orders} -> ListN(coordinates, orders, function(x, order)
  if order = 0 then
    return x;
  fi;
  return x mod order;
end);

CDGATest.RandomCycle := {source, A, n} ->
  CDGATest.RandomCombination(source, A, HomologyGenerators(A, n))
  + Differential(CDGATest.RandomElement(source, A, n - CDGATest.Step(A)));

# Maps from one random free algebra, one into each of the targets. Each generator kills a random
# cycle whose images bound, if a few draws find one. The generators come in random order.
CDGATest.RandomMaps := function(source, targets, degrees)
  local options, A, differentials, images, k, n, maps, z, chains, attempt, order;
  options := rec(ring := GroundRingOfCDGA(targets[1]),
                 grading := OptionsOfCDGA(targets[1]).grading);
  A := CDGA([], [], options);
  differentials := [];
  images := List(targets, B -> []);
  for k in [1 .. Length(degrees)] do
    n := degrees[k];
    maps := ListN(targets, images, {B, list} -> CDGAHomomorphism(A, B, list));
    for attempt in [12, 11 .. 0] do
      z := Zero(A);
      if attempt > 0 and n + CDGATest.Step(A) > 0 then
        z := Random(source, [1, 1, 6]) * CDGATest.RandomCycle(source, A, n + CDGATest.Step(A));
      fi;
      chains := List(maps, f -> BoundingChain(z ^ f));
      if not (IsZero(z) or ForAny(chains, IsBool)) then
        break;
      fi;
    od;
    Add(differentials, String(z));
    images := ListN(images, chains, targets,
                    {list, x, B} -> Concatenation(list, [x + CDGATest.RandomCycle(source, B, n)]));
    A := CDGA(degrees{[1 .. k]}, differentials, options);
  od;
  order := [1 .. Length(degrees)];
  SortParallel(List(order, i -> Random(source, 1, 1000)), order);
  options.names := NamesOfCDGA(A){order};
  A := CDGA(degrees{order}, differentials{order}, options);
  return ListN(targets, images, {B, list} -> CDGAHomomorphism(A, B, list{order}));
end;

CDGATest.RandomMapInto := {source, B} -> CDGATest.RandomMaps(source, [B],
  [Random(source, 2, 3), 2, Random(source, 3, 4), Random(source, 3, 5), Random(source, 4, 6)])[1];
