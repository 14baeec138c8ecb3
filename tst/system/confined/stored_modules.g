# Modules survive Print, pickles and workspaces, and what was stored in format 1 opens whole.
Read("tst/system/tools.g");
LoadPackage("io");

Made := ReadAsFunction(T.File("samples/modules.g"))();
Resolution := FreeModel(Made[2], 2);
Expect(ReadAsFunction(T.File("samples/modules-printed-1.g"))() = Made{[1 .. 4]}, "printed modules");

for Copy in List([StringFile(T.File("samples/modules-pickle-1")),
                  IO_Pickle(Concatenation(Made, [Resolution]))], IO_Unpickle) do
  Expect(Copy{[1 .. 5]} = Made and List(Copy{[1 .. 5]}, String) = List(Made, String), "a pickle");
  Expect(IsIdenticalObj(Copy[5]!.parent, Copy[1]) and Homology(Copy[1], 2) = [2], "a shared module");
  Expect(Homology(Copy[6], [0 .. 2]) = [Dimension(Made[2]), 0, 0]
         and FreeModelMap(Copy[6], Copy[6].1) in Made[2] and FreeModelMap(Copy[6], Copy[6].1) <> 0,
         "a resolution keeps its map");
od;
Expect(IO_Unpickle(IO_Pickle(FreeModelMap(Resolution))) = FreeModelMap(Resolution), "a pickled map");

Stored := StructuralCopy(CDGA_StoredModule(Made[1]));
Stored[3] := [-1, 2];
ExpectError("must be homogeneous of degree 1", {} -> CDGA_RestoredModule(Stored));
Stored[1] := 2;
ExpectError("from a later version", {} -> CDGA_RestoredModule(Stored));

Generator := HomologyGenerators(Made[1], 2)[1];
Expect(SaveWorkspace(Scratch("modules")), "the workspace is saved");
Expect(Process(DirectoryCurrent(), "etc/gap-script", InputTextNone(), OutputTextUser(),
               ["tst/system/saved-modules.g", "^The modules are whole", "-L", Scratch("modules")]) = 0,
       "the workspace is loaded");
Print("All is well\n");
