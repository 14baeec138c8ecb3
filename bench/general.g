# The algebra wide itself, in place of its model.
A := T.Algebra(Wide);
Row("wide itself", "CDGA", "peer", "ratio", "");
AgainstSmith("PARI", Pari, A, 14, 100);

# This is LocalGroup(A, 40), which takes minutes.
known := [[0, 41], [2, 15493], [3, 1069], [4, 2309], [5, 149], [7, 64], [8, 193], [9, 28], [11, 12],
          [13, 6], [16, 23], [32, 8], [64, 1]];
Perform([[25, LocalGroup(A, 25)], [40, known]], function(case)
  Row(StringFormatted("degree {}, {} monomials", case[1], Length(MonomialsOfCDGA(A, case[1]))),
      Duration(TimeChecked(case[1], {} -> Homology(A, case[1] : collected), case[2])));
end);
Print("Done\n");
