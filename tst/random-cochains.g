# Random algebras for the tests of minimal models and of products.

# Each generator kills a random cycle, or none. Each relation is a random element and comes with its
# differential.
CDGATest.RandomPresentation := function(source, degrees, relations, options)
  local A, strings, sparse, k, n, x;
  options := ShallowCopy(options);
  A := CDGA([], [], options);
  strings := [];
  sparse := elements ->
    CDGATest.RandomCombination(source, A, Filtered(elements, x -> Random(source, 1, 3) > 1));
  for k in [1 .. Length(degrees)] do
    n := degrees[k] + CDGATest.Step(A);
    Add(strings, String(sparse(Filtered(HomologyGenerators(A, n), z -> n > 0))
                        + Differential(sparse(MonomialsOfCDGA(A, degrees[k])))));
    A := CDGA(degrees{[1 .. k]}, strings, options);
  od;
  options.relations := [];
  for n in relations do
    x := sparse(MonomialsOfCDGA(A, n));
    Append(options.relations, [String(x), String(Differential(x))]);
  od;
  return CDGA(degrees, strings, options);
end;

# Six generators, with degrees from `least` on. Every other algebra has relations.
CDGATest.RandomPresentations := function(seed, count, least, options)
  local source, degrees;
  source := RandomSource(IsMersenneTwister, seed);
  degrees := {} -> SortedList(List([[0, 0], [0, 1], [0, 1], [1, 2], [1, 3], [1, 3]],
                                   range -> least + Random(source, range[1], range[2])));
  return List([1 .. count], i -> CDGATest.RandomPresentation(source, degrees(),
    List([1 .. 2 * (i mod 2)], k -> 2 * least + Random(source, 0, 2)), options));
end;

CDGATest.RandomCochains := {seed, count, ring} ->
  CDGATest.RandomPresentations(seed, count, 2, rec(grading := "cohomological", ring := ring));

CDGATest.Cochains := {degrees, differentials, relations, ring} -> CDGA(degrees, differentials,
  rec(grading := "cohomological", relations := relations, ring := ring));

# The Massey products of the generators of homology that are defined, through a degree.
CDGATest.MasseyTriples := function(A, top)
  local cycles;
  cycles := Concatenation(HomologyGenerators(A, [1 .. top - 1]));
  return ListX(Filtered(Tuples(cycles, 2), p -> Sum(p, Degree) <= top
                                                and BoundingChain(p[1] * p[2]) <> fail), cycles,
    {p, c} -> Sum(p, Degree) + Degree(c) - CDGATest.Step(A) <= top
              and BoundingChain(p[2] * c) <> fail,
    {p, c} -> [p[1], p[2], c]);
end;
