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

degrees := [63 .. 78];
expected := Homology(W, degrees : collected);
SignalLater("KILL", pids[2], "0.3");
Expect(DistributedHomology(W, degrees, workers{[1, 2]} : collected) = expected,
       "a worker is killed");
SignalLater("STOP", pids[3], "0.3");
Expect(DistributedHomology(W, degrees, workers{[3, 1]} : collected) = expected, "a worker hangs");

ExpectError("no worker is left", {} -> DistributedHomology(W, [1], workers{[2]}));
ExpectError("no worker has answered",
            {} -> DistributedHomology(W, [1], workers{[3]} : timeout := 1));
Print("All is well\n");
