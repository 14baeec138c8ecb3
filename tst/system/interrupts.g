# A real SIGINT stops each long computation within a second and leaks nothing. The same call then
# gives the right answer. Each takes many times the delay.
Read("tst/system/tools.g");
LoadPackage("io");

Interrupt := function(name, compute, isRight)
  local start;
  ExpectStop(name, compute);
  start := Seconds();
  Expect(isRight(compute()), name, " is right afterwards");
  Print(name, " takes ", Float(Seconds() - start), " s\n");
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

Perform([["closed", 5, 56], ["pruned", 6, 24], ["full", 4, 9]], function(case)
  local A;
  A := Power(case[2], case[3]);
  Interrupt("HomologicalModel", {} -> HomologicalModel(A, rec(method := case[1])),
            M -> IsPower(case[2], case[3], Last(EncodingOfCDGA(M)[2])));
end);

A := Power(4, 9);
c := BarContraction(A);
w := BarWord(Source(c), [Differential(A.6)]);
Interrupt("ContractionProjection", {} -> ContractionProjection(c, w),
          y -> IsPower(4, 9, ExtRepOfObj(y)));

P := CDGA([2, 2, 2], [0, 0, 0]);
Interrupt("^", {} -> (P.1 + P.2 + P.3) ^ 300, x -> Sum(ExtRepOfObj(x){[2, 4 .. 301 * 302]})
          = 3 ^ 300);

W := HomologicalModel(T.Algebra(Wide));
Interrupt("Homology", {} -> Homology(W, [70, 90] : collected), groups -> groups[1]
          = Last(Wide.groups)[2]);
E1 := T.Cases("homology")[1];
Interrupt("Homology", {} -> Homology(BarConstruction(T.Algebra(E1)), 12 : collected),
          group -> group = E1.groups[13]);
Interrupt("HomologyGenerators", {} -> HomologyGenerators(W, 38), cycles -> Length(cycles)
          = Length(Homology(W, 38)));

K := T.Cases("spaces")[4];
Interrupt("EilenbergMacLaneHomology",
          {} -> EilenbergMacLaneHomology([2], 3, [200, 330] : collected),
          groups -> groups[1] = Last(K.groups));
cubic := T.Algebra(T.Cases("iterated")[9]);
Interrupt("FreeModel", {} -> FreeModel(cubic, 30), F -> Homology(F, 28) = Homology(cubic, 28));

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
