# The integral cohomology of strictly upper triangular matrices, in all degrees.
Nil := function(n)
  local A, run;
  A := Families.nil(n, Integers);
  run := Timed({} -> Cohomology(A : collected));
  Check(T.FitsNil(n, run.result), StringFormatted("nil({})", n));
  return run;
end;

Row("work", "CDGA", "beside", "ratio", "");
seven := Nil(7);
eight := Nil(8);
PeakMemory("nil(8)", 1);
Check(ForAny(Concatenation(eight.result), pair -> pair[1] = 8), "the 8-torsion of nil(8)");
AgainstRelease("nil(7)", seven, "F.nil(7, Integers)", "Cohomology(A : collected)");
AgainstRelease("nil(8)", eight, "F.nil(8, Integers)", "Cohomology(A : collected)", 2);

LoadPackage("io");
port := 20000 + IO_getpid() mod 10000;
pids := List(port + [0, 1], p -> Peer(StringFormatted("""etc/gap -A -q -c 'LoadPackage("cdga");
  SetUserPreference("CDGA", "Threads", 1); RunCDGAWorker("127.0.0.1", {});' </dev/null >/dev/null 2>&1 &
  echo $!""", p), "")[1]);
workers := List(port + [0, 1], p -> ["127.0.0.1", p]);
A := Families.nil(8, Integers);
for worker in workers do
  for attempt in [1 .. 60] do
    if T.Outcome(DistributedCohomology, [A, [0], [worker]]) = [[0]] then
      break;
    fi;
    Sleep(1);
  od;
od;
runs := List([2, 1], k -> Timed(
  {} -> DistributedCohomology(Fresh(A), [0 .. 28], workers{[1 .. k]} : collected)));
Perform(pids, pid -> IO_kill(Int(pid), IO.SIGKILL));
Check(ForAll(runs, run -> run.result = eight.result), "nil(8) by workers");
Against("nil(8), by two workers of one thread and by one", runs[1].seconds, runs[2].seconds, 1.6);

CDGATestLoadHAP();
Perform([[5, 9], [6, 4]], function(case)
  local A, L, hap;
  A := Families.nil(case[1], Integers);
  L := LieRing(A);
  hap := Timed({} -> List([1 .. case[2]], n -> LieAlgebraHomology(L, n)));
  Against(StringFormatted("nil({}) in degrees 1 to {}, and HAP", case[1], case[2]),
          TimeChecked("HAP", {} -> Homology(A, [1 .. case[2]] : collected),
                      List(hap.result, group -> Collected(T.Primary(group)))), hap.seconds);
end);
Print("Done\n");
