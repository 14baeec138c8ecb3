# Quotients beside Macaulay2, which gets the same relations. Each run starts from a new algebra, and
# so from no Groebner basis.
Families := T.Cases("families");
HasMacaulay := Filename(DirectoriesSystemPrograms(), "M2") <> fail;
Joined := {items, separator} -> JoinStringsWithSeparator(List(items, String), separator);

# Macaulay2's median time for `timed`, and then the words of `answer`. There the generators have
# degree 1, and I is a new ideal in each run.
Macaulay := function(A, field, prepare, timed, answer)
  local relations, free;
  free := T.WithOptions(A, rec(relations := []));
  relations := List(OptionsOfCDGA(A).relations, x -> String(ElementOfCDGA(free, x)));
  return Peer("M2 --script /dev/stdin", StringFormatted("""
    R = {}[{}, SkewCommutative => {}];
    durations = for trial to 4 list (
      use R; I = ideal({}); {};
      first elapsedTiming({}));
    print(toString((sort durations)#2) | " " | demark(" ", apply({}, toString)))
    """, field, Joined(NamesOfCDGA(A), ","), IsOddInt(DegreesOfCDGA(A)[1]), Joined(relations, ","),
    prepare, timed, answer));
end;

# The target is the most that our time may be, as a multiple of Macaulay2's.
Beside := function(name, seconds, expected, target, peer)
  local words;
  if not HasMacaulay then
    Row(name, Duration(seconds), "not installed", "", "");
    return;
  fi;
  words := peer();
  Check(words{[2 .. Length(words)]} = List(expected, String), Concatenation(name, " in Macaulay2"));
  Row(name, Duration(seconds), Duration(Float(words[1])), Rounded(seconds / Float(words[1])),
      Verdict(String(target), seconds <= target * Float(words[1])));
end;

Dimensions := function(name, A, dimensions, field, timed, target)
  local degrees, groups, seconds;
  Add(dimensions, 0);
  degrees := DegreesOfCDGA(A)[1] * [0 .. Length(dimensions) - 1];
  groups := dimensions;
  if not IsField(GroundRingOfCDGA(A)) then
    groups := List(dimensions, n -> Filtered([[0, n]], pair -> n > 0));
  fi;
  seconds := TimeChecked(name, {} -> Homology(T.WithOptions(A, rec()), degrees : collected),
                         groups);
  Beside(name, seconds, dimensions, target, {} -> Macaulay(A, field, "null", timed, StringFormatted(
    "(J = R / ideal leadTerm G; for n to {} list numColumns basis(n, J))", Length(dimensions) - 1)));
end;

Row("dimensions", "CDGA", "Macaulay2", "ratio");
Dimensions("quadrics(10, 10) over GF(32003)", Families.quadrics(10, 10, GF(32003)),
           List([0 .. 10], i -> Binomial(10, i)), "ZZ/32003",
           "G = groebnerBasis(I, Strategy => \"F4\")", 3);
Dimensions("quadrics(7, 7) over Q", Families.quadrics(7, 7, Rationals),
           List([0 .. 7], i -> Binomial(7, i)), "QQ", "G = gens gb I", 3);
Dimensions("braid(8) over Z", Families.braid(8, Integers),
           List([0 .. 7], i -> Stirling1(8, 8 - i)), "ZZ/32003",
           "G = gens gb I; S = R / I; for n to 8 do basis(n, S)", 1);
Dimensions("squares(16) over Q", Families.squares(16, Rationals),
           List([0 .. 16], i -> Binomial(16, i)), "QQ",
           "G = gens gb I; S = R / I; for n to 17 do basis(n, S)", 1);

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
  Beside(name, run.seconds, ratios, 3, {} -> Macaulay(A, "QQ",
    StringFormatted("S = R / I; c = toList({})", Joined(cubics, ",")),
    "P = flatten for i to 39 list for j from 40 to 64 list c#i * c#j",
    "apply(P, p -> leadCoefficient p / leadCoefficient P#0)"));
end;
Products("1000 products in quadrics(6, 6) over Q", Families.quadrics(6, 6, Rationals));
Print("Done\n");
