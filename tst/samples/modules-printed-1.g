return [
CDGAModule(CDGA([1, 2], ["0", "2*x1"], rec(names := ["x1", "x2"], ring := Integers mod 12)), [-1, 1], ["0", "3*x1*u"], rec(format := 1, names := ["u", "v"], relations := ["x1*x2*u"])),
CDGAModule(CDGA([0, 0], ["0", "0"], rec(names := ["x", "y"], ring := Rationals, weights := [1, 1], relations := ["x^2", "y^2"])), [0, 0], ["0", "0"], rec(format := 1, names := ["e1", "e2"], relations := ["1/2*x*y*e2 + x*e1"], weights := [1, 0])),
CDGAModule(CDGA([0, 0], ["0", "0"], rec(names := ["x", "y"], ring := Rationals, weights := [1, 1], relations := ["x^2", "y^2"])), [0, 1], ["0", "x*e1"], rec(format := 1, names := ["e1", "e2"], validThrough := 0, weights := false)),
ResidueModule(CDGA([2], ["0"], rec(names := ["x1"], dividedPowers := [1])))
];
