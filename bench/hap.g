# Run by peers.g with `degree` set. Prints the seconds of HAP's homology of the model of wide.
CDGATestLoadHAP();
W := HomologicalModel(T.Algebra(Wide));
C := SparseChainComplexOfCDGA(W, degree);
start := NanosecondsSinceEpoch();
group := Homology(C, degree);
seconds := Float(NanosecondsSinceEpoch() - start) / 10 ^ 9;
Check(group = Homology(W, degree), "HAP's group");
Print(seconds, "\n");
