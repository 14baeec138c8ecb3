# Maps and questions about cycles: hopeless ones are refused, and SIGINT stops long ones.
Read("tst/system/tools.g");
LoadPackage("io");
F := T.Cases("families");

Weighted := A -> T.WithOptions(A, rec(weights := List(GeneratorsOfCDGA(A),
                                                      x -> 2 - Number([Differential(x)], IsZero))));
Huge := Weighted(F.twoStep(50, 10, Rationals));
Word := {A, positions} -> Product(GeneratorsOfCDGA(A){positions});
f := IdentityMapping(Huge);
P := CDGA([2, 2, 2, 2], [0, 0, 0, 0]);
Sphere := n -> CDGA([2, 2 * n + 1], [0, [[1, n], 1]]);

Perform([{} -> InducedHomologyMatrix(f, 30), {} -> IsHomologyIsomorphism(f, 30),
         {} -> HomologyByWeight(Huge, 30), {} -> HomologyAlgebra(Huge),
         {} -> BoundingChain(Word(Huge, [1 .. 30])),
         {} -> MasseyProduct(Word(Huge, [1 .. 10]), Word(Huge, [10 .. 20]), Word(Huge, [20 .. 30]))],
function(request) ExpectRefusal("basis elements at once", request); end);
ExpectRefusal("a power with exponent 1000000",
              {} -> CDGAHomomorphism(Sphere(10 ^ 6), P, ["x1 + x2 + x3 + x4", 0]));
ExpectRefusal("the dimension is beyond the limit", {} -> ChevalleyEilenbergCDGA("(0^99999999)"));

N := Weighted(F.twoStep(16, 6, Integers));
f := IdentityMapping(N);
ExpectStop("InducedHomologyMatrix", {} -> InducedHomologyMatrix(f, 9));
ExpectStop("IsHomologyIsomorphism", {} -> IsHomologyIsomorphism(f, 9));
ExpectStop("HomologyByWeight", {} -> HomologyByWeight(N, 9));
z := Differential(Word(N, [12 .. 20]));
ExpectStop("BoundingChain", {} -> BoundingChain(z));
factors := List([[1 .. 3], [3 .. 6], [6 .. 9]], positions -> Word(N, positions));
ExpectStop("MasseyProduct", {} -> CallFuncList(MasseyProduct, factors));
S := Sphere(200);
ExpectStop("CDGAHomomorphism", {} -> CDGAHomomorphism(S, P, ["x1 + x2 + x3 + x4", 0]));
Expect(InducedHomologyMatrix(f, 1) = IdentityMat(16), "GAP carries on");
Print("All is well\n");
