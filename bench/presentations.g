# Quotients beside Macaulay2, which gets the same relations. Each run starts from a new algebra, and
# so from no Groebner basis.

# The median time for `timed`, with a new ideal I in each run.
MacaulayMedian := {A, field, prepare, timed, answer} -> Macaulay(A, field, StringFormatted("""
  durations = for trial to 4 list (I = newIdeal(); {}; first elapsedTiming({}));
  report((sort durations)#2, {})
  """, prepare, timed, answer), 3600);

Dimensions := function(name, A, dimensions, field, timed, target)
  local degrees, groups, seconds;
  Add(dimensions, 0);
  degrees := DegreesOfCDGA(A)[1] * [0 .. Length(dimensions) - 1];
  groups := dimensions;
  if not IsField(GroundRingOfCDGA(A)) then
    groups := List(dimensions, n -> Filtered([[0, n]], pair -> n > 0));
  fi;
  seconds := TimeChecked(name, {} -> Homology(Fresh(A), degrees : collected), groups);
  Beside("M2", name, seconds, dimensions, {} -> MacaulayMedian(A, field, "null", timed, StringFormatted(
    "(J = S / ideal leadTerm G; for n to {} list numColumns basis(n, J))", Length(dimensions) - 1)),
    AtMost, target);
end;

Row("dimensions", "CDGA", "Macaulay2", "ratio");
Dimensions("quadrics(10, 10) over GF(32003)", Families.quadrics(10, 10, GF(32003)),
           List([0 .. 10], i -> Binomial(10, i)), "ZZ/32003",
           "G = groebnerBasis(I, Strategy => \"F4\")", 3);
Dimensions("quadrics(7, 7) over Q", Families.quadrics(7, 7, Rationals),
           List([0 .. 7], i -> Binomial(7, i)), "QQ", "G = gens gb I", 3);
Dimensions("braid(8) over Z", Families.braid(8, Integers),
           List([0 .. 7], i -> Stirling1(8, 8 - i)), "ZZ/32003",
           "G = gens gb I; R = S / I; for n to 8 do basis(n, R)", 1);
Dimensions("squares(16) over Q", Families.squares(16, Rationals),
           List([0 .. 16], i -> Binomial(16, i)), "QQ",
           "G = gens gb I; R = S / I; for n to 17 do basis(n, R)", 1);

# All products of 40 and 25 random cubics. They lie in the top degree, which has dimension 1, so
# their ratios do not depend on the order of monomials.
Products := function(name, A)
  local source, free, cubics, run, top, ratios;
  source := RandomSource(IsMersenneTwister, 2);
  free := T.WithOptions(A, rec(relations := []));
  cubics := List([1 .. 65], i -> String(Sum(UnorderedTuples(GeneratorsOfCDGA(free), 3),
                                            x -> Random(source, -3, 3) * Product(x))));
  top := List(cubics, x -> ElementOfCDGA(A, x));
  run := Timed({} -> ListX(top{[1 .. 40]}, top{[41 .. 65]}, \*));
  ratios := List(run.result, x -> ExtRepOfObj(x)[2] / ExtRepOfObj(run.result[1])[2]);
  Beside("M2", name, run.seconds, ratios, {} -> MacaulayMedian(A, "QQ",
    StringFormatted("R = S / I; c = toList({})", Joined(cubics, ",")),
    "P = flatten for i to 39 list for j from 40 to 64 list c#i * c#j",
    "apply(P, p -> leadCoefficient p / leadCoefficient P#0)"), AtMost, 3);
end;
Products("1000 products in quadrics(6, 6) over Q", Families.quadrics(6, 6, Rationals));
Print("Done\n");
