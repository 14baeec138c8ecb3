# The objects that the stored samples with constant terms, and those of format 4, hold.
local L;
L := ChevalleyEilenbergCDGA("(0,0,12,13,14+23,15+24,16+t*25+(1-t)*34)",
                            rec(parameters := "t", weights := [1 .. 7]));
return [QuotientRingCDGA("g", ["g^3 - 1"]), CDGA([1], [6]), CDGA([], [], rec(relations := [1])), L,
        CDGA([2, 2, 3], [0, 0, "x1^2 - a b x2^2 / 2"],
             rec(grading := "cohomological", parameters := "a, b", relations := ["(a + 1) x1 x2"])),
        ChevalleyEilenbergModule(L, "adjoint")];
