# Jobs: how well tasks run side by side, and how long it takes to prepare large ones.
scratch := DirectoryTemporary();

# The seconds that all tasks of nil(8) take, with one thread each and that many at a time.
Tasks := function(atATime)
  local job, tasks, start;
  job := Filename(scratch, String(atATime));
  tasks := PrepareCDGAJob(job, Cohomology, [Families.nil(8, Integers)] : tasks := 8, collected);
  start := NanosecondsSinceEpoch();
  Peer(StringFormatted("CDGA_THREADS=1 xargs -n 1 -P {} '{}/task' && echo done", atATime, job),
       JoinStringsWithSeparator(List([1 .. tasks], String), "\n"));
  start := Float(NanosecondsSinceEpoch() - start) / 10 ^ 9;
  Check(T.FitsNil(8, CDGAJobResult(job)), "nil(8) as a job");
  return start;
end;

Row("work", "CDGA", "beside", "ratio", "");
Against("nil(8) in 8 tasks, two at a time and one", Tasks(2), Tasks(1), 1.8);

Preparing := function(name, operation, A, options)
  local start, tasks;
  start := NanosecondsSinceEpoch();
  tasks := PrepareCDGAJob(Filename(scratch, name), operation, [A], options);
  Check(tasks > 1, name);
  Row(Concatenation("preparing ", name), Duration(Float(NanosecondsSinceEpoch() - start) / 10 ^ 9),
      CDGA_Counted(tasks, "task"), "", "");
end;
Preparing("nil(8)", Homology, Families.nil(8, Integers), rec());
Preparing("nil(9)", Homology, Families.nil(9, Integers), rec());
Preparing("veronese(6)", KoszulBettiTable, Families.veronese(6, GF(32003)), rec());
Preparing("veronese(6) in weight 21", KoszulBettiTable, Families.veronese(6, GF(32003)),
          rec(weight := 21));
Preparing("veroneseCut(6)", KoszulBettiTable, Families.veroneseCut(6, GF(32003)), rec());
Print("Done\n");
