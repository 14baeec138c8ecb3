BindGlobal("CDGA_FacetsArgument", ["<facets>", IsList, "a list of lists of vertices"]);

# The facets as sets of the positions of their vertices.
BindGlobal("CDGA_NumberedFacets", function(caller, facets)
  local isVertex, facet, vertices;
  isVertex := v -> IsCyc(v) or IsChar(v) or (IsDenseList(v) and ForAll(v, isVertex));
  if not IsDenseList(facets) or not IsSmallList(facets) then
    CDGA_Refuse(caller, "<facets>", "a list of lists of vertices", facets);
  fi;
  for facet in facets do
    if not IsDenseList(facet) or not IsSmallList(facet) then
      CDGA_Refuse(caller, "a facet", "a list of vertices", facet);
    elif Length(facet) > 10 ^ 6 then
      CDGA_Error(caller, ": a facet has ", Length(facet), " vertices, beyond the limit of 1000000");
    elif not ForAll(facet, isVertex) then
      CDGA_Refuse(caller, "a vertex", "a number, a string or a list of those",
                  First(facet, v -> not isVertex(v)));
    fi;
  od;
  vertices := Immutable(Set(Concatenation(facets)));
  return List(facets, facet -> Set(facet, v -> PositionSorted(vertices, v)));
end);

# A face grows by a vertex outside one facet that holds it, until none does. It is given up once
# one of its vertices is no longer needed to leave any facet (Murakami and Uno).
BindGlobal("CDGA_MinimalNonfaces", function(facets, count)
  local stars, k, v, found, pending, node, candidates, left;
  stars := List([1 .. count], v -> BlistList([1 .. Length(facets)], []));
  for k in [1 .. Length(facets)] do
    for v in facets[k] do
      stars[v][k] := true;
    od;
  od;
  found := [];
  pending := [];
  if count > 0 then
    Add(pending, rec(face := [], around := List(facets, ReturnTrue), needs := [],
                     candidates := [1 .. count]));
  fi;
  while not IsEmpty(pending) do
    node := Remove(pending);
    k := Position(node.around, true);
    if k = fail then
      Add(found, Set(node.face));
      continue;
    fi;
    candidates := node.candidates;
    for v in Difference(node.candidates, facets[k]) do
      candidates := Difference(candidates, [v]);
      left := List(node.needs, need -> IntersectionBlist(need, stars[v]));
      if ForAll(left, need -> true in need) then
        Add(left, DifferenceBlist(node.around, stars[v]));
        Add(pending, rec(face := Concatenation(node.face, [v]), needs := left,
                         around := IntersectionBlist(node.around, stars[v]),
                         candidates := candidates));
      fi;
    od;
  od;
  SortBy(found, face -> [Length(face), face]);
  return found;
end);

# The number of vertices, and a relation for each minimal nonface in the generators that follow
# `shift` times that many.
BindGlobal("CDGA_FaceIdeal", function(caller, facets, shift)
  local count;
  facets := CDGA_NumberedFacets(caller, facets);
  count := MaximumList(Concatenation(facets), 0);
  return rec(count := count, relations := List(CDGA_MinimalNonfaces(facets, count),
    face -> [Concatenation(List(face, v -> [shift * count + v, 1])), 1]));
end);

BindGlobal("CDGA_AlgebraOfComplex", function(caller, degrees, differentials, fixed, options)
  local all;
  all := CDGA_Overlaid(CDGA_Defaults(caller, degrees, differentials), fixed);
  CDGA_Overlaid(all, CDGA_GivenOptions(caller, options, ["names", "ring", "weights"]));
  return CDGA_Construct(caller, [], degrees, differentials, all);
end);

CDGA_InstallWithOptions(StanleyReisnerCDGA, [CDGA_FacetsArgument], function(facets, options)
  local ideal, zeros;
  ideal := CDGA_FaceIdeal("StanleyReisnerCDGA", facets, 0);
  zeros := ListWithIdenticalEntries(ideal.count, 0);
  return CDGA_AlgebraOfComplex("StanleyReisnerCDGA", zeros, zeros,
    rec(relations := ideal.relations, weights := List(zeros, x -> 1)), options);
end);

# The Koszul complex of the face ring, divided by the acyclic ideal of all x^2 and u x.
CDGA_InstallWithOptions(MomentAngleCDGA, [CDGA_FacetsArgument], function(facets, options)
  local ideal, m, inPairs, weight;
  ideal := CDGA_FaceIdeal("MomentAngleCDGA", facets, 1);
  m := ideal.count;
  inPairs := {u, x} -> Concatenation(List([1 .. m], u), List([1 .. m], x));
  weight := v -> List([1 .. m], w -> Number([v], u -> u = w));
  return CDGA_AlgebraOfComplex("MomentAngleCDGA", inPairs(v -> 1, v -> 2),
    inPairs(v -> [[m + v, 1], 1], v -> []),
    rec(grading := "cohomological",
        names := inPairs(v -> Concatenation("u", String(v)), v -> Concatenation("x", String(v))),
        weights := inPairs(weight, weight),
        relations := Concatenation(ideal.relations,
                                   inPairs(v -> [[v, 1, m + v, 1], 1], v -> [[m + v, 2], 1]))),
    options);
end);
