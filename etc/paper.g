# The three examples of the paper, left in the list paperExamples.
paperExamples := [
  CDGA([1, 1, 1, 2, 2, 3, 4, 6],
       [0, 0, 0, "x1 - x2", "x2", "x1 x2", "x2 x4 + x1 x5 + x1 x2 x3", "x1 x2 x6"]),
  CDGA([1, 2, 6, 10, 26], [0, "-2 x1", "x1 x2^2", "3 x1 x2 x3", "8 x1 x2 x3^2 x4"]),
  CDGA([1, 2, 4, 5, 7, 14], [0, "-x1", "x1 x2", 0, "2 x1 x4", "-x1 x4 x5"])];

Perform([1 .. 3], function(i)
  Print("Example ", i, "\n");
  Display(paperExamples[i]);
  Print("Its 1-homological model\n");
  Display(HomologicalModel(paperExamples[i]));
  Print("\n");
end);
