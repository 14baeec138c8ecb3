# The model of wide, in degrees for which these programs take about a minute.
W := HomologicalModel(T.Algebra(Wide));
Row("model of wide", "CDGA", "peer", "ratio", "");
AgainstSmith("PARI", Pari, W, 24, 2000);
AgainstSmith("LinBox", LinBox, W, 22);

CDGATestLoadHAP();
complex := SparseChainComplexOfCDGA(W, 20);
hap := Timed({} -> Homology(complex, 20));
Against(Concatenation("HAP, degree 20, ", Shape(Boundary(W, 20))),
        TimeChecked("HAP", {} -> Homology(W, 20 : collected), Collected(T.Primary(hap.result))),
        hap.seconds);
Print("Done\n");
