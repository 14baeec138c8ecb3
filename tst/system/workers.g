# Three workers on loopback: two answer, then one is killed midway, then another hangs.
Read("tst/system/peers.g");

port := Int(GAPInfo.SystemEnvironment.CDGA_PORT);
pids := SplitString(GAPInfo.SystemEnvironment.CDGA_PIDS, "", " ");
workers := List([0 .. 2], k -> ["127.0.0.1", port + k]);
Perform(port + [0 .. 2], AwaitWorker);

W := HomologicalModel(T.Algebra(Wide));
Expect(DistributedHomology(W, [40, 24, 50] , workers{[1, 2]} : collected)
       = List(Wide.groups{[2, 1, 3]}, pair -> pair[2]), "the known groups");
A := CDGA([3, 2], ["x2^2/2", 0], rec(grading := "cohomological", ring := Rationals));
Expect(DistributedCohomology(A, [0 .. 4], workers) = [1, 0, 1, 0, 0], "the cohomology of a sphere");
Expect(DistributedHomology(CDGA([1, 2], [0, "2x1"]), [0 .. 3], workers : ring := GF(2))
       = [1, 1, 1, 1], "the option ring");
K := CDGA([0, 0, 1], [0, 0, "6 x1 x2"], rec(weights := [[1, 0], [0, -1], [1, -1]]));
Expect(DistributedHomology(K, [0, 1], workers : weight := [2, -3]) = [[6], []], "the option weight");
ExpectError("infinite rank", {} -> DistributedHomology(CDGA([0], [0]), [1], workers));

# A worker does nothing for another version, even one with as many blocks, and nothing but homology.
division := CDGA_Division(CDGA_PlainQuestion("test", W, "groups", rec()), [24], false, 2);
Request := {task, changes} -> {} -> CDGA_Dispatch("test", workers, [Concatenation(task, " ",
  CDGA_Serialized(CDGA_StoredDivision(CDGA_Changed(division, changes))))], Never);
ExpectError("another version of the package, 1.0.0", Request("1", rec(version := "1.0.0")));
ExpectError("divides the work otherwise", Request("1", rec(fingerprint := division.fingerprint + 1)));
ExpectError("no task 3", Request("3", rec()));
ExpectError("offers only", Request("1", rec(question := CDGA_Changed(division.question,
                                                                     rec(operation := "deviations")))));

# The signal goes out at the first reply, when both workers have more to do.
SignalMidway := function(signal, pid)
  SetInfoLevel(InfoCDGA, 1);
  SetInfoHandler(InfoCDGA, function(class, level, parts)
    if " blocks done, about " in parts then
      IO_kill(Int(pid), signal);
      SetInfoLevel(InfoCDGA, 0);
    fi;
  end);
end;
degrees := [50 .. 60];
expected := Homology(W, degrees : collected);
SignalMidway(IO.SIGKILL, pids[2]);
Expect(DistributedHomology(W, degrees, workers{[1, 2]} : collected) = expected,
       "a worker is killed");
SignalMidway(IO.SIGSTOP, pids[3]);
Expect(DistributedHomology(W, degrees, workers{[3, 1]} : collected) = expected, "a worker hangs");

ExpectError("no worker is left", {} -> DistributedHomology(W, [1], workers{[2]}));
ExpectError("no worker has answered",
            {} -> DistributedHomology(W, [1], workers{[3]} : timeout := 1));
Print("All is well\n");
