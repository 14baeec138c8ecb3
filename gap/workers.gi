BindGlobal("CDGA_Serialized", function(x)
  if IsRat(x) or (IsString(x) and not IsEmpty(x)) then
    return String(x);
  fi;
  return JoinStringsWithSeparator(Concatenation(["["], List(x, CDGA_Serialized), ["]"]), " ");
end);

BindGlobal("CDGA_Deserialized", function(text)
  local open, word, list;
  open := [[]];
  for word in SplitString(text, "", " \n") do
    if word = "[" and Length(open) < 10 then
      Add(open, []);
    elif word = "]" and Length(open) > 1 then
      list := Remove(open);
      Add(Last(open), list);
    elif IsAlphaChar(word[1]) then
      Add(Last(open), word);
    elif Rat(word) <> fail then
      Add(Last(open), Rat(word));
    else
      ErrorNoReturn("CDGA: a damaged message");
    fi;
  od;
  if Length(open) <> 1 or Length(open[1]) <> 1 then
    ErrorNoReturn("CDGA: a damaged message");
  fi;
  return open[1][1];
end);

BindGlobal("CDGA_NeedTransport", function(caller)
  if LoadPackage("io", false) <> true then
    ErrorNoReturn(caller, ": this needs the package IO");
  elif not IsBoundGlobal("CDGA_Dispatch") then
    Perform(["sockets", "scscp", "serve", "dispatch"],
            name -> ReadPackage("cdga", Concatenation("gap/", name, ".gi")));
  fi;
end);

# Runs of adjacent degrees, which share their work, the highest first.
BindGlobal("CDGA_Jobs", function(degrees, count)
  local size;
  degrees := Reversed(Set(degrees));
  size := QuoInt(Length(degrees) - 1, count) + 1;
  return List([0 .. QuoInt(Length(degrees) - 1, size)],
              k -> degrees{[k * size + 1 .. Minimum((k + 1) * size, Length(degrees))]});
end);

Perform([DistributedHomology, DistributedCohomology], function(operation)
  local caller;
  caller := NameFunction(operation);
  InstallMethod(operation, "for a CDGA, degrees and workers", [IsCDGA, IsList, IsList],
  function(A, d, workers)
    local question, degrees, timeout;
    question := CDGA_Question(caller, A);
    A := question.complex;
    degrees := CDGA_Degrees(caller, A, d, 0);
    timeout := ValueOption("timeout");
    if timeout = fail then
      timeout := 3600;
    fi;
    CDGA_CheckInteger(caller, "the option timeout", timeout, 1);
    if IsEmpty(workers) or not IsDenseList(workers) or not ForAll(workers,
        w -> IsDenseList(w) and Length(w) = 2 and IsString(w[1]) and w[2] in [1 .. 65535]) then
      CDGA_Refuse(caller, "<workers>", "a nonempty list of [host, port] pairs", workers);
    fi;
    CDGA_NeedTransport(caller);
    return CDGA_Answer(question, d, function(primary)
      local jobs, algebra, requests, groups, find;
      jobs := CDGA_Jobs(degrees, 2 * Length(workers));
      algebra := CDGA_Serialized(CDGA_Stored(A));
      requests := List(jobs, job -> CDGA_Serialized([algebra, job, caller, String(primary)]));
      groups := Concatenation(List(CDGA_Dispatch(caller, workers, requests, timeout),
                                   CDGA_Deserialized));
      find := CDGA_Finder(Concatenation(jobs));
      return List(degrees, n -> groups[find(n)]);
    end);
  end);
  CDGA_InstallRefusal(operation, [CDGA_AlgebraArgument, ["<d>", IsList, "a list of degrees"],
                                  ["<workers>", IsList, "a list of [host, port] pairs"]]);
end);

InstallMethod(RunCDGAWorker, "for an address and a port", [IsString, IsPosInt],
function(address, port)
  if port > 65535 then
    CDGA_Refuse("RunCDGAWorker", "<port>", "at most 65535", port);
  fi;
  CDGA_NeedTransport("RunCDGAWorker");
  CDGA_Serve("RunCDGAWorker", address, port, function(text)
    local request, A;
    request := CDGA_Deserialized(text);
    A := CDGA_Restored(request[1]);
    return CDGA_Serialized(CDGA_Groups("the worker", A,
                                       CDGA_Degrees("the worker", A, request[2], 0),
                                       request[3] = "DistributedCohomology", request[4] = "true"));
  end);
end);

CDGA_InstallRefusal(RunCDGAWorker,
                    [["<address>", IsString, "a string"], ["<port>", IsPosInt, "a port"]]);
