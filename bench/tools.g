# What the suites share. They run from the top of the checkout.
LoadPackage("cdga");
Read("tst/tools.g");
Read("tst/load-hap.g");
T := CDGATest;
SetPrintFormattingStatus("*stdout*", false);

BenchCase := name -> First(ReadAsFunction("bench/cases.g")(), case -> case.name = name);
Wide := T.Cases("wide")[1];
Families := T.Cases("families");

# A copy, of which the kernel remembers nothing.
Fresh := A -> T.WithOptions(A, rec());

# A function that gives out such copies, made beforehand, for the runs of Timed.
Copies := function(A)
  local copies;
  copies := List([1 .. 25], i -> Fresh(A));
  return {} -> Remove(copies);
end;

Check := function(condition, what)
  if not condition then
    ErrorNoReturn("wrong result: ", what);
  fi;
end;

# The median wall time of action(), and its last result. Short actions are repeated more often.
Timed := function(action)
  local times, start, result;
  times := [];
  repeat
    result := fail;
    start := NanosecondsSinceEpoch();
    result := action();
    Add(times, Float(NanosecondsSinceEpoch() - start) / 10 ^ 9);
  until Sum(times) > 10. or (Length(times) >= 3 and Sum(times) > 2.) or Length(times) = 25;
  return rec(seconds := SortedList(times)[QuoInt(Length(times) + 1, 2)], result := result);
end;

# To three digits.
Rounded := function(x)
  x := Float(x);
  if x >= 100. then
    return String(Int(Round(x)));
  fi;
  return JoinStringsWithSeparator(SplitString(STRING_DIGITS_MACFLOAT(3, x), "", "."), ".");
end;

Duration := function(seconds)
  if seconds < 1. then
    return Concatenation(Rounded(1000 * seconds), " ms");
  fi;
  return Concatenation(Rounded(seconds), " s");
end;

Row := function(cells...)
  Print("| ", JoinStringsWithSeparator(List(cells, String), " | "), " |\n");
end;

Verdict := function(target, met)
  return Concatenation(target, [": MISSED", ": met"][Position([false, true], met)]);
end;

# A row for two times of one problem. A target is the least ratio that is wanted.
Against := function(name, seconds, peer, target...)
  Row(name, Duration(seconds), Duration(peer), Rounded(peer / seconds),
      CDGA_Join(List(target, factor -> Verdict(Rounded(factor), factor * seconds <= peer))));
end;

# The same, where the target is the most that our time may be, as a multiple of the other.
AtMost := function(name, seconds, other, target)
  Row(name, Duration(seconds), Duration(other), Rounded(seconds / other),
      Verdict(String(target), seconds <= target * other));
end;

# A row for the ratios of our time to a peer's, on a set of inputs with those names.
SpreadHeading := function(title)
  Row(title, "inputs", "peer faster", "median ratio", "worst");
end;
SpreadRow := function(name, inputs, ratios)
  local worst;
  worst := PositionMaximum(ratios);
  Row(name, Length(ratios), Number(ratios, x -> x > 1.),
      Rounded(SortedList(ratios)[QuoInt(Length(ratios), 2) + 1]),
      StringFormatted("{} ({})", Rounded(ratios[worst]), inputs[worst]));
end;

# Times an action, and then checks its answer.
TimeChecked := function(what, action, expected)
  local run;
  run := Timed(action);
  Check(run.result = expected, what);
  return run.seconds;
end;

# In kB, from Linux's account of this process.
MemoryFigure := function(field)
  local stream, line;
  stream := InputTextFile("/proc/self/status");
  repeat
    line := ReadLine(stream);
  until StartsWith(line, field);
  CloseStream(stream);
  return Int(Filtered(line, IsDigitChar));
end;

PeakMemory := function(what, gigabytes)
  Row(Concatenation("peak memory, ", what),
      Concatenation(String(QuoInt(MemoryFigure("VmHWM"), 1000)), " MB"), "",
      Verdict(Concatenation(String(gigabytes), " GB"), MemoryFigure("VmHWM") < gigabytes * 10 ^ 6));
end;

# The words on the last line that a command prints.
Peer := function(command, input)
  local output, stream, status;
  output := "";
  stream := OutputTextString(output, true);
  status := Process(DirectoryCurrent(), Filename(DirectoriesSystemPrograms(), "sh"),
                    InputTextString(input), stream, ["-c", Concatenation(command, " 2>/dev/null")]);
  CloseStream(stream);
  Check(status = 0, command);
  return SplitString(Last(SplitString(output, "", "\n")), "", " ");
end;

Read("bench/smith.g");
Read("bench/programs.g");
