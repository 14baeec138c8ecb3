# A data file of a job has a line with its format, a line that says what it holds, a line of data,
# and a line with the SHA-256 checksum of those three. Format 1 must stay readable.

BindGlobal("CDGA_JobFormat", "CDGA job file, format 1");

# GAP 4.12 drops leading zeros.
BindGlobal("CDGA_Checksum", function(lines)
  local digits;
  digits := HexSHA256(CopyToStringRep(CDGA_TextOfLines(lines)));
  return Concatenation(ListWithIdenticalEntries(64 - Length(digits), '0'), LowercaseString(digits));
end);

BindGlobal("CDGA_SealedLines", function(subject, data)
  local lines;
  lines := [CDGA_JobFormat, subject, CDGA_Serialized(data)];
  return Concatenation(lines, [CDGA_Checksum(lines)]);
end);

BindGlobal("CDGA_FileText", function(path)
  if IsReadableFile(path) <> true or IsDirectoryPath(path) = true then
    return fail;
  fi;
  return StringFile(path);
end);

# A record with the `subject`, `text` and `checksum`, or with a `fault`. Copying a file between
# systems may change its line ends, or put a byte-order mark in front.
BindGlobal("CDGA_ReadSealed", function(path)
  local text, lines;
  text := CDGA_FileText(path);
  if text = fail then
    return rec(fault := "cannot be read");
  elif StartsWith(text, "\357\273\277") then
    text := text{[4 .. Length(text)]};
  fi;
  lines := SplitString(text, "", "\r\n");
  if Length(lines) < 2 or Last(lines) <> CDGA_Checksum(lines{[1 .. Length(lines) - 1]}) then
    return rec(fault := "is damaged or cut short");
  elif lines[1] <> CDGA_JobFormat or Length(lines) <> 4 then
    return rec(fault := "is from a later version of the package");
  fi;
  return rec(subject := lines[2], text := lines[3], checksum := lines[4]);
end);

# Every operation of the kernel takes an algebra, also those on files.
BindGlobal("CDGA_OnFiles", {job, operation, arguments} -> CDGA_Kernel(
  job.division.question.caller, CDGA_Algebra([], [], rec())!.data, operation, arguments));

BindGlobal("CDGA_MakeDirectory",
           {job, path} -> CDGA_OnFiles(job, "make directory", rec(path := CopyToStringRep(path))));

BindGlobal("CDGA_WriteLines", {job, path, lines, executable} -> CDGA_OnFiles(job, "write file", rec(
  path := CopyToStringRep(path), executable := executable,
  text := CopyToStringRep(CDGA_TextOfLines(lines)))));

BindGlobal("CDGA_JobDirectory", function(caller, directory)
  if IsDirectory(directory) then
    directory := Filename(directory, "");
  elif not IsString(directory) or IsEmpty(directory) or '\000' in directory then
    CDGA_Refuse(caller, "<directory>", "the path of a directory", directory);
  fi;
  if Last(directory) <> '/' then
    directory := Concatenation(directory, "/");
  fi;
  return UserHomeExpand(CopyToStringRep(directory));
end);

BindGlobal("CDGA_ReadJob", function(caller, directory)
  local path, file, data;
  directory := CDGA_JobDirectory(caller, directory);
  path := Concatenation(directory, "job");
  if IsExistingFile(path) <> true then
    CDGA_Error(caller, ": there is no job in ", directory);
  fi;
  file := CDGA_ReadSealed(path);
  if not IsBound(file.fault) and file.subject <> "question" then
    file.fault := "does not describe a job";
  fi;
  if IsBound(file.fault) then
    CDGA_Error(caller, ": the file ", path, " ", file.fault);
  fi;
  data := CDGA_Deserialized(file.text);
  return rec(path := directory, id := file.checksum, order := CDGA_RestoredRecord(data[1]),
             division := CDGA_RestoredDivision(caller, data[2]));
end);

BindGlobal("CDGA_SavedPath", {job, task, state} ->
  Concatenation(job.path, "results/", String(task), rec(done := "", begun := ".part").(state)));

BindGlobal("CDGA_SavedSubject",
           {job, task, state} -> StringFormatted("job {} task {} {}", job.id, task, state));

BindGlobal("CDGA_ReadSaved", function(job, task, state)
  local path, file, data;
  path := CDGA_SavedPath(job, task, state);
  if IsExistingFile(path) <> true then
    return rec(path := path);
  fi;
  file := CDGA_ReadSealed(path);
  if IsBound(file.fault) then
    return rec(path := path, fault := file.fault);
  elif PositionSublist(file.subject, job.id) = fail then
    return rec(path := path, fault := "is from another job, or another version of the package");
  elif file.subject <> CDGA_SavedSubject(job, task, state) then
    return rec(path := path, fault := "is from another task, or another stage of it");
  fi;
  data := CDGA_Deserialized(file.text);
  return rec(path := path, units := data[1], rows := data[2]);
end);

BindGlobal("CDGA_Save", function(job, task, state, units, rows)
  CDGA_WriteLines(job, CDGA_SavedPath(job, task, state),
                  CDGA_SealedLines(CDGA_SavedSubject(job, task, state), [units, rows]), false);
end);

# In a pattern, a line "name=" gets the value as one word of the shell, and so does a line
# "#SBATCH --name=", whose values are our own.
BindGlobal("CDGA_ScriptLines", function(name, values)
  local pattern;
  pattern := StringFile(Filename(DirectoriesPackageLibrary("cdga", "etc/job"), name));
  return List(SplitString(pattern, "\n"), function(line)
    if not IsBound(values.(line)) then
      return line;
    elif StartsWith(line, "#") then
      return Concatenation(line, values.(line));
    fi;
    return Concatenation(line, "'", ReplacedString(String(values.(line)), "'", "'\\''"), "'");
  end);
end);

# GAP itself needs this much beside the kernel's memory limit, and the cache a quarter of that.
BindGlobal("CDGA_BytesOfGAP", 400 * 2 ^ 20);

# Nothing is known of a computation without blocks.
BindGlobal("CDGA_MegabytesForTask", function(division)
  local bytes;
  bytes := 2 ^ 30;
  if division.fingerprint <> CDGA_OneUnit.fingerprint then
    bytes := 2 ^ 26 + 4 * division.bytesOfPlan
      + CDGA_AskOfDivision(division, CDGA_QuestionOnTasks(division, "bytes of units", rec()));
  fi;
  return QuoInt(CDGA_BytesOfGAP + QuoInt(5 * bytes, 4), 2 ^ 20) + 1;
end);

BindGlobal("CDGA_WriteJob", function(job)
  local lines, texts, elements, values, name;
  lines := CDGA_SealedLines("question",
                            [CDGA_StoredRecord(job.order), CDGA_StoredDivision(job.division)]);
  job.id := Last(lines);
  texts := Filtered(List(["job", "task", "slurm.sh"],
                         file -> CDGA_FileText(Concatenation(job.path, file))), IsString);
  if not IsEmpty(texts) and ForAll(texts, text -> PositionSublist(text, job.id) = fail) then
    CDGA_Error(job.division.question.caller, ": ", job.path, " holds another job, or other files ",
               "with the names job, task or slurm.sh");
  fi;
  job.megabytes := CDGA_MegabytesForTask(job.division);
  # Slurm allows no larger index unless the site says so.
  elements := Minimum(job.division.tasks, 1000);
  values := rec(
    ("job=") := job.id, ("tasks=") := job.division.tasks, ("elements=") := elements,
    ("directory=") := CDGA_MakeDirectory(job, job.path),
    ("package=") := CDGA_MakeDirectory(job, Filename(DirectoriesPackageLibrary("cdga", "")[1], "")),
    ("#SBATCH --array=") := Concatenation("1-", String(elements)),
    ("#SBATCH --mem-per-cpu=") := Concatenation(String(job.megabytes), "M"));
  CDGA_MakeDirectory(job, Concatenation(job.path, "results"));
  for name in ["task", "slurm.sh"] do
    CDGA_WriteLines(job, Concatenation(job.path, name), CDGA_ScriptLines(name, values), true);
  od;
  CDGA_WriteLines(job, Concatenation(job.path, "job"), lines, false);
end);
