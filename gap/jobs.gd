# A job is a directory:
#
#   job                what is asked, and how it is divided; its checksum is the job's name
#   task, slurm.sh     scripts, from the patterns in etc/job
#   results/N          the groups of task N
#   results/N.part     those of its first units, while it is not done

DeclareGlobalFunction("PrepareCDGAJob");
DeclareGlobalFunction("RunCDGATask");
DeclareGlobalFunction("CDGAJobStatus");
DeclareGlobalFunction("CDGAJobResult");

UniteSet(CDGA_OptionNames, ["tasks"]);

# (caller, function, arguments, options): what a job is to compute, as a record with the `question`,
# its `degrees`, the `form` of the result, and whether that is for a `single` degree.
DeclareGlobalName("CDGA_JobOrder");

# (order, division, rows): the user's result.
DeclareGlobalName("CDGA_ResultInForm");

# (caller, directory): its path, ending in a slash.
DeclareGlobalName("CDGA_JobDirectory");

# (caller, directory): the job in it, as a record with its `path`, `id`, `order` and `division`.
DeclareGlobalName("CDGA_ReadJob");

# (job): writes it, with its scripts, and gives it its `id` and the `megabytes` for a task.
DeclareGlobalName("CDGA_WriteJob");

# (job, task, state): what the task has saved when "begun" or "done". It is a record with the `path`
# of the file, and if that exists, either the number of `units` and their `rows`, or a `fault`.
DeclareGlobalName("CDGA_ReadSaved");

# (job, task, state, units, rows)
DeclareGlobalName("CDGA_Save");
