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

# A real worker. Its job "endless" would keep the kernel busy for ever.
listener := Listener(1);
good := listener.worker;
IO_close(listener.socket);
worker := Spawn({} -> CDGA_Serve("test", good[1], good[2], function(request)
  while request = "endless" do
    Homology(CDGA([1, 2], [0, "2x1"]), 1);
  od;
  if request = "error" then
    Error("<a> & <b>");
  fi;
  return Reversed(request);
end));
AwaitWorker(good[2]);

requests := Concatenation(List([1 .. 300], String), ["", "&lt; <?scscp end ?>\n\"'"]);
seen := [];
Expect(CDGA_Dispatch("test", [good, good], requests, 60, function(i, reply)
         Add(seen, [i, reply]);
       end) = List(requests, Reversed), "the replies, in order");
Expect(SortedList(seen) = List([1 .. 302], i -> [i, Reversed(requests[i])]), "each is seen once");
long := Concatenation(ListWithIdenticalEntries(2 * 10 ^ 6, "abcdefgh"));
Expect(Dispatch([good], [long], 300) = [Reversed(long)], "a message beyond the system's buffers");
ExpectError("reports: <a> & <b>", {} -> Dispatch([good], ["error"], 60));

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
  ExpectError("test: no worker is left", {} -> Dispatch([peer], ["a"], 60));
od;
Expect(Dispatch(Concatenation(stalling, failing, [good]), requests, 60) = List(requests, Reversed),
       "one good worker is enough");
ExpectError("test: my own", {} -> CDGA_Dispatch("test", [good], ["a"], 60,
                                                {i, reply} -> Error("my own")));
Expect(OpenFiles() = files, "no socket stays open");

# Ctrl-C arrives while the session waits, and the worker drops the job of a client that has gone.
parent := IO_getpid();
interrupting := Replying(Half, file -> IO_kill(parent, IO.SIGINT));
ExpectError("test: user interrupt", {} -> Dispatch([interrupting], ["a"], 10 ^ 6));
ExpectError("no worker has answered", {} -> Dispatch([good], ["endless"], 1));
Expect(OpenFiles() = files and Dispatch([good], ["ab"], 60) = ["ba"], "the worker is free again");

# Clients that stall or talk nonsense hold up no other.
for text in ["", "<?scscp", "nonsense\n", Concatenation(S.Version("1.3"), Half("1")),
             Concatenation(S.Version("1.3"), "<OMS <OMS name=\"<OMSTR>", S.ending)] do
  CDGA_Write(CDGA_Open([], good[1], good[2], IO_connect), text);
od;
Expect(Dispatch([good], ["ab"], 60) = ["ba"], "the worker still serves");

handler := ErrorInner;
ExpectError("RunCDGAWorker: cannot listen on 127.0.0.1:", {} -> RunCDGAWorker(good[1], good[2]));
ExpectError("still heard", {} -> Error("still heard"));
Expect(IsIdenticalObj(ErrorInner, handler), "GAP's error handler is its own");
Expect(Process(DirectoryCurrent(), "etc/worker", InputTextNone(), OutputTextNone(),
               [String(good[2])]) = 1, "etc/worker fails on a busy port");

IO_kill(worker, IO.SIGINT);
IO_WaitPid(worker, true);
ExpectError("refused", {} -> Dispatch([good], ["ab"], 60));
Print("All is well\n");
