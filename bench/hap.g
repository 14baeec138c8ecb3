# Run by peers.g with `n` set. Prints the seconds of HAP's homology of the model of wide.
CDGATestLoadHAP();
W := HomologicalModel(T.Algebra(Wide));
C := SparseChainComplexOfCDGA(W, n);
start := NanosecondsSinceEpoch();
group := Homology(C, n);
seconds := Float(NanosecondsSinceEpoch() - start) / 10 ^ 9;
Check(group = Homology(W, n), "HAP's group");
Print(seconds, "\n");
