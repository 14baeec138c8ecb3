# Random algebras with weights, and their groups by plain Smith forms.
CDGATest.Weights := rec();

CDGATest.Weights.Of := {weights, exponents} ->
  Sum(ListN(exponents, weights, \*), 0 * weights[1]);

# The exponents of all monomials of that degree and weight. Only the first two generators may have
# degree 0. Then their weights have one sign, or else their product counts as 0.
CDGATest.Weights.Exponents := function(degrees, weights, n, weight)
  local W, first, partial, i, range, rest;
  W := CDGATest.Weights;
  first := w -> Flat([w])[1];
  partial := [0 * degrees];
  for i in Reversed([1 .. Length(degrees)]) do
    range := function(e)
      if degrees[i] > 0 then
        return [0 .. Minimum(QuoInt(n - e * degrees, degrees[i]), [n, 1][degrees[i] mod 2 + 1])];
      fi;
      rest := QuoInt(first(weight - W.Of(weights, e)), first(weights[i]));
      if i = 1 then
        return [Maximum(rest, 0)];
      fi;
      return [0 .. Maximum(rest, 0)];
    end;
    partial := Concatenation(List(partial, e -> List(range(e),
      k -> e + k * IdentityMat(Length(degrees))[i])));
  od;
  return Filtered(partial, e -> e * degrees = n and W.Of(weights, e) = weight);
end;

CDGATest.Weights.Monomial := exponents ->
  Concatenation(List(PositionsProperty(exponents, k -> k > 0), i -> [i, exponents[i]]));

# Cycles, relations among them, and generators that kill some of their polynomials. With the shape
# "opposite" the first two have opposite weights in degree 0, and their product is 0.
CDGATest.Weights.RandomAlgebra := function(source, shape, grading, rank)
  local W, pick, vector, degrees, weights, divided, polynomial, relations, cycles, killed, sign;
  W := CDGATest.Weights;
  pick := list -> Random(source, list);
  vector := first -> Concatenation([pick(first)], List([2 .. rank], k -> pick([-1, 0, 0, 1, 1])));
  degrees := Concatenation(rec(positive := [1, 2], zero := [0, 0], opposite := [0, 0]).(shape),
                           [pick([1, 2]), pick([1, 2, 3])]);
  weights := List(degrees, n -> vector([[1, 1, 2], [-1, 0, 1, 1]][SignInt(n) + 1]));
  relations := [];
  if shape = "opposite" then
    weights[2] := -pick([1, 2]) * weights[1];
    relations := [[[1, 1, 2, 1], 1]];
  fi;
  polynomial := function()
    local e, grade;
    repeat
      e := List(degrees, n -> pick([[0, 0, 1, 1, 2], [0, 0, 1]][n mod 2 + 1]));
    until Sum(e) > 0 and e * degrees <= 4 and (shape <> "opposite" or e[1] * e[2] = 0);
    grade := rec(degree := e * degrees, weight := W.Of(weights, e));
    grade.terms := Concatenation(List(
      Filtered(W.Exponents(degrees, weights, grade.degree, grade.weight),
               e -> Sum(e) > 0 and Maximum(e) <= 2),
      e -> [W.Monomial(e), pick([-2, -1, 1, 1, 2, 3, 4])]));
    return grade;
  end;
  Append(relations, List([1 .. pick([0, 1, 1, 2])], i -> polynomial().terms));
  cycles := List([1 .. 2], i -> polynomial());
  sign := 3 - 2 * Position(["homological", "cohomological"], grading);
  killed := Filtered(cycles, z -> z.degree + sign > 0);
  divided := Filtered([1 .. Length(killed)], i -> IsOddInt(killed[i].degree) and pick([true, false]));
  weights := pick([-1, 1]) * Concatenation(weights, List(killed, z -> z.weight));
  if rank = 1 then
    weights := Flat(weights);
  fi;
  return CDGA(Concatenation(degrees, List(killed, z -> z.degree + sign)),
              Concatenation(0 * degrees, List(killed, z -> z.terms)),
              rec(grading := grading, weights := weights, relations := relations,
                  dividedPowers := 4 + divided));
end;

# The group of such an algebra over Z, read modulo m, as a quotient of two lattices.
CDGATest.Weights.PlainGroup := function(A, m, n, weight)
  local W, degrees, weights, relations, F, step, monomials, bases, basis, vectors, ideal, size,
    cycles, divisors;
  W := CDGATest.Weights;
  degrees := DegreesOfCDGA(A);
  weights := WeightsOfCDGA(A);
  relations := OptionsOfCDGA(A).relations;
  F := CDGATest.WithOptions(A, rec(relations := Intersection(relations, [[[1, 1, 2, 1], 1]])));
  step := CDGATest.Step(A);
  monomials := {k, w} -> Filtered(List(W.Exponents(degrees, weights, k, w),
    e -> ElementOfCDGA(F, [W.Monomial(e), 1])), x -> not IsZero(x));
  bases := List(n + [-1 .. 1], k -> monomials(k, weight));
  basis := k -> bases[k - n + 2];
  vectors := {elements, k} -> List(elements, x -> Concatenation(Coefficients(basis(k), x), [0]));
  ideal := function(k)
    local rows, relation, e, pair;
    rows := vectors(List(basis(k), x -> m * x), k);
    for relation in relations do
      e := List(degrees, n -> 0);
      for pair in CDGA_Pairs(relation[1]) do
        e[pair[1]] := pair[2];
      od;
      Append(rows, vectors(List(monomials(k - e * degrees, weight - W.Of(weights, e)),
                                x -> x * ElementOfCDGA(F, relation)), k));
    od;
    return rows;
  end;
  size := Length(basis(n));
  if size = 0 then
    return [];
  fi;
  cycles := NullspaceIntMat(Concatenation(vectors(List(basis(n), Differential), n + step),
                                          ideal(n + step)));
  cycles := BaseIntMat(List(cycles, x -> Concatenation(x{[1 .. size]}, [0])));
  if IsEmpty(cycles) then
    return [];
  fi;
  divisors := Filtered(DiagonalOfMat(SmithNormalFormIntegerMat(List(
    Concatenation(vectors(List(basis(n - step), Differential), n), ideal(n)),
    x -> SolutionMat(cycles, x)))), x -> x <> 0);
  return Concatenation(Filtered(divisors, x -> x > 1),
                       ListWithIdenticalEntries(Length(cycles) - Length(divisors), 0));
end;
