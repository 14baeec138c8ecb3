InstallGlobalFunction(PrepareCDGAJob, function(directory, operation, arguments, options...)
  local caller, most, order, division, job;
  caller := "PrepareCDGAJob";
  directory := CDGA_JobDirectory(caller, directory);
  if Length(options) > 1 or not ForAll(options, IsRecord) then
    CDGA_Refuse(caller, "<options>", "one record", Last(options));
  fi;
  options := ShallowCopy(First(Concatenation(options, [rec()]), ReturnTrue));
  most := CDGA_Overlaid(rec(tasks := 100), CDGA_GivenOptions(caller, options,
    Concatenation(CDGA_Honoured.groups, ["tasks"]))).tasks;
  CDGA_CheckInteger(caller, "the option tasks", most, 1);
  Unbind(options.tasks);
  order := CDGA_JobOrder(caller, operation, arguments, options);
  # It is planned from what is stored, as its tasks will be.
  order.question.complex := CDGA_RestoredComplex(CDGA_StoredComplex(order.question.complex));
  division := CDGA_Division(order.question, order.degrees, order.form <> "groups", most);
  job := rec(path := directory, order := rec(form := order.form, single := order.single),
             division := division);
  CDGA_WriteJob(job);
  Info(InfoCDGA, 1, CDGA_Counted(Sum(division.units), "block"), " in ",
       CDGA_Counted(division.tasks, "task"), ", for each of which the script asks ",
       job.megabytes, " MB");
  return division.tasks;
end);

# What a task has saved in that state, with a warning if the file is of no use.
BindGlobal("CDGA_SavedOrWarned", function(job, task, state)
  local saved;
  saved := CDGA_ReadSaved(job, task, state);
  if IsBound(saved.fault) then
    Info(InfoWarning, 1, job.division.question.caller, ": the file ", saved.path, " ", saved.fault,
         ", and is ignored");
  fi;
  return saved;
end);

# The units go in rounds, and each round is saved. They descend in size, so a round takes more of
# them once that would not risk much time. The kernel may have to plan again for each round.
BindGlobal("CDGA_WorkThrough", function(job, task, saved)
  local start, division, brief, total, done, rows, count, last;
  start := NanosecondsSinceEpoch();
  division := CDGA_Replanned(job.division);
  brief := Maximum(10 ^ 9, 5 * (NanosecondsSinceEpoch() - start));
  CDGA_MakeDirectory(job, Concatenation(job.path, "results"));
  total := division.units[task];
  done := saved.units;
  rows := saved.rows;
  count := CDGA_Preference(division.question.caller, "Threads", 256);
  while done < total do
    start := NanosecondsSinceEpoch();
    last := Minimum(done + count, total);
    rows := CDGA_MergedRows(division,
                            Concatenation(rows, CDGA_RowsOfUnits(division, task, done + 1, last)));
    done := last;
    if done < total then
      CDGA_Save(job, task, "begun", done, rows);
      Info(InfoCDGA, 1, "task ", task, " has saved ", done, " of its ", total, " blocks");
    fi;
    if NanosecondsSinceEpoch() - start < brief then
      count := 2 * count;
    fi;
  od;
  CDGA_Save(job, task, "done", total, rows);
end);

InstallGlobalFunction(RunCDGATask, function(directory, task)
  local job, saved;
  job := CDGA_ReadJob("RunCDGATask", directory);
  if not IsPosInt(task) or task > job.division.tasks then
    CDGA_Refuse("RunCDGATask", "<n>", StringFormatted("a task from 1 to {}", job.division.tasks),
                task);
  elif IsBound(CDGA_SavedOrWarned(job, task, "done").rows) then
    return;
  fi;
  saved := CDGA_Overlaid(rec(units := 0, rows := []), CDGA_SavedOrWarned(job, task, "begun"));
  if saved.units > 0 then
    Info(InfoCDGA, 1, "task ", task, " resumes after ", CDGA_Counted(saved.units, "block"));
  fi;
  CDGA_WorkThrough(job, task, saved);
  RemoveFile(saved.path);
end);

# The preferences that follow from the variables of a task's environment. Without them the defaults
# hold, which respect control groups and affinity masks.
BindGlobal("CDGA_Granted", function(environment)
  local number, granted, threads, megabytes;
  number := names -> First(List(Filtered(names, name -> IsBound(environment.(name))),
                                name -> Int(environment.(name))), IsPosInt);
  granted := rec();
  threads := number(["CDGA_THREADS", "SLURM_CPUS_PER_TASK"]);
  # GNU parallel starts a task for each core.
  if threads = fail and IsBound(environment.PARALLEL_SEQ) then
    threads := 1;
  elif threads = fail then
    threads := number(["SLURM_CPUS_ON_NODE", "NSLOTS", "NCPUS"]);
  fi;
  if threads <> fail then
    granted.Threads := threads;
  fi;
  megabytes := number(["CDGA_MEGABYTES", "SLURM_MEM_PER_NODE"]);
  if megabytes = fail and number(["SLURM_MEM_PER_CPU"]) <> fail then
    megabytes := number(["SLURM_MEM_PER_CPU"])
      * First([number(["SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE"]), 1], IsInt);
  fi;
  if megabytes <> fail then
    granted.MemoryLimit := Maximum(QuoInt(4 * (megabytes * 2 ^ 20 - CDGA_BytesOfGAP), 5),
                                   megabytes * 2 ^ 17);
  fi;
  return granted;
end);

# What a job's script `task` calls. Its arguments come in the environment, so that they stay text.
BindGlobal("CDGA_TaskFromShell", function()
  local environment, granted, name;
  environment := GAPInfo.SystemEnvironment;
  granted := CDGA_Granted(environment);
  for name in RecNames(granted) do
    SetUserPreference("CDGA", name, granted.(name));
  od;
  SetPrintFormattingStatus("*stdout*", false);
  SetPrintFormattingStatus("*errout*", false);
  AlwaysPrintTracebackOnError := false;
  if IsBound(environment.CDGA_VERBOSE) then
    SetInfoLevel(InfoCDGA, 1);
  fi;
  Info(InfoCDGA, 1, "task ", environment.CDGA_TASK, " has ",
       CDGA_Counted(UserPreference("CDGA", "Threads"), "thread"), " and ",
       QuoInt(UserPreference("CDGA", "MemoryLimit"), 2 ^ 20), " MB");
  RunCDGATask(environment.CDGA_JOB, Int(environment.CDGA_TASK));
end);

InstallGlobalFunction(CDGAJobStatus, function(directory)
  local job, all, done;
  job := CDGA_ReadJob("CDGAJobStatus", directory);
  all := List([1 .. job.division.tasks]);
  done := Filtered(all, task -> IsBound(CDGA_SavedOrWarned(job, task, "done").rows));
  return rec(done := done, missing := Filtered(all, task -> not task in done));
end);

InstallGlobalFunction(CDGAJobResult, function(directory)
  local job, saved, missing, faults;
  job := CDGA_ReadJob("CDGAJobResult", directory);
  saved := List([1 .. job.division.tasks], task -> CDGA_ReadSaved(job, task, "done"));
  missing := PositionsProperty(saved, file -> not IsBound(file.rows));
  if not IsEmpty(missing) then
    faults := List(Filtered(saved, file -> IsBound(file.fault)),
                   file -> Concatenation("; the file ", file.path, " ", file.fault));
    CDGA_Error("CDGAJobResult: these tasks are missing: ", CDGA_Join(List(missing, String)),
               JoinStringsWithSeparator(faults, ""));
  fi;
  return CDGA_ResultInForm(job.order, job.division, Concatenation(List(saved, file -> file.rows)));
end);
