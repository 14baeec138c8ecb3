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
      CDGA_Error("CDGA: a damaged message");
    fi;
  od;
  if Length(open) <> 1 or Length(open[1]) <> 1 then
    CDGA_Error("CDGA: a damaged message");
  fi;
  return open[1][1];
end);

BindGlobal("CDGA_NeedTransport", function(caller)
  if LoadPackage("io", false) <> true then
    CDGA_Error(caller, ": this needs the package IO");
  elif not IsBoundGlobal("CDGA_Dispatch") then
    Perform(["sockets", "scscp", "serve", "dispatch"],
            name -> ReadPackage("cdga", Concatenation("gap/", name, ".gi")));
  fi;
end);

# A job is one share of the blocks. Both sides find the same blocks, and check their number.
BindGlobal("CDGA_Jobs", function(question, degrees, blocks, shares)
  local options, common;
  options := CDGA_Overlaid(rec(proof := true), question.options);
  common := [CDGA_Stored(question.complex), degrees, String(question.cohomology),
             String(options.proof), blocks, shares];
  if IsBound(options.weight) then
    Add(common, options.weight);
  fi;
  common := CDGA_Serialized(common);
  return List([1 .. shares], share -> Concatenation(String(share), " ", common));
end);

# The kernel's answer to the question, by one of the operations on its shares.
BindGlobal("CDGA_AskOfShares", {question, degrees, operation, arguments} -> CDGA_Groups(
  CDGA_Changed(question, rec(operation := operation, arguments := arguments)), degrees));

# A function that does jobs. It keeps the last algebra, for which the kernel then keeps the blocks.
BindGlobal("CDGA_Worker", function()
  local last;
  last := rec(text := "");
  return function(text)
    local cut, share, job, A, question, degrees;
    cut := Position(text, ' ');
    if cut = fail or Int(text{[1 .. cut - 1]}) = fail then
      CDGA_Error("CDGA: a damaged message, or one from another version of the package");
    fi;
    share := Int(text{[1 .. cut - 1]});
    text := text{[cut + 1 .. Length(text)]};
    if text <> last.text then
      job := CDGA_Deserialized(text);
      A := CDGA_Restored(job[1]);
      question := CDGA_PlainQuestion("the worker", A, "groups", rec(proof := job[4] = "true"));
      question.cohomology := job[3] = "true";
      if IsBound(job[7]) then
        question.options.weight := CDGA_WeightVector("the worker", "weight", A!.data,
                                                     CDGA_WeightLike(A, job[7]));
      fi;
      degrees := CDGA_Degrees(question, job[2]);
      if CDGA_AskOfShares(question, degrees, "number of blocks", rec()) <> job[5] then
        CDGA_Error("the worker has another version of the package");
      fi;
      last := rec(text := text, question := question, degrees := degrees, shares := job[6]);
    fi;
    return CDGA_Serialized(CDGA_AskOfShares(last.question, last.degrees, "share of groups",
                                            rec(number := share, shares := last.shares)));
  end;
end);

BindGlobal("CDGA_Distribute", function(question, degrees, workers, timeout)
  local blocks, shares, start, done, report, replies;
  blocks := CDGA_AskOfShares(question, degrees, "number of blocks", rec());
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
  replies := CDGA_Dispatch(question.caller, workers, CDGA_Jobs(question, degrees, blocks, shares),
                           timeout, report);
  return CDGA_AskOfShares(question, degrees, "groups from shares",
                          rec(sum := Concatenation(List(replies, CDGA_Deserialized))));
end);

Perform([rec(operation := DistributedHomology, cohomology := false),
         rec(operation := DistributedCohomology, cohomology := true)], function(kind)
  local caller;
  caller := NameFunction(kind.operation);
  CDGA_InstallWithOptions(kind.operation,
    [CDGA_AlgebraArgument, ["<d>", IsList, "a list of degrees"],
     ["<workers>", IsList, "a list of [host, port] pairs"]],
  function(A, d, workers, options)
    local question, degrees, timeout;
    question := CDGA_AskInGrading(CDGA_Question(caller, A, "groups", options, ["timeout"]),
                                  kind.cohomology);
    degrees := CDGA_Degrees(question, d);
    timeout := CDGA_Overlaid(rec(timeout := 3600), question.more).timeout;
    CDGA_CheckInteger(caller, "the option timeout", timeout, 1);
    if IsEmpty(workers) or not IsDenseList(workers) or not ForAll(workers,
        w -> IsDenseList(w) and Length(w) = 2 and IsString(w[1]) and w[2] in [1 .. 65535]) then
      CDGA_Refuse(caller, "<workers>", "a nonempty list of [host, port] pairs", workers);
    fi;
    CDGA_NeedTransport(caller);
    return CDGA_Written(question, CDGA_Distribute(question, degrees, workers, timeout));
  end);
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
