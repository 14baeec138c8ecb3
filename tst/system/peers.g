# What the tests of the workers share.
Read("tst/system/tools.g");
CDGA_NeedTransport("the test");

# A time limit that is never reached. tst/system/run ends a test that hangs.
Never := 10 ^ 6;

# Runs action() in a process of its own, which tst/system/run ends with the test.
Spawn := function(action)
  local pid;
  pid := IO_fork();
  if pid = 0 then
    Perform([1, 2], fd -> IO_dup2(IO_open("/dev/null", IO.O_WRONLY, 0), fd));
    T.Outcome(function() action(); return true; end, []);
    IO_exit(0);
  fi;
  return pid;
end;

AwaitWorker := function(port)
  local call;
  call := {} -> CDGA_Dispatch("the test", [["127.0.0.1", port]], ["a"], Never)[1];
  while PositionSublist(T.Outcome(call, []), "no worker is left") <> fail do
    MicroSleep(100000);
  od;
end;
