# Ext algebras and higher products: hopeless requests are refused, SIGINT stops long ones, and
# pickles and workspaces keep them.
Read("tst/system/tools.g");
LoadPackage("io");
SetUserPreference("CDGA", "MemoryLimit", 10 ^ 9);

F := T.Cases("families");
Variables := k -> List([1 .. k], i -> Concatenation("x", String(i)));
Roos := QuotientRingCDGA(Variables(6), F.roos, rec(ring := GF(32003)));
Pentagon := QuotientRingCDGA("a,b,c,d,e", ["a c", "a d", "b d", "b e", "c e"]);
Exterior := ExtAlgebra(CDGA(List([1 .. 60], i -> 0), List([1 .. 60], i -> 0)), 30);
Moore := CDGA([2, 3], ["3 x2", 0], rec(relations := ["x1^2", "x1 x2"], grading := "cohomological"));
Huge := F.twoStep(50, 10, Rationals);
Word := {A, positions} -> Product(GeneratorsOfCDGA(A){positions});

Perform([{} -> ExtAlgebra(Roos, 40), {} -> ExtAlgebra(Pentagon, 30),
         {} -> ExtAlgebra(Pentagon, 10 ^ 9), {} -> ExtAlgebra(Moore, 200),
         {} -> ExtAlgebra(CDGA([1, 2], [0, "2 x1"]), 10 ^ 5),
         {} -> ExtAlgebra(CDGA([1, 2], [0, "2 x1"]), 10 ^ 9),
         {} -> HomotopyBracketMatrix(Roos, 20, 20), {} -> ExtBasis(Exterior, 30),
         {} -> EilenbergMacLaneRing(Integers, 4, 1000), {} -> EilenbergMacLaneRing([2], 3, 10 ^ 9),
         {} -> EilenbergMacLaneRing([2], 30, 3000, rec(ring := GF(2))),
         {} -> EilenbergMacLaneRing(List([1 .. 40], i -> 0), 3, 60),
         {} -> EilenbergMacLaneRing(List([1 .. 40], i -> 2), 1, 30),
         {} -> ModelCoproduct(CDGA([1, 2, 2 * 10 ^ 8 + 2], [0, "2 x1", "x1 x2^100000000"])),
         {} -> HigherProduct(Word(Huge, [1 .. 10]), Word(Huge, [11 .. 20]), Word(Huge, [21 .. 30]))],
function(request) ExpectRefusal("limit", request); end);

Dense := e -> CDGA([1, 1, 2, 2, 2 * e + 2],
                   [0, 0, "2 x1", "2 x2", StringFormatted("(x1 + x2) (x3 + x4)^{}", e)]);
Perform([Dense(100), CDGA([1, 2, 40002], [0, "2 x1", "x1 x2^20000"])], function(A)
  ExpectRefusal("the coproduct of", {} -> ModelCoproduct(A));
end);
ExpectRefusal("the table of products", {} -> EilenbergMacLaneRing(Integers, 3, 10 ^ 5));
Symmetric := ExtAlgebra(CDGA(List([1 .. 30], i -> 1), List([1 .. 30], i -> 0)), 10 ^ 9);
sum := Sum(GeneratorsOfAlgebra(Symmetric));
ExpectRefusal("the degrees through", {} -> ExtGroup(Symmetric, 10 ^ 9));
ExpectRefusal("basis elements at once", {} -> ExtCoordinates(Symmetric.1 ^ 50));
ExpectRefusal("the product would need", {} -> sum ^ 8);
ExpectRefusal("the list of brackets",
              {} -> ExtRelations(ExtAlgebra(QuotientRingCDGA(Variables(4000), []), 2)));
ExpectRefusal("basis elements at once",
  {} -> TripleMasseyProduct(Word(Huge, [1 .. 10]), Word(Huge, [11 .. 20]), Word(Huge, [21 .. 30])));

ExpectStop("ExtGroup", {} -> ExtGroup(Symmetric, [0 .. 10000]));
ExpectStop("ExtCoordinates", {} -> ExtCoordinates(Symmetric.1 ^ 4));
ExpectStop("^", {} -> sum ^ 4);
ExpectStop("ExtAlgebra", {} -> ExtAlgebra(Roos, 7));
ExpectStop("ExtAlgebra", {} -> ExtAlgebra(Moore, 14));
ExpectStop("EilenbergMacLaneRing", {} -> EilenbergMacLaneRing([2], 2, 60));
ExpectStop("HomotopyBracketMatrix", {} -> HomotopyBracketMatrix(Roos, 3, 4));
ExpectStop("ExtBasis", {} -> ExtBasis(Exterior, 3));
Space := EilenbergMacLaneRing([2], 2, 36);
ExpectStop("ExtRelations", function() Unbind(Space!.relations); return ExtRelations(Space); end);
Paper := T.Algebra(First(T.Cases("models"), case -> case.name = "paper example 2"));
ExpectStop("ModelCoproduct", {} -> ModelCoproduct(Paper));
N := F.twoStep(14, 6, Rationals);
ExpectStop("HigherProduct", {} -> HigherProduct(List([1, 3, 5, 7], i -> Word(N, [i, i + 1]))));
ExpectStop("TripleMasseyProduct",
           {} -> TripleMasseyProduct(Word(N, [1, 2, 3]), Word(N, [3, 4]), Word(N, [4, 5, 6])));

Expect(T.Run("tst/system/ext-pickles.tst"), "pickles");

made := ReadAsFunction(T.File("samples/ext.g"))();
relations := ExtRelations(made[1]);
Expect(SaveWorkspace(Scratch("ext")), "the workspace is saved");
Expect(Process(DirectoryCurrent(), "etc/gap-script", InputTextNone(), OutputTextUser(),
               ["tst/system/saved-ext.g", "^The workspace is whole", "-L", Scratch("ext")]) = 0,
       "and loaded");
Print("All is well\n");
