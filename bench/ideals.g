# Betti tables of ordinary ideals beside Macaulay2: that over the polynomial ring, and that of the
# residue field through degree 4. All times are of the processor. Macaulay2's is the lesser of res
# and minimalBetti, counts as at least 20 ms, and is cut off after a second.

Floor20 := seconds -> Maximum(seconds, 0.02);

# The median seconds of three runs, or of one that is long, and the result.
CpuTimed := function(make, action)
  local times, walls, R, start, result, middle;
  times := [];
  walls := [];
  repeat
    R := make();
    start := [Runtime(), NanosecondsSinceEpoch()];
    result := action(R);
    Add(walls, Float(NanosecondsSinceEpoch() - start[2]) / 10 ^ 9);
    Add(times, Maximum(Runtime() - start[1], 1) / 1000.);
  until Length(times) = 3 or times[1] > 0.5;
  middle := QuoInt(Length(times) + 1, 2);
  return rec(seconds := SortedList(times)[middle], wall := SortedList(walls)[middle], result := result);
end;

RingOfIdeal := function(ideal)
  local ring;
  ring := Rationals;
  if ideal.characteristic > 0 then
    ring := GF(ideal.characteristic);
  fi;
  return QuotientRingCDGA(List([1 .. Length(ideal.weights)], i -> Concatenation("x", String(i))),
                          ideal.relations, rec(ring := ring, weights := ideal.weights));
end;

# Macaulay2 does not survive an interrupted resolution, so it ends there, and starts again.
BatchScript := """
triples = B -> new Array from apply(sort apply(pairs B, (k, n) -> {k#0, k#2, n}), x -> new Array from x);
report = f -> (
  start := cpuTime(); B := try (alarm 1; f()) else null; alarm 0;
  print(toString([round(1000000 * (cpuTime() - start)), if B === null then "fail" else triples B]));
  << flush; if B === null then exit 0);
koszulTable = L -> report(() -> betti res ideal L);
minimalTable = L -> report(() -> minimalBetti ideal L);
residueTable = L -> report(() -> betti res(coker mingens ideal vars(S / ideal L), LengthLimit => 4));
""";

# Gives each job the component `peer`, whose result is fail if it was cut off.
RunBatch := function(jobs)
  local line, output, answer;
  line := job -> StringFormatted("S = {}[{}, Degrees => toList {}]; {}Table(toList [{}]);\n",
    ["QQ", StringFormatted("ZZ/{}", job.ideal.characteristic)][1 + SignInt(job.ideal.characteristic)],
    Joined(List([1 .. Length(job.ideal.weights)], i -> StringFormatted("symbol x{}", i)), ","),
    String(PlainListCopy(job.ideal.weights)), job.table, Joined(job.ideal.relations, ","));
  jobs := ShallowCopy(jobs);
  while not IsEmpty(jobs) do
    output := "";
    Process(DirectoryCurrent(), Filename(DirectoriesSystemPrograms(), "sh"),
            InputTextString(Concatenation(BatchScript, Concatenation(List(jobs, line)))),
            OutputTextString(output, true),
            ["-c", "timeout 200 M2 --script /dev/stdin 2>/dev/null"]);
    output := Filtered(SplitString(output, "", "\n"), text -> text[1] = '[');
    Check(not IsEmpty(output), "Macaulay2 failed");
    for answer in List(output, EvalString) do
      Remove(jobs, 1).peer := rec(seconds := answer[1] / 10. ^ 6, result := answer[2]);
    od;
  od;
end;

RunMacaulay := function(jobs)
  local slow, again, k;
  RunBatch(jobs);
  slow := Filtered(jobs, job -> job.table = "koszul" and job.ideal.characteristic > 0
                                and job.peer.seconds > Floor20(0.));
  again := List(slow, job -> rec(ideal := job.ideal, table := "minimal"));
  RunBatch(again);
  for k in [1 .. Length(slow)] do
    if again[k].peer.result <> fail and again[k].peer.seconds < slow[k].peer.seconds then
      slow[k].peer := again[k].peer;
    fi;
  od;
end;

# Both tables give the Hilbert series, that of the residue field through the weights that it has whole.
AgreeInSeries := function(weights, koszul, residue)
  local t, euler, excess;
  t := Indeterminate(Rationals, 1);
  euler := table -> Sum(table, x -> (-1) ^ x[1] * x[3] * t ^ x[2]);
  excess := euler(koszul) * euler(residue) - Product(weights, w -> 1 - t ^ w);
  return IsZero(excess mod t ^ (5 * Minimum(weights)));
end;

JobsFor := function(ideal)
  local koszul, residue;
  koszul := CpuTimed({} -> RingOfIdeal(ideal), KoszulBettiTable);
  residue := CpuTimed({} -> RingOfIdeal(ideal), R -> ResidueBettiTable(R, 4));
  Check(AgreeInSeries(ideal.weights, koszul.result, residue.result), ideal.name);
  Check(not IsBound(ideal.koszul) or koszul.result = ideal.koszul, ideal.name);
  return [rec(ideal := ideal, table := "koszul", own := koszul),
          rec(ideal := ideal, table := "residue", own := residue)];
end;

# Where the peer has not run, or was cut off, this is an upper bound.
RatioOf := function(job)
  if not IsBound(job.peer) then
    return job.own.seconds / Floor20(0.);
  fi;
  Check(job.peer.result in [fail, job.own.result], Concatenation(job.ideal.name, " in Macaulay2"));
  return job.own.seconds / Floor20(job.peer.seconds);
end;

# The same without the floor, where the peer has finished. GAP counts the processor's time in whole
# milliseconds, so ours is wall time here.
PlainSummary := function(name, jobs)
  local table, some;
  for table in ["koszul", "residue"] do
    some := Filtered(jobs, job -> job.table = table and IsBound(job.peer) and job.peer.result <> fail);
    SpreadRow(StringFormatted("{}, {}", name, table), List(some, job -> job.ideal.name),
              List(some, job -> job.own.wall / job.peer.seconds));
  od;
end;

Summary := function(name, jobs, worstTarget, meanTarget...)
  local table, some, ratios, mean, worst;
  for table in ["koszul", "residue"] do
    some := Filtered(jobs, job -> job.table = table);
    ratios := List(some, RatioOf);
    mean := Exp(Sum(ratios, Log) / Length(ratios));
    worst := PositionMaximum(ratios);
    Row(StringFormatted("{}, {}", name, table),
        Number(some, job -> IsBound(job.peer) and job.peer.result <> fail),
        Duration(Sum(some, job -> job.own.seconds)), Rounded(mean),
        StringFormatted("{} ({})", Rounded(ratios[worst]), some[worst].ideal.name),
        CDGA_Join(Concatenation(
          [Verdict(StringFormatted("worst {}", worstTarget), ratios[worst] <= Float(worstTarget))],
          List(meanTarget, target -> Verdict(StringFormatted("mean {}", target), mean <= Float(target))))));
  od;
end;

Listed := List([32003, 0], p -> Concatenation(List(T.Cases("ideals"),
  ideal -> JobsFor(CDGA_Changed(ideal, rec(characteristic := p))))));
Seeded := Concatenation(List(List([1 .. 300], T.Cases("random_ideals")), JobsFor));

if IsInstalled("M2") then
  # The peer mostly needs over a second for the residue field in many variables. It is spared that
  # where its 20 ms decide the target.
  RunMacaulay(Concatenation(Concatenation(Listed), Filtered(Seeded,
    job -> job.table = "koszul" or Length(job.ideal.weights) <= 8 or job.own.seconds > 0.1)));
  Row("ideals", "tables compared", "CDGA in all", "mean ratio to Macaulay2", "worst", "");
  Summary("28 over GF(32003)", Listed[1], 2, 1 / 2);
  Summary("28 over Q", Listed[2], 2, 1 / 2);
  Summary("300 seeded", Seeded, 10);
  Print("\n");
  SpreadHeading("without the floor");
  PlainSummary("all ideals", Concatenation(Listed[1], Listed[2], Seeded));
else
  Row("ideals", Duration(Sum(Concatenation(Seeded, Listed[1], Listed[2]), job -> job.own.seconds)),
      "Macaulay2 is not installed");
fi;

Print("\n");
Row("one table in two ways, each counted as at least 20 ms", "first", "second", "ratio");
Pair := function(name, makes, target)
  local runs, totals;
  runs := List(makes, make -> CpuTimed(make, KoszulBettiTable));
  totals := List(runs, run -> List([0 .. 30], i -> Sum(Filtered(run.result, x -> x[1] = i), x -> x[3])));
  Check(totals[1] = totals[2], name);
  AtMost(name, Floor20(runs[1].seconds), Floor20(runs[2].seconds), target);
end;
Pfaffians := First(T.Cases("ideals"), ideal -> ideal.name = "Pfaffians");
Pair("Pfaffians over Q and GF(32003)",
     List([0, 32003], p -> {} -> RingOfIdeal(CDGA_Changed(Pfaffians, rec(characteristic := p)))), 3);
Pair("veronese(4) with three weights and one",
     [{} -> T.WithOptions(Families.veronese(4, GF(32003)),
                          rec(weights := Filtered(Tuples([0 .. 4], 3), p -> Sum(p) = 4))),
      {} -> Families.veronese(4, GF(32003))], 3);
Pair("four sparse forms over GF(2) and GF(5)", List([2, 5], p -> {} -> QuotientRingCDGA("a, b, c, d, e, f",
  ["a b f + a b^2 + b c f", "a d^2 f + b c^3", "b e f + c^2 e", "c d^2 f + d e f^2 + a c^3"],
  rec(ring := GF(p)))), 3);

# Release 1.1.0 took 51 s over GF(32003), with the regular variables removed by hand.
Print("\n");
Row("veronese(5)", "CDGA", "torsion", "");
Perform([GF(32003), Rationals, Integers], function(ring)
  local run, table, torsion, inRow;
  run := CpuTimed({} -> Families.veronese(5, ring), R -> KoszulBettiTable(R, rec(collected := true)));
  table := run.result;
  torsion := "";
  if IsIntegers(ring) then
    torsion := Filtered(table, x -> ForAny(x[3], pair -> pair[1] > 0));
    table := List(table, x -> [x[1], x[2], Sum(Filtered(x[3], pair -> pair[1] = 0), Last)]);
  fi;
  inRow := row -> List(Filtered(table, x -> x[2] - x[1] = row and x[3] > 0), Last);
  Check(inRow(2) = [2002, 4200, 2160, 595, 90, 6] and inRow(1){[13 .. 15]} = [39780, 4858, 375],
        "veronese(5)");
  Row(Concatenation("over ", ViewString(ring)), Duration(run.seconds), torsion,
      CDGA_Join(List(Filtered([ring], IsFinite), k -> Verdict("5.1 s", run.seconds <= 5.1))));
end);
Print("Done\n");
