Perform(T.Cases("spaces"), function(case)
  local top;
  top := Length(case.groups) - 1;
  Row(StringFormatted("{} through degree {}", case.name, top), Duration(TimeChecked(case.name,
    {} -> EilenbergMacLaneHomology(case.invariants, case.n, [0 .. top] : collected), case.groups)));
end);
Row("K(Z,4) through degree 26", Duration(TimeChecked("K(Z,4)",
  {} -> EilenbergMacLaneHomology([0], 4, [0 .. 26] : collected),
  T.Cases("spaces")[2].groups{[1 .. 27]})));
cubic := First(T.Cases("iterated"), case -> case.name = "twisted cubic");
Row("twisted cubic through degree 18", Duration(TimeChecked(cubic.name,
  {} -> BarHomology(T.Algebra(cubic), 1, [0 .. 18] : collected), cubic.groups)));
PeakMemory("all of these", 4);

CDGATestLoadHAP();
hap := Timed(function()
  local K;
  K := EilenbergMacLaneSimplicialFreeAbelianGroup(AbelianPcpGroup([0]), 3, 14);
  return List([0 .. 13], n -> Homology(K, n));
end);
Row("", "CDGA", "HAP", "ratio", "");
Against("K(Z,3) through degree 13",
        TimeChecked("HAP", {} -> EilenbergMacLaneHomology([0], 3, [0 .. 13] : collected),
                    List(hap.result, group -> Collected(T.Primary(group)))), hap.seconds);
Print("Done\n");
