# The largest blocks. With CDGA_BENCH_WEIGHT=18 in the environment, the table of veronese(6) goes on
# down to that weight, which takes half an hour.
scratch := DirectoryTemporary();
Seconds := start -> Float(NanosecondsSinceEpoch() - start) / 10 ^ 9;
Row("work", "CDGA", "beside", "ratio", "");

# The block has nothing in degree 17, so its group is the cokernel of one matrix.
Koszul := KoszulCDGA(Families.veroneseCut(6, GF(32003)));
Central := rec(weight := [40, 40, 40]);
Run := Timed({} -> Homology(Fresh(Koszul), 18, Central));
Check(Run.result = 7605, "the central block");
AgainstRelease("veroneseCut(6) in weight (40, 40, 40)", Run,
               "KoszulCDGA(F.veroneseCut(6, GF(32003)))",
               "Homology(A, 18 : weight := [40, 40, 40])", 4);
Block := Boundary(Koszul, 18, Central);
Perform(["wiedemann", "elimination"], function(method)
  local name, words;
  name := StringFormatted("its matrix of {}, and LinBox's rank by {}", Shape(Block), method);
  words := Peer(StringFormatted("(timeout 120 build/bench/linbox_rank {} 32003 {} || echo $?)",
                                SmsFile(Block), method), "");
  if words = ["124"] then
    Row(name, Duration(Run.seconds), "over 120 s", "", "");
  else
    Check(Length(words) = 2 and Block.columns - Int(words[2]) = 7605, name);
    Against(name, Run.seconds, Float(words[1]));
  fi;
end);

# The last row of the table from degree 19, and the end of the first, as tst/cases gives them.
LastRow := [473290, 218295, 69300, 15525, 2376, 225, 10];
FirstRow := [17890, 945];
Veronese := Families.veronese(6, GF(32003));
Perform([27, 26 .. Int(CDGA_Changed(rec(CDGA_BENCH_WEIGHT := "20"),
                                    GAPInfo.SystemEnvironment).CDGA_BENCH_WEIGHT)], function(w)
  local job, start, n, table, euler;
  job := Filename(scratch, String(w));
  start := NanosecondsSinceEpoch();
  for n in [1 .. PrepareCDGAJob(job, KoszulBettiTable, [Veronese] : weight := w, tasks := 1)] do
    RunCDGATask(job, n);
  od;
  table := CDGAJobResult(job);
  Row(StringFormatted("veronese(6) in weight {}, as a job", w), Duration(Seconds(start)), table, "", "");
  euler := Binomial(25, w) - 25 * Binomial(25, w - 1) + 10 * Binomial(25, w - 2);
  Check(Sum(table, entry -> (-1) ^ (w - entry[1]) * entry[3]) = euler, "the Euler characteristic");
  Check(w < 21 or table[1] = [w - 2, w, LastRow[w - 20]], "the last row");
  Check(not w in [21, 22] or table[2] = [w - 1, w, FirstRow[w - 20]], "the first row");
end);

# A seeded sample of the tasks of nil(9), each in a process of its own with one thread. Of a part
# of the groups it is known only that the primes are at most 7, and that no rank exceeds the whole.
Job := Filename(scratch, "nil9");
Tasks := PrepareCDGAJob(Job, Cohomology, [Families.nil(9, Integers)] : tasks := 500, collected);
source := RandomSource(IsMersenneTwister, 9);
Sample := Set([1 .. 4], i -> Random(source, 1, Tasks));
Inversions := CoefficientsOfUnivariatePolynomial(
  Product([1 .. 9], k -> Sum([0 .. k - 1], e -> Indeterminate(Rationals) ^ e)));
Runs := List(Sample, function(n)
  local words, row;
  words := Peer("etc/gap -A -q", StringFormatted("""
    Read("bench/tools.g");; SetUserPreference("CDGA", "Threads", 1);
    start := NanosecondsSinceEpoch();; RunCDGATask("{}", {});
    Print(NanosecondsSinceEpoch() - start, " ", MemoryFigure("VmHWM"), "\n");""", Job, n));
  for row in CDGA_Deserialized(SplitString(StringFile(StringFormatted("{}/results/{}", Job, n)), "\n")[3])[2] do
    Check(ForAll(CDGA_Pairs(row[3]), pair -> (pair[1] = 0 and pair[2] <= Inversions[row[1] + 1])
                 or (pair[1] > 0 and Last(PrimeDivisors(pair[1])) <= 7)), "a task of nil(9)");
  od;
  return rec(seconds := Float(words[1]) / 10 ^ 9, megabytes := QuoInt(Int(words[2]), 1000));
end);
Hours := Tasks * Sum(Runs, run -> run.seconds) / Length(Runs) / 3600;
Row(StringFormatted("nil(9) on one thread, from {} of {} tasks", Length(Runs), Tasks),
    Concatenation(Rounded(Hours), " h"), CDGA_Join(List(Runs, run -> Duration(run.seconds))), "",
    Verdict("10 h", Hours < 10.));
Peak := Maximum(List(Runs, run -> run.megabytes));
Asked := Int(Filtered(Peer(StringFormatted("grep '^#SBATCH --mem' {}/slurm.sh", Job), "")[2], IsDigitChar));
Row("megabytes of a task, used and asked for", Peak, Asked, "",
    Verdict("8 GB", Peak <= Asked and Asked <= 8000));
Print("Done\n");
