# The transport between a session and its workers: one SCSCP procedure, from a string to a string.
# A reply starts with + if it is a result, and with - if it is the message of an error.

# A stock server evaluates whatever OpenMath it is sent. This one keeps only what our calls use.
BindGlobal("CDGA_Serve", function(address, port, service)
  local keep;
  keep := function(record, names)
    Perform(Difference(RecNames(record), names), function(name) Unbind(record.(name)); end);
  end;
  InstallSCSCPprocedure("CDGAHomology", function(request)
    local outcome;
    outcome := CALL_WITH_CATCH(service, [request]);
    if outcome[1] then
      return Concatenation("+", outcome[2]);
    fi;
    return Filtered(Concatenation("-", Concatenation(List(outcome[2], String))),
                    c -> not c in "<>&");
  end, "Homology groups of a CDGA", 1, 1);
  keep(OMsymRecord, ["scscp1", "scscp2", "scscp_transient_1"]);
  keep(OMsymRecord.scscp2, ["get_allowed_heads", "is_allowed_head", "get_service_description"]);
  keep(OMsymRecord.scscp_transient_1, ["CDGAHomology"]);
  keep(SCSCPtransientCDs.scscp_transient_1, ["CDGAHomology"]);
  keep(OMObjects, ["OMA", "OMS", "OMSTR", "OMI", "OMATTR", "OMATP"]);
  # This also ignores SIGPIPE, which would end the worker when a client leaves before its reply.
  IO_InstallSIGCHLDHandler();
  RunSCSCPserver(address, port);
end);

# The value of action(), or fail if SCSCP raises an error, as it does when a peer has gone.
BindGlobal("CDGA_Attempt", function(action)
  local saved, outcome;
  saved := [BreakOnError, SilentNonInteractiveErrors];
  BreakOnError := false;
  SilentNonInteractiveErrors := true;
  outcome := CALL_WITH_CATCH(action, []);
  BreakOnError := saved[1];
  SilentNonInteractiveErrors := saved[2];
  if outcome[1] then
    return outcome[2];
  fi;
  return fail;
end);

# What a worker has to say: first its greeting, as an empty string, and then each reply.
BindGlobal("CDGA_Receive", link -> CDGA_Attempt(function()
  if link.job = 0 then
    link.session := StartSCSCPsession(link.stream);
    return "";
  fi;
  return OMGetObjectWithAttributes(link.stream).object;
end));

BindGlobal("CDGA_Send", {link, request} -> CDGA_Attempt(function()
  OMPutProcedureCall(link.stream, "CDGAHomology", rec(object := [request],
    attributes := [["call_id", link.session], ["option_return_object", ""]]));
  return true;
end));

# The replies to the requests. An idle worker takes the open request that has been tried least, so
# one that has died or hangs holds up nothing while another is left.
BindGlobal("CDGA_Dispatch", function(caller, workers, requests, timeout)
  local shielded, links, replies, open, tries, close, finish, stop, ready, count, link, reply;
  # As in the worker, a write to a peer that has gone must not end GAP.
  shielded := IO_InstallSIGCHLDHandler();
  links := List(workers, w -> rec(name := Concatenation(w[1], ":", String(w[2])), job := 0,
                                  stream := InputOutputTCPStream(w[1], w[2])));
  links := Filtered(links, link -> link.stream <> fail);
  replies := [];
  open := [1 .. Length(requests)];
  tries := List(requests, request -> 0);
  close := function(link)
    CDGA_Attempt(function() CloseStream(link.stream); return true; end);
    links := Filtered(links, other -> not IsIdenticalObj(other, link));
  end;
  finish := function()
    Perform(links, close);
    if shielded then
      IO_RestoreSIGCHLDHandler();
    fi;
  end;
  stop := function(message...)
    finish();
    CallFuncList(ErrorNoReturn, Concatenation([caller, ": "], message));
  end;

  while not IsEmpty(open) do
    if IsEmpty(links) then
      stop("no worker is left that can be reached");
    fi;
    ready := List(links, link -> FileDescriptorOfStream(link.stream));
    count := IO_select(ready, [], [], timeout, 0);
    if count = fail then
      continue;  # a signal arrived
    elif count = 0 then
      stop("no worker has answered for ", timeout, " seconds; see the option timeout");
    fi;
    link := links[PositionProperty(ready, IsInt)];
    reply := CDGA_Receive(link);
    if IsString(reply) and StartsWith(reply, "-") then
      stop(link.name, " reports: ", reply{[2 .. Length(reply)]});
    elif IsString(reply) and StartsWith(reply, "+") then
      replies[link.job] := reply{[2 .. Length(reply)]};
      open := Difference(open, [link.job]);
      Info(InfoCDGA, 1, link.name, " has answered; ", Length(open), " jobs are left");
    elif reply = fail or link.job > 0 then
      Info(InfoCDGA, 1, link.name, " is lost");
      close(link);
      continue;
    fi;
    if not IsEmpty(open) then
      link.job := open[PositionMinimum(tries{open})];
      tries[link.job] := tries[link.job] + 1;
      if CDGA_Send(link, requests[link.job]) = fail then
        close(link);
      fi;
    fi;
  od;
  finish();
  return replies;
end);
