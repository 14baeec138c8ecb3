runs := List(T.Cases("spaces"), function(case)
  local top, run;
  top := Length(case.groups) - 1;
  run := Timed({} -> EilenbergMacLaneHomology(case.invariants, case.n, [0 .. top] : collected));
  Check(run.result = case.groups, case.name);
  return [StringFormatted("{} through degree {}", case.name, top), run.seconds, 5];
end);
run := Timed({} -> EilenbergMacLaneHomology([0], 4, [0 .. 26] : collected));
Check(run.result = T.Cases("spaces")[2].groups{[1 .. 27]}, "K(Z,4)");
Add(runs, ["K(Z,4) through degree 26", run.seconds, 500]);
cubic := First(T.Cases("iterated"), case -> case.name = "twisted cubic");
run := Timed({} -> BarHomology(T.Algebra(cubic), 1, [0 .. 18] : collected));
Check(run.result = cubic.groups, cubic.name);
Add(runs, ["twisted cubic through degree 18", run.seconds, 10]);
PeakMemory("all of these", 4);

CDGATestLoadHAP();
peer := Timed(function()
  local K;
  K := EilenbergMacLaneSimplicialFreeAbelianGroup(AbelianPcpGroup([0]), 3, 14);
  return List([0 .. 13], n -> Homology(K, n));
end);
Check(List(peer.result, T.Primary) = List(EilenbergMacLaneHomology([0], 3, [0 .. 13]), T.Primary),
      "HAP's groups");
Row("T: HAP, K(Z,3) through degree 13", Duration(peer.seconds), "", "");
for run in runs do
  Against(run[1], run[2], peer.seconds, run[3]);
od;
Print("Done\n");
