# Random presentations with constant terms, or without weights.

# A few terms of at most that degree, of which the first is not constant.
CDGATest.RandomPolynomial := function(source, P, degree)
  local x, term, f;
  x := IndeterminatesOfPolynomialRing(P);
  term := n -> Random(source, [-2, -1, 1, 1, 3]) * Product([1 .. n], k -> Random(source, x), One(P));
  repeat
    f := term(degree) + Sum([1 .. Random(source, 1, 2)], k -> term(Random(source, 0, degree)));
  until not IsZero(f);
  return f;
end;

# On generators of positive degree, with constants as differentials and perhaps as a relation.
# The algebra comes with its free cover.
CDGATest.RandomAlgebraWithConstants := function(source, ring)
  local number, a, b, options, free;
  number := {} -> Random(source, [0, 1, 2, 3, 4, 6, 12, 18]);
  a := number();
  b := number();
  options := rec(ring := ring);
  if Random(source, 1, 3) = 1 then
    options.dividedPowers := [4];
  fi;
  free := CDGA([1, 1, 2, 2, 1], [a, b, 0, [[1, 1], b, [2, 1], -a], 0], options);
  return [free / Filtered([2 * number(), "x3^2", "2 x3 x5"], x -> Random(source, [true, false])),
          free];
end;

# A ring that is free of rank 3 or 4: mostly the fibre product of two rings over the ground ring.
# Unless it is to be augmented, its origin is then moved.
CDGATest.RandomFiniteRing := function(source, ring, isAugmented)
  local c, x, y, relations;
  c := {} -> String(Random(source, -2, 2));
  x := "(x)";
  y := "(y)";
  if not isAugmented then
    x := Concatenation("(x + ", c(), " y + ", c(), ")");
    y := "(y + 1)";
  fi;
  relations := [Concatenation(x, "^2 + ", c(), x), Concatenation(x, y),
                Random(source, [Concatenation(y, "^2 + ", y),
                                Concatenation(y, "^3 + ", c(), y, "^2 + ", c(), y)])];
  if Random(source, 1, 4) = 1 then
    relations := [Concatenation(x, "^2 + ", c(), x, y, " + ", x), Concatenation(y, "^2 + 2 ", x)];
  fi;
  return QuotientRingCDGA("x, y", relations, rec(ring := ring));
end;
