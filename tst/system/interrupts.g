# A real SIGINT stops each computation at its first poll, in its middle and at its last, and leaks
# nothing. The same call then gives the right answer.
Read("tst/system/tools.g");
LoadPackage("io");

Interrupt := function(name, compute, isRight)
  local polls, n;
  SetUserPreference("CDGA", "Threads", 1);
  # The first run stores attributes, which spare the later ones some polls.
  compute();
  polls := PollsOf(compute);
  for n in [1, QuoInt(polls, 7) + 1, QuoInt(polls, 2) + 1, polls] do
    Expect(StopsAtPoll(name, compute, n), name, " reaches poll ", n, " of ", polls);
  od;
  # Only GAP's thread counts its polls, and its share of the work varies.
  SetUserPreference("CDGA", "Threads", 2);
  n := QuoInt(polls, 4) + 1;
  while not StopsAtPoll(name, compute, n) do
    Expect(n > 1, name, " polls on two threads");
    n := QuoInt(n, 2);
  od;
  Expect(isRight(compute()), name, " is right afterwards");
end;

# With d(x) = L, a sum of k exterior generators, d(L x^n) goes to n! times the n+1-st divided power
# of L.
Power := function(k, n)
  local L;
  L := JoinStringsWithSeparator(List([1 .. k], i -> Concatenation("x", String(i))), "+");
  return CDGA(Concatenation(List([1 .. k], i -> 1), [2, 2 * n + 2]),
              Concatenation(List([1 .. k], i -> 0),
              [L, StringFormatted("({})x{}^{}", L, k + 1, n)]));
end;
IsPower := {k, n, terms} -> Length(terms) = 2 * Binomial(k + n, k - 1)
  and ForAll([2, 4 .. Length(terms)], i -> terms[i] = (-1) ^ n * Factorial(n));

Perform([["closed", 5, 24], ["pruned", 5, 14], ["full", 4, 6]], function(case)
  local A;
  A := Power(case[2], case[3]);
  Interrupt("HomologicalModel", {} -> HomologicalModel(A, rec(method := case[1])),
            M -> IsPower(case[2], case[3], Last(EncodingOfCDGA(M)[2])));
end);

A := Power(4, 6);
c := BarContraction(A);
w := BarWord(Source(c), [Differential(A.6)]);
Interrupt("ContractionProjection", {} -> ContractionProjection(c, w),
          y -> IsPower(4, 6, ExtRepOfObj(y)));

P := CDGA([2, 2, 2], [0, 0, 0]);
Interrupt("^", {} -> (P.1 + P.2 + P.3) ^ 100,
          x -> Sum(ExtRepOfObj(x){[2, 4 .. 101 * 102]}) = 3 ^ 100);

W := HomologicalModel(T.Algebra(Wide));
Interrupt("Homology", {} -> Homology(W, 40 : collected), group -> group = Wide.groups[2][2]);
E1 := T.Cases("homology")[1];
Interrupt("Homology", {} -> Homology(BarConstruction(T.Algebra(E1)), 9 : collected),
          group -> group = E1.groups[10]);
Interrupt("HomologyGenerators", {} -> HomologyGenerators(W, 28), cycles -> Length(cycles)
          = Length(Homology(W, 28)));

K := T.Cases("spaces")[4];
Interrupt("EilenbergMacLaneHomology",
          {} -> EilenbergMacLaneHomology([2], 3, 200 : collected),
          group -> group = Last(K.groups));
cubic := T.Algebra(T.Cases("iterated")[9]);
Interrupt("FreeModel", {} -> FreeModel(cubic, 20), F -> Homology(F, 18) = Homology(cubic, 18));

# The signal arrives while GAP code runs inside the kernel.
inUse := CDGA_RESOURCES().memoryInUse;
SetInfoLevel(InfoCDGA, 1);
SetInfoHandler(InfoCDGA, function(class, level, text)
  IO_kill(IO_getpid(), IO.SIGINT);
  repeat until false;
end);
ExpectError("user interrupt", {} -> Homology(W, 40));
SetInfoLevel(InfoCDGA, 0);
Expect(CDGA_RESOURCES().memoryInUse = inUse, "an interrupted report leaks nothing");

Print("All is well\n");
