# The transport, against peers on loopback that misbehave at each step of a call.
Read("tst/system/peers.g");
S := CDGA_SCSCP;

# A socket that listens on a free port, and its [host, port].
Listener := function(backlog)
  local socket, address;
  socket := IO_socket(IO.PF_INET, IO.SOCK_STREAM, 0);
  IO_bind(socket, IO_MakeIPAddressPort("127.0.0.1", 0));
  IO_listen(socket, backlog);
  address := List(IO_getsockname(socket), IntChar);
  return rec(socket := socket, worker := ["127.0.0.1", 256 * address[3] + address[4]]);
end;

# A peer that runs act(file) on each connection, and then leaves it open.
Mock := function(act)
  local listener;
  listener := Listener(16);
  Spawn(function()
    IO_InstallSIGCHLDHandler();
    repeat
      act(IO_WrapFD(IO_accept(listener.socket, IO_MakeIPAddressPort("0.0.0.0", 0)), 4096, false));
    until false;
  end);
  IO_close(listener.socket);
  return listener.worker;
end;

Greet := file -> IO_Write(file, "<?scscp service_id=\"mock\" scscp_versions=\"1.3\" ?>\n");
Agree := file -> [Greet(file), IO_ReadLine(file), IO_Write(file, S.Version("1.3"))];

# A peer that gives reply(id) to the first call, and then does after(file).
Replying := {reply, after} -> Mock(function(file)
  Agree(file);
  IO_ReadLine(file);
  IO_Write(file, reply(S.Parse(Concatenation(" ", IO_ReadLine(file))).id));
  IO_ReadLine(file);
  after(file);
end);
Half := id -> S.Completed(id, S.String("+wrong")){[1 .. 160]};
Trickle := function(file)
  while IO_Write(file, " ") <> fail do
    MicroSleep(50000);
  od;
end;

OpenFiles := {} -> Number([0 .. 1023], fd -> IO_fcntl(fd, IO.F_GETFD, 0) <> fail);
Dispatch := {workers, requests, timeout} -> CDGA_Dispatch("test", workers, requests, timeout);

# A real worker. Its task "endless" is one call of the kernel, which would take years over one block.
# The worker notes how that call has ended.
hard := T.Cases("families").twoStep(12, 7, Integers);
ending := "";
listener := Listener(1);
good := listener.worker;
IO_close(listener.socket);
worker := Spawn({} -> CDGA_Serve("test", good[1], good[2], function(request)
  if request = "endless" then
    SetUserPreference("CDGA", "Threads", 1);
    ending := CDGA_Caught({} -> Homology(hard, 9));
  elif request = "ending" then
    return String(ending);
  elif request = "error" then
    Error("<a> & <b>");
  fi;
  return Reversed(request);
end));
AwaitWorker(good[2]);

requests := Concatenation(List([1 .. 300], String), ["", "&lt; <?scscp end ?>\n\"'"]);
seen := [];
Expect(CDGA_Dispatch("test", [good, good], requests, Never, function(i, reply)
         Add(seen, [i, reply]);
       end) = List(requests, Reversed), "the replies, in order");
Expect(SortedList(seen) = List([1 .. 302], i -> [i, Reversed(requests[i])]), "each is seen once");
long := Concatenation(ListWithIdenticalEntries(2 * 10 ^ 6, "abcdefgh"));
Expect(Dispatch([good], [long], Never) = [Reversed(long)], "a message beyond the system's buffers");
ExpectError("reports: <a> & <b>", {} -> Dispatch([good], ["error"], Never));

# Once its queue is full, a listener lets no connection complete.
full := Listener(0);
Perform([1 .. 3], i -> CDGA_Open([], full.worker[1], full.worker[2], IO_connect));
stalling := [full.worker, Mock(ReturnTrue), Mock(file -> IO_Write(file, "<?scscp ")), Mock(Greet),
             Mock(Agree), Replying(Half, ReturnTrue), Replying(Half, Trickle)];
failing := [Mock(IO_Close), Mock(file -> IO_Write(file, "220 another service\n")),
            Replying(Half, IO_Close), Replying(id -> S.ending, ReturnTrue),
            Replying(id -> S.Completed("another id", S.String("+wrong")), ReturnTrue),
            Replying(id -> S.Completed(id, S.String("")), ReturnTrue),
            Replying(id -> S.Terminated(id, "no such procedure"), ReturnTrue)];
files := OpenFiles();
for peer in stalling do
  ExpectError("test: no worker has answered for 1 seconds", {} -> Dispatch([peer], ["a"], 1));
od;
ExpectError("no worker has answered", {} -> Dispatch([stalling[5]], [long], 1));
for peer in failing do
  ExpectError("test: no worker is left", {} -> Dispatch([peer], ["a"], Never));
od;
Expect(Dispatch(Concatenation(stalling, failing, [good]), requests, Never) = List(requests, Reversed),
       "one good worker is enough");
ExpectError("test: my own", {} -> CDGA_Dispatch("test", [good], ["a"], Never,
                                                {i, reply} -> Error("my own")));
Expect(OpenFiles() = files, "no socket stays open");

# Ctrl-C arrives while the session waits.
parent := IO_getpid();
interrupting := Replying(Half, file -> IO_kill(parent, IO.SIGINT));
ExpectError("test: user interrupt", {} -> Dispatch([interrupting], ["a"], Never));
Expect(OpenFiles() = files, "no socket stays open after Ctrl-C");

# A client of the real worker, which has sent that text.
Client := function(text)
  local link;
  link := CDGA_Open([], good[1], good[2], IO_connect);
  CDGA_Write(link, Concatenation(S.Version("1.3"), text));
  return link;
end;

# What arrives through the next `last`, or fail if the worker closes the connection first.
Await := function(link, last)
  local text;
  repeat
    CDGA_Exchange([link]);
    text := CDGA_ReadThrough(link, last);
  until text <> fail or IsBound(link.lost);
  return text;
end;

# In the midst of a block the worker says that it lives, and notices that its client has gone.
quitting := "<?scscp quit ?>\n";
for leave in [CDGA_Close, function(link) CDGA_Write(link, quitting); end] do
  client := Client(S.Call("1", "endless"));
  Expect(Await(client, S.atWork) <> fail and Await(client, S.atWork) <> fail, "signs of life");
  leave(client);
  Expect(PositionSublist(Dispatch([good], ["ending"], Never)[1], "stopped while it reported") <> fail,
         "the worker has dropped the call");
od;

# A task goes to a second worker only once the first has fallen silent.
links := [rec(state := "busy", job := 1, heard := 10), rec(state := "busy", job := 3, heard := 20),
          rec(state := "idle", job := fail, heard := 30)];
Expect(List([5, 15], since -> CDGA_OpenRequest(3, [, "a"], links, since)) = [fail, 1]
       and CDGA_OpenRequest(4, [, "a"], links, 5) = 4, "the open tasks");
link := rec(input := S.atWork, scanned := 0);
Expect(S.Next(link) = fail and IsBound(link.heard), "a sign of life counts");

# The rules of the protocol.
id := "&lt;&amp;&quot;&#65;";
cancelled := ReplacedString(S.Call("1", "error"), S.ending, "<?scscp cancel ?>");
client := Client(Concatenation(cancelled, S.Call(id, "ab"), cancelled, "<OMOBJ/>", S.ending,
                               S.Call("2", "error"), quitting, S.Call("3", "ab")));
replies := List([1 .. 4], i -> Await(client, S.ending));
Expect(EndsWith(replies[1], Chomp(S.Completed(id, S.String("+ba")))), "the id comes back as it was");
Expect(S.Parse(replies[2]).id = "", "nothing is left of a cancelled call");
Expect(S.Parse(replies[3]).id = "2" and "procedure_terminated" in S.Parse(replies[3]).symbols,
       "an error terminates its call");
Expect(replies[4] = fail, "nothing is answered after quit");

# Clients that stall or talk nonsense hold up no other.
for text in ["", "<?scscp", "nonsense\n", Concatenation(S.Version("1.3"), Half("1")),
             Concatenation(S.Version("1.3"), "<OMS <OMS name=\"<OMSTR>", S.ending)] do
  CDGA_Write(CDGA_Open([], good[1], good[2], IO_connect), text);
od;
Expect(Dispatch([good], ["ab"], Never) = ["ba"], "the worker still serves");

handler := ErrorInner;
ExpectError("RunCDGAWorker: cannot listen on 127.0.0.1:", {} -> RunCDGAWorker(good[1], good[2]));
ExpectError("still heard", {} -> Error("still heard"));
Expect(IsIdenticalObj(ErrorInner, handler), "GAP's error handler is its own");
Expect(Process(DirectoryCurrent(), "etc/worker", InputTextNone(), OutputTextNone(),
               [String(good[2])]) = 1, "etc/worker fails on a busy port");

IO_kill(worker, IO.SIGINT);
IO_WaitPid(worker, true);
ExpectError("refused", {} -> Dispatch([good], ["ab"], Never));
Print("All is well\n");
