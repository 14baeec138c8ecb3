# The complex of c [a_1|..|a_n] for two maps f, g: A -> C over Z, where A and C have bases of
# monomials. For two identities it is the Hochschild complex. It shares nothing with the models but
# the arithmetic of elements. A cell is a list of the encodings of c, a_1, .., a_n.

CDGATest.Monomials := {A, n} -> List(MonomialsOfCDGA(A, n), x -> ExtRepOfObj(x)[1]);

CDGATest.Cells := function(A, C, n)
  local step, words;
  step := CDGATest.Step(A);
  words := MemoizePosIntFunction(function(k)
    if k = 1 then
      return [[]];
    fi;
    return Concatenation(List([1 .. k - 1], i -> ListX(
      Difference(CDGATest.Monomials(A, i + step), [[]]), words(k - i),
      {a, rest} -> Concatenation([a], rest))));
  end);
  return Set(Concatenation(List([0 .. n], i -> ListX(CDGATest.Monomials(C, i), words(n - i + 1),
                                                     {c, word} -> Concatenation([c], word)))));
end;

# The coordinates of the boundary of a cell in a set of cells.
CDGATest.Boundary := function(f, g, cell, targets)
  local row, c, a, n, e, put, i;
  row := 0 * [1 .. Length(targets)];
  n := Length(cell) - 1;
  c := CDGA_Chain(Range(f), [cell[1], 1]);
  a := List(cell{[2 .. n + 1]}, m -> CDGA_Chain(Source(f), [m, 1]));
  e := List([0 .. n], i -> Degree(c) + Sum(a{[1 .. i]}, Degree) + i);
  put := function(sign, before, x, after)
    local term, k;
    for term in CDGA_Pairs(ExtRepOfObj(x)) do
      # The complex is normalized.
      if not IsEmpty(before) and IsEmpty(term[1]) then
        continue;
      fi;
      k := Position(targets, Concatenation(cell{before}, [term[1]], cell{after}));
      row[k] := row[k] + (-1) ^ sign * term[2];
    od;
  end;
  put(0, [], Differential(c), [2 .. n + 1]);
  for i in [1 .. n] do
    put(e[i], [1 .. i], Differential(a[i]), [i + 2 .. n + 1]);
    if i < n then
      put(e[i + 1] + 1, [1 .. i], a[i] * a[i + 1], [i + 3 .. n + 1]);
    fi;
  od;
  if n > 0 then
    put(e[2], [], c * a[1] ^ g, [3 .. n + 1]);
    put(e[1] + Degree(a[n]) + (e[n] - e[1]) * (Degree(a[n]) + 1), [], c * a[n] ^ f, [2 .. n]);
  fi;
  return row;
end;

# In the degrees 0 to top and the algebras' own grading, each as by CDGATest.Primary.
CDGATest.GroupsOfComplex := function(f, g, top)
  local step, cells, divisors;
  step := CDGATest.Step(Source(f));
  cells := List([0 .. top + 1], n -> CDGATest.Cells(Source(f), Range(f), n));
  # Entry n + 2 is of the matrix between the degrees n and n + 1.
  divisors := Concatenation([[]], List([1 .. top + 1], function(k)
    local from, to;
    from := cells[k + (1 - step) / 2];
    to := cells[k + (1 + step) / 2];
    if IsEmpty(from) or IsEmpty(to) then
      return [];
    fi;
    return Filtered(DiagonalOfMat(SmithNormalFormIntegerMat(
      List(from, cell -> CDGATest.Boundary(f, g, cell, to)))), x -> x <> 0);
  end));
  return List([1 .. top + 1], k -> CDGATest.Primary(Concatenation(divisors[k + (1 - step) / 2],
    ListWithIdenticalEntries(Length(cells[k]) - Sum(divisors{[k, k + 1]}, Length), 0))));
end;

# The Hochschild model with d(s x) = -s(d x), which is right over Q.
CDGATest.TextbookModel := function(A)
  local k, degrees, options, graded, x, s;
  k := Length(DegreesOfCDGA(A));
  degrees := Concatenation(DegreesOfCDGA(A), DegreesOfCDGA(A) - CDGATest.Step(A));
  options := rec(ring := GroundRingOfCDGA(A), grading := OptionsOfCDGA(A).grading);
  graded := CDGA(degrees, 0 * degrees, options);
  x := GeneratorsOfCDGA(graded);
  s := function(m)
    if IsEmpty(m) then
      return Zero(graded);
    fi;
    return m[2] * x[k + m[1]] * x[m[1]] ^ (m[2] - 1)
      * ElementOfCDGA(graded, [m{[3 .. Length(m)]}, 1])
      + (-1) ^ degrees[m[1]] * x[m[1]] ^ m[2] * s(m{[3 .. Length(m)]});
  end;
  return CDGA(degrees, Concatenation(EncodingOfCDGA(A)[2], List(EncodingOfCDGA(A)[2],
    d -> Sum(CDGA_Pairs(d), term -> -term[2] * s(term[1]), Zero(graded)))), options);
end;
