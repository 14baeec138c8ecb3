# The degree that a minute reaches, for the cohomology rings of Eilenberg-MacLane spaces with their
# generators. Short runs give the growth of the time, and one run then aims below a minute, since the
# growth steepens. The degree for a minute is read off the last two runs. If the limit on memory
# refuses a degree, lower ones are tried.

Attempt := function(G, n, top, ring)
  local start, E;
  start := Runtime();
  E := T.Outcome(EilenbergMacLaneRing, [G, n, top, rec(ring := ring)]);
  return rec(top := top, seconds := Float(Runtime() - start + 1) / 1000, ring := E);
end;

# On the power law through two runs.
DegreeFor := {seconds, low, high} -> Int(high.top * Exp(
  Log(seconds / high.seconds) * Log(Float(high.top / low.top)) / Log(high.seconds / low.seconds)));

Reach := function(name, G, n)
  local before, last, next, top, bound;
  last := Attempt(G, n, 20, Integers);
  repeat
    before := last;
    last := Attempt(G, n, Int(5 / 4 * before.top), Integers);
    Check(not IsString(last.ring), name);
  until last.seconds > 2.;
  top := DegreeFor(30., before, last);
  bound := "time";
  while top > last.top do
    next := Attempt(G, n, top, Integers);
    if IsString(next.ring) then
      Check(PositionSublist(next.ring, "memory limit") <> fail, next.ring);
      bound := "memory";
      top := Int(top * 19 / 20);
    else
      before := last;
      last := next;
    fi;
  od;
  Check(ExtGroup(last.ring, last.top : collected)
        = EilenbergMacLaneCohomology(G, n, last.top : collected), name);
  Row(name, last.top, Length(GeneratorsOfAlgebra(last.ring)), Duration(last.seconds), bound,
      DegreeFor(60., before, last));
end;

Row("cohomology ring", "degree", "generators", "CPU time", "stopped by", "degree for a minute");
Reach("K(Z,3)", [0], 3);
Reach("K(Z,4)", [0], 4);
Reach("K(Z/2,2)", [2], 2);
Serre := Attempt([0], 3, 10 ^ 9, GF(2));
Check(DegreesOfCDGA(Serre.ring) = List([1 .. 29], k -> 2 ^ k + 1), "K(Z,3) modulo 2");
Row("K(Z,3) modulo 2", Serre.top, 29, Duration(Serre.seconds), "the limit on degrees", Serre.top);
Print("Done\n");
