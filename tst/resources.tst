gap> START_TEST("resources");
gap> T := CDGATest;;
gap> W := HomologicalModel(T.Algebra(T.Cases("wide")[1]));;
gap> saved := List(["MemoryLimit", "Threads"], name -> UserPreference("CDGA", name));;

# The number of threads changes no result.
gap> results := List([1, 2, 7], function(threads)
>   SetUserPreference("CDGA", "Threads", threads);
>   return [Homology(W, [38 .. 40] : collected), List(HomologyGenerators(T.WithOptions(W, rec()), 20), ExtRepOfObj)];
> end);;
gap> results[1][1][3] = T.Cases("wide")[1].groups[2][2] and ForAll(results, x -> x = results[1]);
true
gap> SetUserPreference("CDGA", "Threads", saved[2]);

# Hopeless requests are refused, and leave nothing behind.
gap> SetUserPreference("CDGA", "MemoryLimit", 5 * 10 ^ 7);
gap> inUse := CDGA_RESOURCES().memoryInUse;;
gap> Homology(W, 5000);
Error, Homology: degree 4997, with 25854634596 basis elements at once, would need about 6.46 TB, beyond the memory limit of 50 MB; see SetUserPreference("CDGA", "MemoryLimit", bytes)
gap> MonomialsOfCDGA(W, 5000);
Error, MonomialsOfCDGA: degree 5000, with 68205052050397 basis elements at once, would need about 27.3 PB, beyond the memory limit of 50 MB; see SetUserPreference("CDGA", "MemoryLimit", bytes)
gap> Homology(BarConstruction(W), 100);
Error, Homology: degree 17, with 74256 basis elements at once, would need about 107 MB, beyond the memory limit of 50 MB; see SetUserPreference("CDGA", "MemoryLimit", bytes)
gap> EilenbergMacLaneHomology([0], 3, 10 ^ 9);
Error, EilenbergMacLaneHomology: the degrees through 1000000000 would need about 1 TB, beyond the memory limit of 50 MB; see SetUserPreference("CDGA", "MemoryLimit", bytes)
gap> ElementOfCDGA(CDGA([2, 2, 2], [0, 0, 0]), "(x1 + x2 + x3)^2000");
Error, ElementOfCDGA: <x>: a power with exponent 2000 would need about 429 MB, beyond the memory limit of 50 MB; see SetUserPreference("CDGA", "MemoryLimit", bytes)
gap> HomologicalModel(CDGA([1, 2, 9 * 10 ^ 8], [0, "3x1", "x1 x2^449999999"]));
Error, HomologicalModel: a coefficient would have about 3913217674 digits, beyond the limit of 40403562 digits
gap> c := BarContraction(CDGA([1, 1, 2, 2], [0, 0, "x1", "x2"]));;
gap> ContractionInclusion(c, "sx1^[40] sx2^[40]");
Error, ContractionInclusion: the expansion into words would need about 5.54e+11 PB, beyond the memory limit of 50 MB; see SetUserPreference("CDGA", "MemoryLimit", bytes)
gap> BarWord(Source(c), List([1 .. 60], i -> "x1 + x2"));
Error, BarWord: the expansion into words would need about 3.14e+05 PB, beyond the memory limit of 50 MB; see SetUserPreference("CDGA", "MemoryLimit", bytes)
gap> ContractionHomotopy(c, BarWord(Source(c), List([1 .. 6], i -> "x3^3 x4^3")));
Error, ContractionHomotopy: the expansion into words would need about 63.5 MB, beyond the memory limit of 50 MB; see SetUserPreference("CDGA", "MemoryLimit", bytes)
gap> CDGA_RESOURCES().memoryInUse = inUse;
true
gap> SetUserPreference("CDGA", "MemoryLimit", saved[1]);

# The kernel remembers more algebras than it has room for, and never one for another.
gap> SetUserPreference("CDGA", "MemoryLimit", 10 ^ 6);
gap> rings := List([1 .. 50], k -> CDGA([2, 2], [0, 0], rec(relations := [[[1, 2], 1, [2, 2], -k]])));;
gap> ForAll([1, 2, 20], n -> ForAll([1 .. 50], k -> rings[k].1 ^ (2 * n) = k ^ n * rings[k].2 ^ (2 * n)));
true
gap> CDGA_RESOURCES().memoryInUse = inUse;
true
gap> SetUserPreference("CDGA", "MemoryLimit", saved[1]);

# Progress.
gap> SetInfoLevel(InfoCDGA, 1);
gap> Homology(CDGA([1, 2], [0, "2x1"]), 1);
#I  1 of 1 blocks done
[ 2 ]
gap> small := CDGA([1, 2], [0, "2x1"]);;
gap> log := "";;
gap> SetInfoOutput(InfoCDGA, OutputTextString(log, true));
gap> Homology(small, 1);
[ 2 ]
gap> UnbindInfoOutput(InfoCDGA);
gap> StartsWith(log, "#I  1 of 1");
true

# A handler may collect garbage and call the package. An error in it stops the computation cleanly.
gap> log := [];;
gap> SetInfoHandler(InfoCDGA, function(class, level, text)
>   CollectGarbage(true);
>   Add(log, Homology(small, 1 : collected := false));
> end);
gap> Homology(W, 24 : collected) = T.Cases("wide")[1].groups[1][2];
true
gap> Set(log);
[ [ 2 ] ]
gap> SetInfoHandler(InfoCDGA, function(class, level, text) Error("a faulty handler"); end);
gap> Homology(W, 40);
Error, a faulty handler
Error, Homology: stopped while it reported its progress
gap> CDGA_RESOURCES().memoryInUse = inUse;
true
gap> SetInfoHandler(InfoCDGA, DefaultInfoHandler);
gap> SetInfoLevel(InfoCDGA, 0);

# A missing argument is named.
gap> SullivanModel(W);
Error, SullivanModel: <top> is missing; usage: SullivanModel(<A>, <top>)
gap> HomologyGenerators(W);
Error, HomologyGenerators: <d> is missing; usage: HomologyGenerators(<A>, <d>)
gap> MasseyProduct(W.1, W.1);
Error, MasseyProduct: <c> is missing; usage: MasseyProduct(<a>, <b>, <c>)
gap> STOP_TEST("resources");
