# The general route, on the algebra wide itself, which is not a model.
A := T.Algebra(Wide);
pari := Highest([14 .. 30], n -> Pari(A, n, 120));
Row(StringFormatted("T: PARI, degree {}, {}, its last in two minutes", pari.degree,
                    Shape(Boundary(A, pari.degree))),
    Duration(pari.seconds), "", "");
Against("the same degree", Timed({} -> Homology(A, pari.degree : collected)).seconds, pari.seconds,
        100);
Perform([25, 40], function(n)
  Row(StringFormatted("degree {}, {} monomials", n, Length(MonomialsOfCDGA(A, n))),
      Duration(Timed({} -> Homology(A, n : collected)).seconds), "", "");
end);
Print("Done\n");
