# Read at the prompt of gap -T. The options of a call that has failed change no later answer.
LoadPackage("cdga");;
A := CDGA([1, 2], [0, "2x1"]);;
answers := [];;
Homology(CDGA([0], [0]), 0 : ring := Rationals);
Add(answers, Homology(A, 1));
Homology(A, "x" : ring := GF(2), collected);
Add(answers, Homology(A, 1));
f := function() return CDGA([1], [1] : ring := GF(3), grading := "cohomological"); end;;
f();
Add(answers, Homology(CDGA([1, 2], [0, "2x1"]), 1));
if answers = [[2], [2], [2]] then Print("\nAll is well\n"); fi;
