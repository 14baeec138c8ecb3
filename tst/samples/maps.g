# The objects that the stored samples of maps, Sullivan models and homology algebras hold.
local CP2, lines;
CP2 := CDGA([2], [0], rec(grading := "cohomological", relations := ["x1^3"]));
lines := CDGA([1, 1], [0, 0], rec(grading := "cohomological", relations := ["x1 x2"], ring := GF(2)));
return [CDGAHomomorphism(CP2, CP2, ["-2 x1"]), SullivanModel(CP2, 6),
        SullivanModel(lines, 1 : rounds := 1), HomologyAlgebra(CP2, 6)];
