BindGlobal("CDGA_NeedTransport", function(caller)
  if LoadPackage("io", false) <> true then
    CDGA_Error(caller, ": this needs the package IO");
  elif not IsBoundGlobal("CDGA_Dispatch") then
    Perform(["sockets", "scscp", "serve", "dispatch"],
            name -> ReadPackage("cdga", Concatenation("gap/", name, ".gi")));
  fi;
end);

# A function that does tasks: a request is a number and a division. It keeps the last division, for
# which the kernel then keeps the blocks.
BindGlobal("CDGA_Worker", function()
  local last;
  last := rec(text := "");
  return function(text)
    local cut, task, division;
    cut := Position(text, ' ');
    if cut = fail or not IsPosInt(Int(text{[1 .. cut - 1]})) then
      CDGA_Error("CDGA: a damaged message, or one from another version of the package");
    fi;
    task := Int(text{[1 .. cut - 1]});
    text := text{[cut + 1 .. Length(text)]};
    if text <> last.text then
      division := CDGA_RestoredDivision("the worker", CDGA_Deserialized(text));
      if division.question.operation <> "groups" then
        CDGA_Error("the worker offers only the homology of a CDGA");
      fi;
      last := rec(text := text, division := CDGA_Replanned(division));
    fi;
    if task > last.division.tasks then
      CDGA_Error("the worker: there is no task ", task);
    fi;
    return CDGA_Serialized(CDGA_RowsOfUnits(last.division, task, 1, last.division.units[task]));
  end;
end);

BindGlobal("CDGA_Distribute", function(question, degrees, workers, timeout)
  local division, common, start, blocks, work, report, replies, rows;
  division := CDGA_Division(question, degrees, false, 32 * Length(workers));
  common := CDGA_Serialized(CDGA_StoredDivision(division));
  start := NanosecondsSinceEpoch();
  blocks := 0;
  work := 0;
  report := function(task, reply)
    blocks := blocks + division.units[task];
    work := work + division.work[task];
    Info(InfoCDGA, 1, blocks, " of ", Sum(division.units), " blocks done, about ",
         QuoInt((NanosecondsSinceEpoch() - start) * (Sum(division.work) - work), work * 10 ^ 9 + 1),
         " s left");
  end;
  replies := CDGA_Dispatch(question.caller, workers,
    List([1 .. division.tasks], task -> Concatenation(String(task), " ", common)), timeout, report);
  rows := Concatenation(List(replies, CDGA_Deserialized));
  return CDGA_Groups(CDGA_Joined(division, rows), degrees);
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
