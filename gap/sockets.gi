# TCP connections that never block. A link is a record with a socket and a buffer each way. Once it
# has failed, its component `lost` says why.

# Runs action(), and returns rec(value) or, after an error or Ctrl-C, rec(error) with the message.
BindGlobal("CDGA_Caught", function(action)
  local message, stream, saved, depth, switch, outcome;
  switch := function(state)
    if IsReadOnlyGlobal("ERROR_OUTPUT") then
      MakeReadWriteGlobal("ERROR_OUTPUT");
      ERROR_OUTPUT := state[1];
      MakeReadOnlyGlobal("ERROR_OUTPUT");
    else
      ERROR_OUTPUT := state[1];
    fi;
    BreakOnError := state[2];
    SilentNonInteractiveErrors := state[3];
    AlwaysPrintTracebackOnError := state[4];
  end;
  message := "";
  stream := OutputTextString(message, true);
  SetPrintFormattingStatus(stream, false);
  saved := [ERROR_OUTPUT, BreakOnError, SilentNonInteractiveErrors, AlwaysPrintTracebackOnError];
  depth := Length(OptionsStack);
  outcome := CALL_WITH_CATCH(function()
    switch([stream, false, false, false]);
    return action();
  end, []);
  switch(saved);
  while Length(OptionsStack) > depth do
    PopOptions();
  od;
  if outcome[1] then
    return rec(value := outcome[2]);
  fi;
  return rec(error := NormalizedWhitespace(ReplacedString(message, "Error, ", "")));
end);

BindGlobal("CDGA_Close", function(link)
  if IsBound(link.socket) then
    IO_close(link.socket);
    Unbind(link.socket);
  fi;
end);

BindGlobal("CDGA_Lose", function(link, reason)
  CDGA_Close(link);
  link.lost := reason;
end);

# The value of action(links). However that ends, the links that it has put in the list are closed,
# and only then is its error raised.
BindGlobal("CDGA_WithLinks", function(caller, action)
  local links, shielded, outcome;
  links := [];
  # This also ignores SIGPIPE, which would end GAP on a write to a peer that has gone.
  shielded := IO_InstallSIGCHLDHandler();
  outcome := CDGA_Caught({} -> action(links));
  Perform(links, CDGA_Close);
  if shielded then
    IO_RestoreSIGCHLDHandler();
  fi;
  if IsBound(outcome.error) then
    CDGA_Error(caller, ": ", outcome.error);
  fi;
  return outcome.value;
end);

# Takes over the result of IO_socket or IO_accept.
BindGlobal("CDGA_NewLink", function(links, socket)
  local link;
  link := rec(input := "", scanned := 0, output := "", sent := 0);
  Add(links, link);
  if socket = fail then
    CDGA_Lose(link, LastSystemError().message);
    return link;
  fi;
  link.socket := socket;
  if socket >= 1024 then  # beyond the sets that IO_select fills
    CDGA_Lose(link, "too many open files");
  else
    IO_fcntl(socket, IO.F_SETFL, IO.O_NONBLOCK);
    IO_fcntl(socket, IO.F_SETFD, IO.FD_CLOEXEC);
    IO_setsockopt(socket, 6, IO.TCP_NODELAY, "true");  # level 6 is TCP; any four bytes but 0
  fi;
  return link;
end);

# Loses the link if a system call has failed for another reason than that it would have to wait.
BindGlobal("CDGA_CheckCall", function(link, result)
  if result = fail and not LastSystemError().number in [IO.EAGAIN, IO.EINPROGRESS, IO.EINTR] then
    CDGA_Lose(link, LastSystemError().message);
  fi;
end);

# A new link, on whose socket start(socket, address) has been called.
BindGlobal("CDGA_Open", function(links, host, port, start)
  local found, link;
  found := IO_gethostbyname(CopyToStringRep(host));
  link := CDGA_NewLink(links, IO_socket(IO.PF_INET, IO.SOCK_STREAM, 0));
  link.name := Concatenation(host, ":", String(port));
  if found = fail then
    CDGA_Lose(link, "unknown host");
  elif not IsBound(link.lost) then
    CDGA_CheckCall(link, start(link.socket, IO_make_sockaddr_in(found.addr[1], port)));
  fi;
  return link;
end);

BindGlobal("CDGA_Listen", function(links, host, port)
  local link;
  link := CDGA_Open(links, host, port, function(socket, address)
    IO_setsockopt(socket, IO.SOL_SOCKET, IO.SO_REUSEADDR, "true");
    if IO_bind(socket, address) = fail then
      return fail;
    fi;
    return IO_listen(socket, 64);
  end);
  link.listens := true;
  return link;
end);

BindGlobal("CDGA_Flush", function(link)
  local count;
  count := IO_send(link.socket, link.output, link.sent, Length(link.output) - link.sent, 0);
  CDGA_CheckCall(link, count);
  if count <> fail then
    link.sent := link.sent + count;
  fi;
  if link.sent = Length(link.output) then
    link.output := "";
    link.sent := 0;
  fi;
end);

BindGlobal("CDGA_Write", function(link, text)
  if not IsBound(link.lost) then
    Append(link.output, CopyToStringRep(text));
    CDGA_Flush(link);
  fi;
end);

BindGlobal("CDGA_Fill", function(link)
  local count;
  count := IO_recv(link.socket, link.input, Length(link.input), 2 ^ 16, 0);
  CDGA_CheckCall(link, count);
  if count = 0 then
    CDGA_Lose(link, "the connection was closed");
  elif Length(link.input) > 10 ^ 9 then
    CDGA_Lose(link, "a message is longer than 1 GB");
  fi;
end);

# Takes the input through the next `ending`, or returns fail if that has not arrived.
BindGlobal("CDGA_ReadThrough", function(link, ending)
  local position, text;
  position := PositionSublist(link.input, ending, link.scanned);
  if position = fail then
    link.scanned := Maximum(0, Length(link.input) - Length(ending));
    return fail;
  fi;
  text := link.input{[1 .. position + Length(ending) - 1]};
  link.input := CopyToStringRep(link.input{[Length(text) + 1 .. Length(link.input)]});
  link.scanned := 0;
  return text;
end);

# Moves the bytes that can be moved, and accepts connections. IO_select resumes after a signal, so
# GAP sees Ctrl-C only because the wait is short.
BindGlobal("CDGA_Exchange", function(links)
  local open, writers, readable, writable, i;
  open := Filtered(links, link -> not IsBound(link.lost));
  writers := Filtered(open, link -> not IsEmpty(link.output));
  readable := List(open, link -> link.socket);
  writable := List(writers, link -> link.socket);
  if IO_select(readable, writable, [], 0, 100000) = fail then
    return;
  fi;
  Perform(writers{PositionsProperty(writable, IsInt)}, CDGA_Flush);
  for i in PositionsProperty(readable, IsInt) do
    if IsBound(open[i].listens) then
      CDGA_NewLink(links, IO_accept(open[i].socket, IO_MakeIPAddressPort("0.0.0.0", 0)));
    elif not IsBound(open[i].lost) then
      CDGA_Fill(open[i]);
    fi;
  od;
end);
