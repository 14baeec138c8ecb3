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

# A job is one share of the blocks. Both sides find the same blocks, and check their number.
BindGlobal("CDGA_Jobs", function(A, request, blocks, shares)
  local common;
  common := CDGA_Serialized(Concatenation(
    [CDGA_Stored(A), request.degrees, String(request.cohomology), String(request.proof), blocks,
     shares], Filtered([request.weight], IsList)));
  return List([1 .. shares], share -> Concatenation(String(share), " ", common));
end);

# A function that does jobs. It keeps the last algebra, for which the kernel then keeps the blocks.
BindGlobal("CDGA_Worker", function()
  local last;
  last := rec(text := "");
  return function(text)
    local cut, share, job, question, request;
    cut := Position(text, ' ');
    if cut = fail or Int(text{[1 .. cut - 1]}) = fail then
      ErrorNoReturn("CDGA: a damaged message, or one from another version of the package");
    fi;
    share := Int(text{[1 .. cut - 1]});
    text := text{[cut + 1 .. Length(text)]};
    if text <> last.text then
      job := CDGA_Deserialized(text);
      question := CDGA_PlainQuestion("the worker", CDGA_Restored(job[1]));
      question.proof := job[4] = "true";
      if IsBound(job[7]) then
        question.weight := CDGA_WeightVector("the worker", question.complex,
                                             CDGA_WeightLike(question.complex, job[7]));
      fi;
      request := CDGA_Request(question, CDGA_Degrees("the worker", question.complex, job[2], 0),
                              job[3] = "true", false);
      if CDGA_Operate("the worker", question.complex, "number of blocks", request) <> job[5] then
        ErrorNoReturn("the worker has another version of the package");
      fi;
      last := rec(text := text, A := question.complex, request := request, shares := job[6]);
    fi;
    return CDGA_Serialized(CDGA_Operate("the worker", last.A, "share of groups", last.request,
                                        share, last.shares));
  end;
end);

BindGlobal("CDGA_Distribute", function(caller, A, request, workers, timeout)
  local blocks, shares, start, done, report, replies;
  blocks := CDGA_Operate(caller, A, "number of blocks", request);
  shares := Maximum(Minimum(blocks, 32 * Length(workers)), 1);
  start := NanosecondsSinceEpoch();
  done := rec(shares := 0, blocks := 0);
  report := function(share, reply)
    done.shares := done.shares + 1;
    done.blocks := done.blocks + QuoInt(blocks - share + shares, shares);
    Info(InfoCDGA, 1, done.blocks, " of ", blocks, " blocks done, about ",
         QuoInt((NanosecondsSinceEpoch() - start) * (shares - done.shares), done.shares * 10 ^ 9),
         " s left");
  end;
  replies := CDGA_Dispatch(caller, workers, CDGA_Jobs(A, request, blocks, shares), timeout, report);
  return CDGA_Operate(caller, A, "groups from shares", request,
                      Concatenation(List(replies, CDGA_Deserialized)));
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
    return CDGA_Answer(question, d, primary -> CDGA_Distribute(caller, A,
      CDGA_Request(question, degrees, caller = "DistributedCohomology", primary), workers, timeout));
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
  CDGA_Serve("RunCDGAWorker", address, port, CDGA_Worker());
end);

CDGA_InstallRefusal(RunCDGAWorker,
                    [["<address>", IsString, "a string"], ["<port>", IsPosInt, "a port"]]);
