Expect(Made = ReadAsFunction(T.File("samples/modules.g"))(), "the modules are equal");
Expect(HomologyClass(3 * Generator) = [1] and Resolution.1 ^ FreeModelMap(Resolution) <> 0
       and TorOfModules(Resolution, Made[2], [0, 1]) = TorOfModules(Made[2], Made[2], [0, 1]),
       "they can be computed with");
Print("The modules are whole\n");
