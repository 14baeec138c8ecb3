# What the suites share. They run from the top of the checkout.
LoadPackage("cdga");
Read("tst/tools.g");
Read("tst/load-hap.g");
T := CDGATest;
SetPrintFormattingStatus("*stdout*", false);

BenchCase := name -> First(ReadAsFunction("bench/cases.g")(), case -> case.name = name);
Wide := T.Cases("wide")[1];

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

# A row for a time that is to be at most the peer's divided by `factor`.
Against := function(name, seconds, peer, factor)
  Row(name, Duration(seconds), Concatenation("T/", Rounded(peer / seconds)),
      Verdict(Concatenation("T/", String(factor)), factor * seconds <= peer));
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

# The numbers on the last line that a command prints, or fail if it does not end in time.
Peer := function(command, input, limit)
  local output, stream, status;
  output := "";
  stream := OutputTextString(output, true);
  status := Process(DirectoryCurrent(), Filename(DirectoriesSystemPrograms(), "sh"),
                    InputTextString(input),
    stream, ["-c", StringFormatted("timeout {} {} 2>/dev/null", limit, command)]);
  CloseStream(stream);
  if status = 124 then
    return fail;
  fi;
  Check(status = 0, command);
  return List(SplitString(Last(SplitString(output, "", "\n")), "", " "), Float);
end;

# The boundary into degree n, as [row, column, value] triples.
Boundary := function(A, n)
  local rows;
  rows := CDGA_Operate("bench", A, "boundaries", 0, n + 1);
  return rec(rows := Length(rows[n + 2]), columns := Length(rows[n + 1]), entries := Concatenation(
    List([1 .. Length(rows[n + 2])],
         i -> List(CDGA_Pairs(rows[n + 2][i]), pair -> [i, pair[1], pair[2]]))));
end;

Shape := matrix -> StringFormatted("{} by {}", matrix.rows, matrix.columns);

# The seconds of PARI's matsnf on that boundary, or fail. Its torsion is checked against ours.
Pari := function(A, n, limit)
  local matrix, result;
  matrix := Boundary(A, n);
  result := Peer("gp -q -s 8000000000", Concatenation(
    StringFormatted("M = matrix({}, {}); E = {};\n", matrix.rows, matrix.columns,
                    String(matrix.entries)),
    "for (i = 1, #E, M[E[i][1], E[i][2]] = E[i][3]);\n",
    "t = getwalltime(); S = matsnf(M); t = getwalltime() - t;\n",
    "print(t, \" \", #select(x -> x > 1, S));\n"), limit);
  if result = fail then
    return fail;
  fi;
  Check(Int(result[2]) = Number(Homology(A, n), x -> x > 1), "PARI's torsion");
  return result[1] / 1000;
end;

# Tries the degrees in turn, and returns the last for which measure gives seconds, with those.
Highest := function(degrees, measure)
  local best, n, seconds;
  for n in degrees do
    seconds := measure(n);
    if seconds = fail then
      break;
    fi;
    best := rec(degree := n, seconds := seconds);
  od;
  return best;
end;
