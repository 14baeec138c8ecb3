W := HomologicalModel(T.Algebra(Wide));
peer := Pari(W, 24, 3600);
Row(Concatenation("T: PARI, wide, degree 24, ", Shape(Boundary(W, 24))), Duration(peer), "", "");

WideIn := function(n)
  local run;
  run := Timed({} -> Homology(W, n : collected));
  Check(run.result = First(Wide.groups, pair -> pair[1] = n)[2], n);
  return run.seconds;
end;
Against("wide, degree 24", WideIn(24), peer, 2000);
Row("wide, degree 40", Duration(WideIn(40)), "", "");
Row("wide, degree 50", Duration(WideIn(50)), "", "");
Against("wide, degree 70", WideIn(70), peer, 5);
PeakMemory("degree 70", 4);

# In turns, so that a change in the machine's load falls on both alike.
rounds := List([1 .. 5], round -> List([1, 2], function(threads)
  SetUserPreference("CDGA", "Threads", threads);
  return WideIn(70);
end));
times := List(TransposedMat(rounds), list -> SortedList(list)[3]);
Row("degree 70, one and two threads", CDGA_Join(List(times, Duration)),
    Rounded(times[1] / times[2]),
    Verdict("1.6", times[1] >= 1.6 * times[2]));

example := T.Cases("homology")[1];
M := HomologicalModel(T.Algebra(example));
run := Timed({} -> Homology(M, [0 .. 200] : collected));
Check(run.result{[1 .. 21]} = example.groups, example.name);
Against("Example 1 through degree 200", run.seconds, peer, 20);
Print("Done\n");
