# Independent checks of Ext algebras, by GAP's own linear algebra.
local T, check;
T := CDGATest;
check := rec();

# The quotient of the group with these orders by the rows, as [prime power or 0, count] pairs.
check.Quotient := function(orders, rows)
  local divisors;
  if IsEmpty(orders) then
    return [];
  fi;
  divisors := DiagonalOfMat(SmithNormalFormIntegerMat(Concatenation(DiagonalMat(orders), rows)));
  return Collected(T.Primary(divisors));
end;

# Over a field each summand gets the characteristic as its order.
check.Orders := function(E, n)
  if IsInt(ExtGroup(E, n)) then
    return ListWithIdenticalEntries(ExtGroup(E, n), Characteristic(E));
  fi;
  return ExtGroup(E, n);
end;

check.Commutator := {x, y} -> x * y - (-1) ^ (Degree(x) * Degree(y)) * y * x;

check.Integral := row -> row * Lcm(Concatenation([1], List(row, DenominatorRat)));

# In each degree through top, the quotient by these combinations of pairs of basis elements.
check.Modulo := {E, top, combine} -> List([0 .. top], n -> check.Quotient(check.Orders(E, n),
  Concatenation(List([1 .. n - 1], i -> ListX(ExtBasis(E, i), ExtBasis(E, n - i),
                                              {x, y} -> check.Integral(ExtCoordinates(combine(x, y))))))));

check.Invariants := {E, top} -> rec(
  groups := List([0 .. top], n -> check.Quotient(check.Orders(E, n), [])),
  moduloProducts := check.Modulo(E, top, \*), moduloCommutators := check.Modulo(E, top, check.Commutator));

check.Fits := function(E, case)
  local top, found, fewest;
  top := Length(case.groups) - 1;
  found := check.Invariants(E, top);
  fewest := group -> Sum(Filtered(group, pair -> pair[1] = 0), pair -> pair[2])
    + MaximumList(List(Collected(List(Filtered(CDGA_Orders(group), q -> q > 0), SmallestRootInt)),
                       pair -> pair[2]), 0);
  return ForAll(RecNames(found), name -> found.(name) = case.(name))
    and List([1 .. top], n -> Number(GeneratorsOfAlgebra(E), x -> Degree(x) = n))
      = List(case.moduloProducts{[2 .. top + 1]}, fewest);
end;

# The [word, coefficient] pairs of an element of a free algebra. A word lists its generators.
check.Words := relation -> List(CDGA_Pairs(CoefficientsAndMagmaElements(relation)),
                            term -> [LetterRepAssocWord(term[1]), term[2]]);

check.Value := {E, relation} -> Sum(check.Words(relation),
                                term -> term[2] * Product(GeneratorsOfAlgebra(E){term[1]}));

# The group in degree n of the free algebra on the generators of E, modulo the relations.
check.Presented := function(E, relations, n)
  local degrees, words, k, rows, relation, left, u, v, row, term;
  degrees := List(GeneratorsOfAlgebra(E), Degree);
  words := [[[]]];
  for k in [1 .. n] do
    words[k + 1] := Set(Concatenation(List(PositionsProperty(degrees, d -> d <= k),
      g -> List(words[k - degrees[g] + 1], w -> Concatenation([g], w)))));
  od;
  rows := [];
  for relation in List(relations, check.Words) do
    left := n - Sum(degrees{relation[1][1]});
    for k in [0 .. left] do
      for u in words[k + 1] do
        for v in words[left - k + 1] do
          row := List(words[n + 1], w -> 0);
          for term in relation do
            if IsFFE(term[2]) then
              term := [term[1], Int(term[2])];
            fi;
            row[PositionSet(words[n + 1], Concatenation(u, term[1], v))] := term[2];
          od;
          Add(rows, check.Integral(row));
        od;
      od;
    od;
  od;
  return check.Quotient(List(words[n + 1], w -> Characteristic(E)), rows);
end;

# Whether the relations hold, give the right groups through top, and none of them can be left out.
check.RelationsAreRight := function(E, top)
  local relations, known, isRight;
  relations := ExtRelations(E);
  known := group -> Filtered(group, pair -> pair[1] = 0 or LeftActingDomain(E) <> Rationals);
  isRight := {some, n} -> known(check.Presented(E, some, n)) = check.Quotient(check.Orders(E, n), []);
  return ForAll(relations, r -> IsZero(check.Value(E, r))) and ForAll([1 .. top], n -> isRight(relations, n))
    and not ForAny(relations, r -> isRight(Filtered(relations, s -> s <> r), Degree(check.Value(E, r))));
end;

# A quotient of the free algebra with these degrees by a few terms and binomials of length 2 or 3.
check.RandomQuotient := function(source, degrees, options)
  local free, relations, length, n, monomials, some;
  options := CDGA_Changed(options, rec(weights := List(degrees, n -> 1)));
  free := CDGA(degrees, List(degrees, n -> 0), options);
  relations := [];
  for length in List([1 .. Random(source, 2, 4)], i -> Random(source, [2, 2, 3])) do
    n := Sum([1 .. length], i -> Random(source, degrees));
    monomials := MonomialsOfCDGA(free, n, rec(weight := length));
    if not IsEmpty(monomials) then
      some := List([1, 2], i -> Random(source, monomials));
      Add(relations, String(Maximum(some) + Random(source, -1, 1) * Minimum(some)));
    fi;
  od;
  options.relations := Filtered(relations, text -> text <> "0");
  return CDGA(degrees, List(degrees, n -> 0), options);
end;

# The degrees and weights of the generators and of the relations, up to that weight.
check.Shape := function(E, bound)
  local grades, ofWord;
  grades := TransposedMat([DegreesOfCDGA(E), WeightsOfCDGA(E)]);
  ofWord := r -> Sum(grades{check.Words(r)[1][1]});
  return List([grades, List(ExtRelations(E), ofWord)],
              some -> SortedList(Filtered(some, grade -> grade[2] <= bound)));
end;

check.RandomElement := {source, E, n} -> T.RandomCombination(source, E, ExtBasis(E, n));

check.IsAssociative := {source, E, top} -> ForAll([1 .. 12], function(trial)
  local i, j, x, y, z;
  i := Random(source, 0, top);
  j := Random(source, 0, top - i);
  x := check.RandomElement(source, E, i);
  y := check.RandomElement(source, E, j);
  z := check.RandomElement(source, E, top - i - j);
  return (x * y) * z = x * (y * z);
end);

# Jacobi's identity on the basis elements of degrees i, j and k, from the matrices of the bracket.
check.HasJacobi := function(A, i, j, k)
  local matrices, bracket, basis;
  matrices := List([1 .. i + j + k], p -> List([1 .. i + j + k - p], q -> HomotopyBracketMatrix(A, p, q)));
  bracket := {p, q, x, y} -> ListX(x, y, \*) * matrices[p][q];
  basis := p -> IdentityMat(RootInt(Length(HomotopyBracketMatrix(A, p, p))), LeftActingDomain(A));
  return not IsZero(matrices[i][j + k]) and ForAll(Cartesian(basis(i), basis(j), basis(k)), t ->
    bracket(i, j + k, t[1], bracket(j, k, t[2], t[3]))
      = bracket(i + j, k, bracket(i, j, t[1], t[2]), t[3])
        + (-1) ^ (i * j) * bracket(j, i + k, t[2], bracket(i, k, t[1], t[3])));
end;

# The terms of Stasheff's identity for these cycles, which have the given degrees.
check.StasheffTerms := function(cycles, degrees)
  local n;
  n := Length(cycles);
  return Concatenation(List([2 .. n - 1], s -> List([0 .. n - s], r ->
    (-1) ^ (r + s * (n - r - s) + s * Sum(degrees{[1 .. r]})) * HigherProduct(Concatenation(
      cycles{[1 .. r]}, [HigherProduct(cycles{[r + 1 .. r + s]})], cycles{[r + s + 1 .. n]})))));
end;

return check;
