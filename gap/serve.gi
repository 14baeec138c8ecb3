# A worker: one procedure, from a string to a string. A reply starts with + if it is a result, and
# with - if it is the message of an error. Clients take turns call by call.

# The reply to a request. The work is dropped at a report of progress if the client has gone.
BindGlobal("CDGA_Reply", function(link, service, request)
  local outcome;
  CDGA_Hooks.progress := function()
    CDGA_Fill(link);
    if IsBound(link.lost) then
      ErrorNoReturn(link.lost);
    fi;
  end;
  outcome := CDGA_Caught({} -> service(request));
  Unbind(CDGA_Hooks.progress);
  if IsBound(outcome.value) then
    return Concatenation("+", outcome.value);
  elif PositionSublist(outcome.error, "user interrupt") <> fail then
    ErrorNoReturn("user interrupt");
  fi;
  return Concatenation("-", outcome.error);
end);

BindGlobal("CDGA_Respond", function(link, service, call)
  local S, offered, body;
  S := CDGA_SCSCP;
  offered := ["scscp_transient_1", "CDGAHomology"];
  if "is_allowed_head" in call.symbols then
    body := S.Symbol("logic1", String(call.head = offered[2]));
  elif call.head = offered[2] and Length(call.strings) = 1 then
    body := S.String(CDGA_Reply(link, service, call.strings[1]));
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
  local S, text;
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
    text := CDGA_ReadThrough(link, S.ending);
    if text = fail then
      return;
    fi;
    CDGA_Write(link, CDGA_Respond(link, service, S.Parse(text)));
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
