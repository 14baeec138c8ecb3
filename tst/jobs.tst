gap> START_TEST("jobs");
gap> T := CDGATest;; families := T.Cases("families");;
gap> scratch := DirectoryTemporary();; count := 0;;
gap> fresh := function() count := count + 1; return Filename(scratch, Concatenation(String(count), "/")); end;;
gap> finish := function(job) Perform(Reversed(CDGAJobStatus(job).missing), function(n) RunCDGATask(job, n); end); return CDGAJobResult(job); end;;
gap> said := {action, arguments} -> NormalizedWhitespace(ReplacedString(ReplacedString(T.Outcome(action, arguments), "\\\n", ""), Filename(scratch, ""), ""));;

# The number of tasks, if the job gives what the direct call gives, and otherwise 0.
gap> tasksOf := function(f, arguments, options)
>   local job, tasks;
>   job := fresh();
>   tasks := PrepareCDGAJob(job, f, arguments, CDGA_Changed(options, rec(tasks := 3)));
>   return tasks * Number([finish(job)], result -> result = CallFuncList(f, Concatenation(arguments, [options])));
> end;;

# Each function splits where it has blocks.
gap> N := families.nil(5, Integers);; W := HomologicalModel(T.Algebra(T.Cases("wide")[1]));;
gap> job := fresh();; PrepareCDGAJob(job, Homology, [W, [40, 24]] : collected, tasks := 4);
4
gap> finish(job) = List(T.Cases("wide")[1].groups{[2, 1]}, pair -> pair[2]);
true
gap> List([Homology, Cohomology], f -> [tasksOf(f, [N], rec()), tasksOf(f, [N, 5], rec(ring := GF(2))), tasksOf(f, [N, [4, -1, 4, 30]], rec(ring := Integers mod 12))]);
[ [ 3, 3, 3 ], [ 3, 3, 3 ] ]
gap> R := QuotientRingCDGA(["x", "y", "z"], ["x^2", "2x y", "y^3", "y z", "z^2"] : weights := IdentityMat(3));;
gap> [tasksOf(HomologyByWeight, [KoszulCDGA(R)], rec(collected := true)), tasksOf(HomologyByWeight, [BarConstruction(R), 3], rec(ring := GF(2)))];
[ 3, 3 ]
gap> tasksOf(HochschildHomology, [R, [0 .. 3]], rec(ring := GF(3)));
3
gap> [tasksOf(BarHomology, [T.Algebra(T.Cases("wide")[1]), 24], rec()), tasksOf(BarHomology, [CDGA([1, 2], [0, "6x1"]), 2, [0 .. 20]], rec())];
[ 3, 3 ]
gap> tasksOf(BarHomology, [families.fourManifold(3, Rationals), [0 .. 4]], rec()) > 0;
true
gap> tasksOf(Homology, [TensorProduct(N, families.nil(4, Integers))], rec(collected := true));
3
gap> [tasksOf(KoszulBettiTable, [families.veronese(4, GF(32003))], rec()), tasksOf(KoszulBettiTable, [families.veronese(4, Integers)], rec(weight := 6)),
>     tasksOf(KoszulBettiTable, [families.veroneseCut(4, Rationals)], rec()), tasksOf(KoszulBettiTable, [R], rec(ring := GF(2)))];
[ 3, 3, 3, 3 ]
gap> List([rec(), rec(ring := Integers mod 4), rec(weight := [1, 1, 0]), rec(weight := [-1, 0, 0])], options -> tasksOf(KoszulBettiTable, [R], options) > 0);
[ true, true, true, true ]

# A route without blocks is one task, and so is a question without degrees.
gap> [tasksOf(BarHomology, [R, [0 .. 3]], rec()), tasksOf(Homology, [N, []], rec()), tasksOf(KoszulBettiTable, [QuotientRingCDGA("x,y", ["x y"])], rec())];
[ 1, 1, 1 ]
gap> modules := [ChevalleyEilenbergModule(families.nil(4, Integers), "adjoint"), DerivationModule(CDGA([2, 3], [0, "2x1^2"], rec(grading := "cohomological"))),
>                ResidueModule(R), CokernelModule(R, [["x", "2y"]]), CDGAModule(CDGA([2], [0]), [-3, 0], [0, "6 x1 e1"])];;
gap> T.Check(Cartesian(modules, [Homology, Cohomology], [rec(), rec(ring := GF(2))]), x -> tasksOf(x[2], [x[1], [-4 .. 3]], x[3]) = 1);
20
gap> [tasksOf(Cohomology, [modules[1]], rec()), tasksOf(HomologyByWeight, [modules[4], [-1, 0]], rec())];
[ 1, 1 ]

# Random algebras over all rings. What the direct call refuses, a job refuses too.
gap> source := RandomSource(IsMersenneTwister, 24);;
gap> T.Check(ListX(T.RandomAlgebras(24, 16), [Homology, Cohomology, BarHomology, HochschildHomology], {A, f} -> [f, A, Random(source, T.Rings)]), function(input)
>   local arguments;
>   arguments := [input[2], [0 .. 5], rec(ring := input[3])];
>   if IsStringRep(T.Outcome(input[1], arguments)) then
>     return IsStringRep(T.Outcome(tasksOf, [input[1], arguments{[1, 2]}, arguments[3]]));
>   fi;
>   return tasksOf(input[1], arguments{[1, 2]}, arguments[3]) > 0;
> end);
64
gap> K := CDGA([0, 0, 1], [0, 0, "6 x1 x2"], rec(weights := [[1, 0], [0, -1], [1, -1]]));;
gap> ForAll([Homology, Cohomology, HomologyByWeight], f -> tasksOf(f, [K, [0, 1]], rec(weight := [2, -3])) > 0);
true
gap> tasksOf(Homology, [HomologyAlgebra(CDGA([1, 1, 1], [0, 0, "2 x1 x2"], rec(grading := "cohomological")), 1), 1], rec()) > 0;
true

# Tasks are balanced.
gap> work := CDGA_Division(CDGA_PlainQuestion("test", families.nil(7, Integers), "groups", rec()), [0 .. 21], false, 8).work;;
gap> Length(work) = 8 and 100 * Maximum(work) < 105 * Minimum(work);
true

# The memory that the script asks for is enough for a block that fills in.
gap> job := fresh();; PrepareCDGAJob(job, Homology, [families.twoStep(11, 6, GF(32003)), 8] : tasks := 1000);;
gap> megabytes := Filtered(First(SplitString(StringFile(Concatenation(job, "slurm.sh")), "\n"), line -> StartsWith(line, "#SBATCH --mem")), IsDigitChar);;
gap> limit := UserPreference("CDGA", "MemoryLimit");; SetUserPreference("CDGA", "MemoryLimit", CDGA_Granted(rec(SLURM_MEM_PER_CPU := megabytes)).MemoryLimit);
gap> RunCDGATask(job, 1); SetUserPreference("CDGA", "MemoryLimit", limit); CDGAJobStatus(job).done;
[ 1 ]

# Any text survives being stored.
gap> words := ["a b", "1", "_x", "%41", "[", "x_1.5%", "\n\"\303\251", [], [-1 / 2, "true"]];;
gap> CDGA_Deserialized(CDGA_Serialized(words)) = words;
true

# What is missing is named.
gap> count := 1000;; job := fresh();; PrepareCDGAJob(job, Homology, [N] : tasks := 3);;
gap> RunCDGATask(job, 2); CDGAJobStatus(job);
rec( done := [ 2 ], missing := [ 1, 3 ] )
gap> CDGAJobResult(job);
Error, CDGAJobResult: these tasks are missing: 1, 3
gap> expected := finish(job);; PrepareCDGAJob(Directory(job), Homology, [N] : tasks := 3); CDGAJobStatus(job);
3
rec( done := [ 1, 2, 3 ], missing := [  ] )

# No change of one character and no cut goes unnoticed, unless it leaves the lines as they are.
gap> path := Concatenation(job, "results/2");; text := StringFile(path);; description := CDGA_ReadJob("test", job);;
gap> isRefused := function(damaged) FileString(path, damaged); return IsBound(CDGA_ReadSaved(description, 2, "done").fault); end;;
gap> ForAll([1 .. Length(text) - 1], i -> isRefused(text{[1 .. i - 1]}) and isRefused(Concatenation(text{[1 .. i - 1]}, [CharInt(IntChar(text[i]) + 1)], text{[i + 1 .. Length(text)]})));
true
gap> isRefused(Concatenation("\357\273\277", ReplacedString(text, "\n", "\r\n")));
false
gap> other := fresh();; PrepareCDGAJob(other, Cohomology, [N] : tasks := 3);; RunCDGATask(other, 2);
gap> for damaged in ["QUIT;", StringFile(Concatenation(other, "results/2")), StringFile(Concatenation(job, "results/1"))] do
>   FileString(path, damaged); Print(said(CDGAJobResult, [job]), "\n");
> od;
Error, CDGAJobResult: these tasks are missing: 2; the file 1001/results/2 is damaged or cut short
Error, CDGAJobResult: these tasks are missing: 2; the file 1001/results/2 is from another job, or another version of the package
Error, CDGAJobResult: these tasks are missing: 2; the file 1001/results/2 is from another task, or another stage of it
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);
gap> FileString(Concatenation(path, ".part"), text);; finish(job) = expected;
true
gap> SetInfoLevel(InfoWarning, level);

# A task goes on from what it has saved.
gap> RemoveFile(path);; CDGA_Save(description, 2, "begun", CDGA_Replanned(description.division).units[2], [[0, [], [77, 1]]]);
gap> 77 in finish(job)[1];
true

# Only the version that has prepared a job can do its tasks.
gap> for change in [rec(version := "9.9.9"), rec(fingerprint := 1)] do
>   other := CDGA_Changed(description, rec(path := fresh(), division := CDGA_Changed(CDGA_Replanned(description.division), change)));
>   CDGA_WriteJob(other);
>   Print(SplitString(said(RunCDGATask, [other.path, 1]), ","){[2, 3]}, "\n");
> od;
[ " RunCDGATask: the tasks are from another version of the package", " 9.9.9" ]
[ " RunCDGATask: the tasks are from another version of the package", " which divides the work otherwise" ]
gap> lines := ["CDGA job file, format 2", "question", "[ ]"];;
gap> for damaged in [JoinStringsWithSeparator(Concatenation(lines, [CDGA_Checksum(lines)]), "\n"), "", text] do
>   FileString(Concatenation(job, "job"), damaged); Print(said(CDGAJobStatus, [job]), "\n");
> od;
Error, CDGAJobStatus: the file 1001/job is from a later version of the package
Error, CDGAJobStatus: the file 1001/job is damaged or cut short
Error, CDGAJobStatus: the file 1001/job does not describe a job

# Finished jobs of earlier releases, which are never planned again.
gap> T.FitsNil(5, CDGAJobResult(T.File("samples/job-1")));
true
gap> CDGAJobResult(T.File("samples/job-1-weights"));
[ [ [ [ 1, 1 ], [ 6 ] ] ], [  ] ]

# What a scheduler grants.
gap> List([rec(), rec(PARALLEL_SEQ := "4", SLURM_CPUS_ON_NODE := "8"), rec(SLURM_CPUS_PER_TASK := "4", SLURM_MEM_PER_CPU := "350"),
>          rec(CDGA_THREADS := "x", NSLOTS := "2", SLURM_MEM_PER_NODE := "0")], CDGA_Granted)
>   = [rec(), rec(Threads := 1), rec(Threads := 4, MemoryLimit := 800 * 2 ^ 20), rec(Threads := 2)];
true

# Bad arguments.
gap> said(PrepareCDGAJob, [job, Homology, [N, 1]]);
"Error, PrepareCDGAJob: 1001/ holds another job, or other files with the names job, task or slurm.sh"
gap> said(PrepareCDGAJob, [Concatenation(job, "task/x"), Homology, [N, 1]]);
"Error, PrepareCDGAJob: cannot make the directory 1001/task/x/: Not a directory"
gap> said(CDGAJobStatus, [scratch]);
"Error, CDGAJobStatus: there is no job in"
gap> PrepareCDGAJob(1, Homology, [N]);
Error, PrepareCDGAJob: <directory> must be the path of a directory, not 1
gap> PrepareCDGAJob(job, Size, [N]);
Error, PrepareCDGAJob: <function> must be one of BarHomology, Cohomology, HochschildHomology, Homology, HomologyByWeight, KoszulBettiTable, not "Size"
gap> PrepareCDGAJob(job, Homology, 3);
Error, PrepareCDGAJob: <arguments> must be a list of the arguments of Homology, not 3
gap> PrepareCDGAJob(job, BarHomology, [N]);
Error, PrepareCDGAJob: <arguments> has length 1, but BarHomology takes 2 or 3 before its options
gap> PrepareCDGAJob(job, BarHomology, [1, 2]);
Error, PrepareCDGAJob: the first of <arguments> must be a CDGA, not 1
gap> PrepareCDGAJob(job, Homology, [N], rec(tasks := 0));
Error, PrepareCDGAJob: the option tasks must be an integer from 1 to the limit of 1000000000, not 0
gap> PrepareCDGAJob(job, Homology, [N], rec(task := 2));
Error, PrepareCDGAJob: unknown option task; the options are collected, proof, ring, tasks, weight
gap> RunCDGATask(other.path, 4);
Error, RunCDGATask: <n> must be a task from 1 to 3, not 4
gap> STOP_TEST("jobs");
