# A seeded generator of homogeneous ideals, in 4 to 20 variables x1, x2, .. The result is a function
# of a number, which gives rec(name, weights, relations, characteristic). The relations are text that
# Macaulay2 reads too.
return function(number)
  local source, between, variable, sum, product, coefficient, term, form, linear, graph, matrix,
        expansion, minors, toric, standard, kinds, kind, ideal;
  source := RandomSource(IsMersenneTwister, number);
  between := {least, most} -> Random(source, least, most);
  variable := i -> Concatenation("x", String(i));
  sum := terms -> Concatenation("(", JoinStringsWithSeparator(terms, "+"), ")");
  product := factors -> JoinStringsWithSeparator(factors, "*");
  coefficient := {} -> Random(source, ["1", "1", "(-1)", "(-1)", "2", "3", "(-3)", "5"]);
  term := {n, degree} -> product(List([1 .. degree], k -> variable(between(1, n))));
  form := {n, degree, terms} -> sum(List([1 .. terms], k -> product([coefficient(), term(n, degree)])));
  linear := n -> sum(List([1 .. n], i -> product([coefficient(), variable(i)])));
  graph := {n, size, edges} -> Set([1 .. edges], k -> Random(source, Combinations([1 .. n], size)));
  matrix := {rows, columns, entry} -> List([1 .. rows], i -> List([1 .. columns], j -> entry(i, j)));
  standard := {n, relations} -> rec(weights := List([1 .. n], i -> 1), relations := relations);

  # The determinant for the sign -1, and the permanent for 1.
  expansion := {M, sign} -> sum(List(PermutationsList([1 .. Length(M)]), p -> product(Concatenation(
    [["1"], ["(-1)"]][1 + Number([1], k -> sign < 0 and SignPerm(PermList(p)) < 0)],
    List([1 .. Length(M)], i -> M[i][p[i]])))));
  minors := {M, size, sign} -> ListX(Combinations([1 .. Length(M)], size),
    Combinations([1 .. Length(M[1])], size), {rows, columns} -> expansion(M{rows}{columns}, sign));

  # The binomials of the points that have at most three factors on each side, and no common one.
  toric := function(points)
    local first, relations, tuple, key;
    first := NewDictionary(points[1], true);
    relations := [];
    for tuple in Concatenation(List([1 .. 3], k -> UnorderedTuples([1 .. Length(points)], k))) do
      key := Sum(points{tuple});
      if not KnowsDictionary(first, key) then
        AddDictionary(first, key, tuple);
      elif IsEmpty(Intersection(Set(tuple), Set(LookupDictionary(first, key)))) then
        Add(relations, Concatenation(product(List(tuple, variable)), "-",
                                     product(List(LookupDictionary(first, key), variable))));
      fi;
    od;
    return rec(weights := List(points, p -> p[1]), relations := relations);
  end;

  kinds := [
    ["edges", [8 .. 20], n -> standard(n, List(graph(n, 2, between(n - 2, Minimum(3 * n, 440 - 21 * n))),
      e -> product(List(e, variable))))],
    ["triples", [7 .. 16], n -> standard(n, List(graph(n, 3, between(6, 24)), e -> product(List(e, variable))))],
    ["terms", [4 .. 20], n -> standard(n, List([1 .. between(5, 14)], k -> term(n, between(3, 12))))],
    ["square of edges", [5 .. 9], n -> standard(n, List(UnorderedTuples(graph(n, 2, between(n - 1, n + 3)), 2),
      pair -> product(List(Concatenation(pair), variable))))],
    ["binomial quadrics", [5 .. 14], n -> standard(n, List([1 .. between(4, 10)], k -> form(n, 2, 2)))],
    ["binomial cubics", [4 .. 12], n -> standard(n, List([1 .. between(4, 6)], k -> form(n, 3, 2)))],
    ["binomials of high degree", [4 .. 5], n -> standard(n, List([1 .. between(3, 5)], k -> form(n, between(5, 14), 2)))],
    ["sparse forms", [4 .. 8], n -> standard(n, List([1 .. between(3, 6)], k -> form(n, between(2, 4), between(1, 3))))],
    ["binomial edges", [4 .. 9], n -> standard(2 * n, List(graph(n, 2, between(n - 1, n + 3)),
      e -> expansion(matrix(2, 2, {i, j} -> variable(2 * e[j] + 1 - i)), -1)))],
    ["2-minors of variables", [6 .. 14], n -> standard(n,
      minors(matrix(between(2, 3), between(3, 4), {i, j} -> variable(between(1, n))), 2, -1))],
    ["3-minors of variables", [6 .. 20], n -> standard(n,
      minors(matrix(between(3, 4), 4, {i, j} -> variable(between(1, n))), 3, -1))],
    ["minors of linear forms", [4 .. 8], n -> standard(n,
      minors(matrix(between(2, 3), between(3, 4), {i, j} -> linear(n)), 2, -1))],
    ["permanents", [6 .. 12], n -> standard(n,
      minors(matrix(2, between(3, 5), {i, j} -> variable(between(1, n))), 2, 1))],
    ["lattice points", [6 .. 12], n -> toric(Set([1 .. n], k -> [1, between(0, 3), between(0, 3)]))],
    ["semigroup", [4 .. 7], n -> toric(Set([1 .. n + 1], k -> [between(9, 30)]))],
    ["dense quadrics", [4 .. 7], n -> standard(n, List([1 .. between(n - 1, 2 * n)],
      k -> sum(List([1 .. n], i -> product([variable(i), linear(i)])))))],
    ["powers of linear forms", [4 .. 6], n -> standard(n, List([1 .. n + between(1, 2)],
      k -> Concatenation(linear(n), "^", String(between(2, 8 - n)))))],
    ["products of linear forms", [4 .. 9], n -> standard(n, CallFuncList(forms -> List(graph(n + 1, between(2, 3), between(4, 8)),
      e -> product(forms{e})), [List([1 .. n + 1], k -> form(n, 1, 3))]))],
    ["finite rank", [4 .. 8], n -> standard(n, Concatenation(
      List([1 .. n], i -> Concatenation(variable(i), "^", String(between(2, 3)))),
      List([1 .. between(2, 6)], k -> form(n, between(2, 3), between(2, 4)))))],
    ["product of two ideals", [5 .. 10], n -> standard(n, ListX(List([1 .. 3], k -> form(n, 1, 2)),
      List([1 .. between(2, 4)], k -> form(n, 2, 2)), {f, g} -> product([f, g])))]];

  kind := kinds[1 + number mod Length(kinds)];
  repeat
    ideal := kind[3](Random(source, kind[2]));
  until Length(ideal.weights) >= 4 and not IsEmpty(ideal.relations);
  ideal.characteristic := [2, 32003, 0][1 + number mod 3];
  ideal.name := StringFormatted("{} {}", kind[1], number);
  return ideal;
end;
