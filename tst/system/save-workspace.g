Read("tst/system/tools.g");
saved := ReadAsFunction(T.File("samples/objects.g"))();
made := ReadAsFunction(T.File("samples/maps.g"))();
cycle := HomologyGenerators(saved[3], 4)[1];
weighted := ReadAsFunction(T.File("samples/objects-2.g"))();
Expect(SaveWorkspace(Scratch("workspace")), "the workspace is saved");
SetUserPreference("CDGA", "Threads", 1000);
Expect(SaveWorkspace(Scratch("customized")), "the workspace is saved again");
Print("All is well\n");
