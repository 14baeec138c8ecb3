# Betti tables over GF(32003) beside Macaulay2, and Tor by the short route. Each run starts from a
# new ring. Macaulay2 runs once for each row, and is stopped after a limit.

Quotient32003 := {k, relations} -> QuotientRingCDGA(
  List([1 .. k], i -> Concatenation("x", String(i))), relations, rec(ring := GF(32003)));
Quadrics := {k, count} ->
  Quotient32003(k, OptionsOfCDGA(Families.quadrics(k, count, GF(32003))).relations);

Totals := table -> List([0 .. Last(table)[1]], i -> Sum(Filtered(table, x -> x[1] = i), x -> x[3]));

# The target is the least ratio that is wanted. isRight checks the table without the peer.
BettiRow := function(name, R, compute, isRight, timed, limit, target...)
  local run, script;
  run := Timed({} -> compute(Fresh(R)));
  Check(isRight(run.result), name);
  script := StringFormatted("""
    I = newIdeal(); (duration, B) = toSequence elapsedTiming({});
    report(duration, flatten sort apply(pairs B, (k, n) -> toList(k#0, k#2, n)))
    """, timed);
  if CallFuncList(Beside, Concatenation(["M2", name, run.seconds, Flat(run.result),
       {} -> Macaulay(R, "ZZ/32003", script, limit), Against], target)) = fail
     and IsInstalled("M2") then
    Row(name, Duration(run.seconds), StringFormatted("over {} s", limit),
        Concatenation("over ", Rounded(limit / run.seconds)),
        CDGA_Join(List(target, factor -> Verdict(String(factor),
                                                 factor * run.seconds <= Float(limit)))));
  fi;
end;

Residue := function(name, R, totals, limit, target...)
  local n;
  n := Length(totals) - 1;
  CallFuncList(BettiRow, Concatenation([
    StringFormatted("residue field over {}, through {}", name, n), R,
    R -> ResidueBettiTable(R, n), table -> Totals(table) = totals,
    StringFormatted("R = S / I; betti res(coker vars R, LengthLimit => {})", n), limit], target));
end;

Row("table", "CDGA", "Macaulay2", "ratio");

# The resolution of a power of the maximal ideal is linear (Buchsbaum and Eisenbud). It comes first,
# so that the peak of memory is its own.
BettiRow("Koszul table of the fifth power in 9 variables",
         Quotient32003(9, List(UnorderedTuples([1 .. 9], 5), m -> [Flat(Collected(m)), 1])),
         KoszulBettiTable,
         table -> table = Concatenation([[0, 0, 1]],
           List([1 .. 9], i -> [i, i + 4, Binomial(13, i + 4) * Binomial(i + 3, 4)])),
         "minimalBetti I", 20, 1);
PeakMemory("the fifth power", 1);

# Froberg's series is 1 + 9s + 33s^2 + 57s^3 + 21s^4.
BettiRow("Koszul table of 12 quadrics in 9 variables", Quadrics(9, 12), KoszulBettiTable,
         table -> List([0 .. 13], w -> Sum(Filtered(table, x -> x[2] = w), x -> (-1) ^ x[1] * x[3]))
           = ProductCoeffs([1, 9, 33, 57, 21], List([0 .. 9], k -> (-1) ^ k * Binomial(9, k))),
         "minimalBetti I", 30, 1);

Residue("roos", Quotient32003(6, Families.roos), [1, 6, 26, 104, 403, 1543, 5880, 22365], 30, 10);
Residue("quartic", Quotient32003(5, Families.quartic),
        [1, 5, 16, 48, 144, 432, 1296, 3888, 11664], 30, 10);

# This ring is Koszul, with the series (1 + 2s)^2. Degree 11 is to take less than Macaulay2's minute.
Six := Quadrics(4, 6);
Residue("six quadrics", Six, List([0 .. 8], n -> (n + 1) * 2 ^ n), 60);
Seconds := TimeChecked("six quadrics", {} -> ResidueBettiTable(Fresh(Six), 11),
                       List([0 .. 11], n -> [n, n, (n + 1) * 2 ^ n]));
Row("the same through 11", Duration(Seconds), "", "", Verdict("60 s", Seconds < 60.));

Print("\n");
Row("Tor in degree 30", "quotient", "its Koszul complex", "ratio");
Squares := Families.squares(8, Integers);
Koszul := CDGA(Concatenation(List([1 .. 8], i -> 2), List([1 .. 8], i -> 5)),
               Concatenation(List([1 .. 8], i -> 0), List([1 .. 8], i -> [[i, 2], 1])));
Seconds := List([Squares, Koszul], function(A)
  local copy;
  copy := Copies(A);
  return TimeChecked("squares(8)", {} -> BarHomology(copy(), 30 : collected),
                     [[0, Binomial(17, 7)]]);
end);
AtMost("squares(8)", Seconds[1], Seconds[2], 10);
Print("Done\n");
