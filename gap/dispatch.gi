# A session's side of the calls to its workers. No step waits for any one worker.

# Goes on with what a worker has sent. Returns its reply once that is whole, and otherwise fail. A
# result starts with +, and the message of an error with -.
# The states are "greeting", "version", "idle" and "busy".
BindGlobal("CDGA_Advance", function(link)
  local S, text, versions, message;
  S := CDGA_SCSCP;
  if link.state = "idle" then
    return fail;
  elif link.state = "busy" then
    message := S.Next(link);
    if message = fail then
      return fail;
    elif message.id = String(link.job) and Length(message.strings) = 1 then
      text := message.strings[1];
      link.state := "idle";
      if message.head = "error_system_specific" and StartsWith(text, S.refusal) then
        return Concatenation("-", text{[Length(S.refusal) + 1 .. Length(text)]});
      elif message.head = "error_system_specific" then
        CDGA_Lose(link, text);
        return fail;
      elif message.head = "procedure_completed" and not IsEmpty(text) and text[1] in "+-" then
        return text;
      fi;
    fi;
    CDGA_Lose(link, "a damaged reply");
    return fail;
  fi;
  text := CDGA_ReadThrough(link, "\n");
  if text = fail then
    return fail;
  fi;
  versions := Intersection(S.versions, SplitString(S.Attribute(text, "scscp_versions"), " "));
  if link.state = "greeting" and not IsEmpty(versions) then
    link.state := "version";
    CDGA_Write(link, S.Version(Last(versions)));
  elif link.state = "version" and S.Attribute(text, "version") in S.versions then
    link.state := "idle";
  else
    CDGA_Lose(link, "it does not speak SCSCP");
  fi;
  return fail;
end);

# The first request that has no reply and no worker who has been heard of since that time, or fail.
# So that of a worker which has died or hangs comes up again, but a hard one stays with one worker.
BindGlobal("CDGA_OpenRequest", function(count, replies, links, since)
  local busy, held;
  busy := Filtered(links, link -> link.state = "busy" and link.heard >= since);
  held := Set(busy, link -> link.job);
  return First([1 .. count], job -> not IsBound(replies[job]) and not job in held);
end);

BindGlobal("CDGA_Dispatch", {caller, workers, requests, timeout, received...} ->
CDGA_WithLinks(caller, function(links)
  local replies, left, patience, deadline, wait, accept, assign, losses, link, reply;
  replies := [];
  left := Length(requests);
  patience := Minimum(6, timeout / 2) * 10 ^ 9;
  losses := [];
  wait := function()
    deadline := NanosecondsSinceEpoch() + timeout * 10 ^ 9;
  end;

  accept := function(link, reply)
    if reply[1] = '-' then
      ErrorNoReturn(link.name, " reports: ", reply{[2 .. Length(reply)]});
    elif not IsBound(replies[link.job]) then
      replies[link.job] := reply{[2 .. Length(reply)]};
      left := left - 1;
      Info(InfoCDGA, 2, link.name, " has answered; ", left, " tasks are left");
      Perform(received, function(f) f(link.job, replies[link.job]); end);
    fi;
    wait();
  end;

  assign := function(link)
    link.heard := NanosecondsSinceEpoch();
    link.job := CDGA_OpenRequest(Length(requests), replies, links, link.heard - patience);
    if link.job <> fail then
      link.state := "busy";
      CDGA_Write(link, CDGA_SCSCP.Call(String(link.job), requests[link.job]));
    fi;
  end;

  Perform(workers, function(worker)
    CDGA_Open(links, worker[1], worker[2], IO_connect).state := "greeting";
  end);
  wait();
  while left > 0 do
    if IsEmpty(links) then
      ErrorNoReturn("no worker is left that can be reached (", JoinStringsWithSeparator(losses,
                    "; "), ")");
    elif NanosecondsSinceEpoch() > deadline then
      ErrorNoReturn("no worker has answered for ", timeout, " seconds; see the option timeout");
    fi;
    CDGA_Exchange(links);
    for link in ShallowCopy(links) do
      reply := CDGA_Advance(link);
      if reply <> fail then
        accept(link, reply);
      fi;
      if IsBound(link.lost) then
        Info(InfoCDGA, 1, link.name, " is lost: ", link.lost);
        Add(losses, Concatenation(link.name, ": ", link.lost));
        Remove(links, PositionProperty(links, other -> IsIdenticalObj(other, link)));
      elif link.state = "idle" and left > 0 then
        assign(link);
      fi;
    od;
  od;
  return replies;
end));
