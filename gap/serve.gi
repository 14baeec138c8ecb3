# A worker: one procedure, from a string to a string. A result is marked with a + in front, and an
# error terminates the call. Clients take turns call by call.

# At each report of progress the client is told that the work goes on, or it is dropped if the
# client has gone. The kernel reports every few seconds, also within one block.
BindGlobal("CDGA_Reply", function(link, service, call)
  local S, told, outcome;
  S := CDGA_SCSCP;
  told := NanosecondsSinceEpoch();
  CDGA_Hooks.progress := function()
    CDGA_Fill(link);
    if PositionSublist(link.input, "<?scscp quit") <> fail then
      CDGA_Lose(link, "it has quit");
    elif NanosecondsSinceEpoch() - told > 10 ^ 9 and IsEmpty(link.output) then
      told := NanosecondsSinceEpoch();
      CDGA_Write(link, S.atWork);
    fi;
    if IsBound(link.lost) then
      ErrorNoReturn(link.lost);
    fi;
  end;
  outcome := CDGA_Caught({} -> service(call.strings[1]));
  Unbind(CDGA_Hooks.progress);
  if IsBound(outcome.value) then
    return S.Completed(call.id, S.String(Concatenation("+", outcome.value)));
  elif PositionSublist(outcome.error, "user interrupt") <> fail then
    ErrorNoReturn("user interrupt");
  fi;
  return S.Terminated(call.id, Concatenation(S.refusal, outcome.error));
end);

BindGlobal("CDGA_Respond", function(link, service, call)
  local S, offered, body;
  S := CDGA_SCSCP;
  offered := ["scscp_transient_1", "CDGAHomology"];
  if "is_allowed_head" in call.symbols then
    body := S.Symbol("logic1", String(call.head = offered[2]));
  elif call.head = offered[2] and Length(call.strings) = 1 then
    return CDGA_Reply(link, service, call);
  elif call.head = "get_allowed_heads" then
    body := S.Apply("scscp2", "symbol_set", CallFuncList(S.Symbol, offered));
  elif call.head = "get_service_description" then
    body := S.Apply("scscp2", "service_description", Concatenation(List(
      ["CDGA", InstalledPackageVersion("cdga"), "Homology groups of a CDGA"], S.String)));
  else
    return S.Terminated(call.id, "this worker offers only CDGAHomology, of one string");
  fi;
  return S.Completed(call.id, body);
end);

# Answers what has arrived from a client in full.
BindGlobal("CDGA_Attend", function(link, service)
  local S, text, call;
  S := CDGA_SCSCP;
  if not IsBound(link.greeted) then
    link.greeted := true;
    CDGA_Write(link, StringFormatted(Concatenation("<?scscp service_name=\"CDGA\" ",
      "service_version=\"{}\" service_id=\"cdga:{}\" scscp_versions=\"{}\" ?>\n"),
      InstalledPackageVersion("cdga"), IO_getpid(), JoinStringsWithSeparator(S.versions, " ")));
  fi;
  if not IsBound(link.version) then
    text := CDGA_ReadThrough(link, "\n");
    if text = fail then
      return;
    fi;
    link.version := S.Attribute(text, "version");
    if not link.version in S.versions then
      CDGA_Write(link, "<?scscp quit reason=\"unsupported version\" ?>\n");
      CDGA_Lose(link, "an unsupported version");
    fi;
    CDGA_Write(link, S.Version(link.version));
  fi;
  while not IsBound(link.lost) and IsEmpty(link.output) do
    call := S.Next(link);
    if call = fail then
      return;
    fi;
    CDGA_Write(link, CDGA_Respond(link, service, call));
  od;
end);

BindGlobal("CDGA_Serve", {caller, address, port, service} -> CDGA_WithLinks(caller, function(links)
  local listener, i;
  listener := CDGA_Listen(links, address, port);
  if IsBound(listener.lost) then
    ErrorNoReturn("cannot listen on ", listener.name, ": ", listener.lost);
  fi;
  Print("#I  Ready to accept TCP/IP connections at ", listener.name, "\n");
  repeat
    CDGA_Exchange(links);
    for i in [Length(links), Length(links) - 1 .. 2] do
      CDGA_Attend(links[i], service);
      if IsBound(links[i].lost) then
        Remove(links, i);
      fi;
    od;
  until false;
end));
