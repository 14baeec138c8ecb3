# What the test files share. Everything is in one record, so that no name leaks.
BindGlobal("CDGATest", rec());

CDGATest.File := name -> Filename(DirectoriesPackageLibrary("cdga", "tst"), name);

CDGATest.Cases := name -> ReadAsFunction(CDGATest.File(Concatenation("cases/", name, ".g")))();

CDGATest.Algebra := function(case, ring...)
  local options;
  options := ShallowCopy(case.options);
  if not IsEmpty(ring) then
    options.ring := ring[1];
  fi;
  return CDGA(case.degrees, case.differentials, options);
end;

CDGATest.Rings := [Integers, Rationals, GF(2), GF(3), Integers mod 4, Integers mod 12,
                   Integers mod (2 ^ 61 - 1), Integers mod 2 ^ 70];

# The terms of an encoding as a set, with the coefficients taken into the ring.
CDGATest.Terms := {encoding, ring} -> Filtered(
  Set([1, 3 .. Length(encoding) - 1], i -> [encoding[i], encoding[i + 1] * One(ring)]),
  term -> not IsZero(term[2]));

# Prints each input for which the property fails, and returns the number of inputs that passed.
CDGATest.Check := function(inputs, property)
  return Number(inputs, function(input)
    if property(input) then
      return true;
    fi;
    Print("fails for ", input, "\n");
    return false;
  end);
end;

CDGATest.Step := A -> 2 * Position(["homological", "cohomological"], OptionsOfCDGA(A).grading) - 3;

CDGATest.WithOptions := function(A, changes)
  local options, name;
  options := ShallowCopy(OptionsOfCDGA(A));
  for name in RecNames(changes) do
    options.(name) := changes.(name);
  od;
  return CDGA(EncodingOfCDGA(A), options);
end;

# The dense matrix of the differential from degree n, for an algebra without relations over Z.
CDGATest.Matrix := function(A, n)
  local targets;
  targets := List(MonomialsOfCDGA(A, n + CDGATest.Step(A)), x -> ExtRepOfObj(x)[1]);
  return List(MonomialsOfCDGA(A, n), function(x)
    local row, term;
    row := List(targets, m -> 0);
    for term in CDGATest.Terms(ExtRepOfObj(Differential(x)), Integers) do
      row[Position(targets, term[1])] := term[2];
    od;
    return row;
  end);
end;

# The group in degree n, in the algebra's own grading, by GAP's Smith form.
CDGATest.SmithHomology := function(A, n)
  local divisors, outgoing, incoming;
  divisors := function(matrix)
    if IsEmpty(matrix) or IsEmpty(matrix[1]) then
      return [];
    fi;
    return Filtered(DiagonalOfMat(SmithNormalFormIntegerMat(matrix)), x -> x <> 0);
  end;
  outgoing := divisors(CDGATest.Matrix(A, n));
  incoming := divisors(CDGATest.Matrix(A, n - CDGATest.Step(A)));
  return Concatenation(Filtered(incoming, x -> x > 1), ListWithIdenticalEntries(
    Length(MonomialsOfCDGA(A, n)) - Length(outgoing) - Length(incoming), 0));
end;

# The group in degree n of an algebra over Z or Z/m, which may have relations, in its own grading.
# It is a quotient of two lattices, in coordinates on the monomials of the free algebra.
CDGATest.LatticeHomology := function(A, n, cover...)
  local F, m, step, vectors, ideal, size, cycles, basis, boundaries, divisors;
  # Differentials in normal form may not square to zero without the relations.
  F := CDGATest.WithOptions(Concatenation(cover, [A])[1], rec(relations := []));
  m := Characteristic(A);
  step := CDGATest.Step(A);
  vectors := {elements, k} -> List(elements, x -> List(Coefficients(MonomialsOfCDGA(F, k), x), Int));
  ideal := function(k)
    local rows, relation;
    rows := List(IdentityMat(Length(MonomialsOfCDGA(F, k))), row -> m * row);
    for relation in List(OptionsOfCDGA(A).relations, x -> ElementOfCDGA(F, x)) do
      Append(rows, vectors(List(MonomialsOfCDGA(F, k - Degree(relation)), x -> x * relation), k));
    od;
    return rows;
  end;
  size := Length(MonomialsOfCDGA(F, n));
  if size = 0 then
    return [];
  fi;
  cycles := Concatenation(vectors(List(MonomialsOfCDGA(F, n), Differential), n + step),
                          ideal(n + step));
  cycles := List(NullspaceIntMat(List(cycles, row -> Concatenation(row, [0]))), x -> x{[1 .. size]});
  basis := BaseIntMat(cycles);
  if IsEmpty(basis) then
    return [];
  fi;
  boundaries := Concatenation(vectors(List(MonomialsOfCDGA(F, n - step), Differential), n), ideal(n));
  divisors := Filtered(DiagonalOfMat(SmithNormalFormIntegerMat(
    List(boundaries, x -> SolutionMat(basis, x)))), x -> x <> 0);
  return Concatenation(Filtered(divisors, x -> x > 1),
                       ListWithIdenticalEntries(Length(basis) - Length(divisors), 0));
end;

# The orders of the generators in degree n, with the characteristic for those over a field.
CDGATest.Orders := function(A, n)
  local group;
  group := CDGATest.OwnHomology(A, n);
  if IsInt(group) then
    return ListWithIdenticalEntries(group, Characteristic(A));
  fi;
  return group;
end;

# Whether a random combination of the generators and a boundary has that class, and bounds exactly
# if that is zero.
CDGATest.ClassesAreRight := function(source, A, n)
  local cycles, orders, factors, boundary, z;
  cycles := HomologyGenerators(A, n);
  orders := CDGATest.Orders(A, n);
  factors := List(orders,
    order -> Random(source, 0, 1000) mod Maximum(order, 1000 * (1 - SignInt(order))));
  boundary := Sum(ListN(orders, cycles, \*),
                  Differential(CDGATest.RandomElement(source, A, n - CDGATest.Step(A))));
  z := Sum(ListN(factors, cycles, \*), boundary);
  return HomologyClass(z, n) = factors and Differential(BoundingChain(boundary)) = boundary
    and (BoundingChain(z) = fail) = ForAny(factors, x -> x <> 0);
end;

CDGATest.OwnHomology := function(A, d)
  if OptionsOfCDGA(A).grading = "homological" then
    return Homology(A, d);
  fi;
  return Cohomology(A, d);
end;

CDGATest.RandomCombination := {source, A, elements} ->
  Sum(elements, x -> Random(source, [-3, -2, -1, 0, 1, 2, 3]) * x, Zero(A));

CDGATest.RandomElement := {source, A, n} ->
  CDGATest.RandomCombination(source, A, MonomialsOfCDGA(A, n));

# Each generator kills a random cycle. At least one differential has a linear term, and the
# generators come in random order.
CDGATest.RandomAlgebra := function(source, grading)
  local options, step, A, degrees, strings, n, matrix, cycles, order;
  options := rec(grading := grading);
  repeat
    A := CDGA([], [], options);
    step := CDGATest.Step(A);
    degrees := [];
    strings := [];
    for n in [Random(source, [1, 1, 3]) + 1 + step, 2, Random(source, 2, 3), Random(source, 2, 4),
              Random(source, 3, 6), Random(source, 4, 8)] do
      cycles := Filtered(MonomialsOfCDGA(A, n + step), x -> x <> 1);
      matrix := CDGATest.Matrix(A, n + step);
      if not IsEmpty(matrix) and not IsZero(Concatenation([0], Flat(matrix))) then
        cycles := List(LLLReducedBasis(matrix, "linearcomb").relations,
                       v -> Sum(ListN(v, cycles, \*)));
      fi;
      Add(strings, String(CDGATest.RandomCombination(source, A, cycles)));
      Add(degrees, n);
      A := CDGA(degrees, strings, options);
    od;
  until ForAny(EncodingOfCDGA(A)[2], x -> not IsEmpty(x) and Length(x[1]) = 2 and x[1][2] = 1);
  order := [1 .. Length(degrees)];
  SortParallel(List(order, i -> Random(source, 1, 1000)), order);
  options.names := NamesOfCDGA(A){order};
  return CDGA(degrees{order}, strings{order}, options);
end;

CDGATest.RandomAlgebras := function(seed, count, gradings...)
  local source;
  source := RandomSource(IsMersenneTwister, seed);
  if IsEmpty(gradings) then
    gradings := ["homological", "cohomological"];
  fi;
  return List([1 .. count],
              i -> CDGATest.RandomAlgebra(source, gradings[i mod Length(gradings) + 1]));
end;

# Sorted prime powers and zeros, from any list of orders.
CDGATest.Primary := orders -> SortedList(Concatenation(Filtered(orders, x -> x = 0),
  Concatenation(List(Filtered(orders, x -> x > 1),
                     x -> List(Collected(Factors(x)), p -> p[1] ^ p[2])))));

# Kunneth's formula in degree n, from lists of groups that start in degree 0.
CDGATest.Kunneth := {G, H, n} -> CDGATest.Primary(Concatenation(
  Concatenation(List([0 .. n], i -> ListX(G[i + 1], H[n - i + 1], Gcd))),
  Concatenation(List([0 .. n - 1], i -> ListX(G[i + 1], H[n - i], {a, b} -> a * b <> 0, Gcd)))));

# Runs a .tst file, wide enough that no message is broken across lines.
CDGATest.Run := file -> Test(file, rec(width := 400, compareFunction := "uptowhitespace"));

# One of the manual's chapters, by its examples.
CDGATest.RunExamples := function(examples)
  return Test(InputTextString(Concatenation(List(examples, example -> example[1]))),
              rec(compareFunction := "uptowhitespace"));
end;

# The result of a call, or else what its error prints.
CDGATest.Outcome := function(action, arguments)
  local redirect, saved, message, stream, outcome;
  redirect := function(output)
    MakeReadWriteGlobal("ERROR_OUTPUT");
    ERROR_OUTPUT := output;
    MakeReadOnlyGlobal("ERROR_OUTPUT");
  end;
  saved := [BreakOnError, ERROR_OUTPUT];
  message := "";
  stream := OutputTextString(message, true);
  SetPrintFormattingStatus(stream, false);
  redirect(stream);
  BreakOnError := false;
  outcome := CALL_WITH_CATCH(action, arguments);
  BreakOnError := saved[1];
  while not IsEmpty(OptionsStack) do
    PopOptions();
  od;
  redirect(saved[2]);
  if outcome[1] then
    return outcome[2];
  fi;
  return message;
end;

# Whether collected groups have the ranks and the primes that are known for nil(n), and its duality.
CDGATest.FitsNil := function(n, groups)
  local t, torsion;
  t := Indeterminate(Rationals);
  torsion := List(groups, group -> Filtered(group, pair -> pair[1] > 0));
  return List(groups, group -> Sum(Filtered(group, pair -> pair[1] = 0), pair -> pair[2]))
      = CoefficientsOfUnivariatePolynomial(Product([1 .. n], k -> (t ^ k - 1) / (t - 1)))
    and Set(Concatenation(torsion), pair -> SmallestRootInt(pair[1]))
      = Filtered([2 .. n - 2], IsPrimeInt)
    and IsEmpty(torsion[1]) and Reversed(torsion){[1 .. Length(groups) - 1]}
      = torsion{[2 .. Length(groups)]};
end;
