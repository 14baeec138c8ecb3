# Free loop spaces of flag manifolds. Each run starts from a new algebra.
Read("tst/hochschild-complex.g");
Loops := {n, ring, top} -> HochschildHomology(Families.flags(n, ring), [0 .. top] : collected);

# The free model of flags(n), with the last variable eliminated: the complete symmetric polynomials
# of degrees 2 to n in the others generate the ideal.
FreeFlags := {n, ring} -> CDGA(Concatenation(List([2 .. n], i -> 2), 2 * [2 .. n] - 1),
  Concatenation(List([2 .. n], i -> 0), List([2 .. n], k -> Concatenation(
    List(UnorderedTuples([1 .. n - 1], k), tuple -> [Flat(Collected(tuple)), 1])))),
  rec(grading := "cohomological", ring := ring));

Row("free loops through degree 20", "CDGA", "peer", "ratio", "");
textbook := T.TextbookModel(FreeFlags(3, Rationals));
betti := Cohomology(textbook, [0 .. 20]);
seconds := TimeChecked("flags(3)", {} -> Loops(3, Rationals, 20), betti);
Beside("sage", "flags(3) over Q, against Sage on the textbook model", seconds, betti,
       {} -> Sage(textbook, "[A.cohomology(n).dimension() for n in range(21)]", "R"), Against, 1000);

peer := Timed({} -> Cohomology(HochschildModel(FreeFlags(5, Integers)), [0 .. 20] : collected));
Against("flags(5) over Z, against the Hochschild model of its free model",
        TimeChecked("flags(5)", {} -> Loops(5, Integers, 20), peer.result), peer.seconds, 5);

# The highest degree through which one run stays within the time, trying ever higher ones. The
# ranks are checked against those over Q, and the torsion against the run before.
Reach := function(n, seconds)
  local best, top, start, groups, time;
  best := rec(top := 0, time := 0., groups := []);
  top := 12;
  repeat
    start := NanosecondsSinceEpoch();
    groups := Loops(n, Integers, top);
    time := Float(NanosecondsSinceEpoch() - start) / 10 ^ 9;
    Check(groups{[1 .. Length(best.groups)]} = best.groups, "the lower degrees");
    if time <= seconds then
      best := rec(top := top, time := time, groups := groups);
    fi;
    top := top + Maximum(1, Int(top * Minimum(0.5, Log(seconds / time) / (2. * n))));
  until time > seconds / 2;
  Check(List(best.groups, group -> Sum(Filtered(group, pair -> pair[1] = 0), pair -> pair[2]))
        = Loops(n, Rationals, best.top), "the ranks");
  Row(StringFormatted("flags({})", n), best.top, Duration(best.time));
end;

# Set CDGA_BENCH_SECONDS=60 for the degrees that a minute reaches.
seconds := 5.;
if IsBound(GAPInfo.SystemEnvironment.CDGA_BENCH_SECONDS) then
  seconds := Float(GAPInfo.SystemEnvironment.CDGA_BENCH_SECONDS);
fi;
Row(Concatenation("over Z within ", Duration(seconds)), "degree", "time");
Perform([4, 5, 6], function(n) Reach(n, seconds); end);
Print("Done\n");
