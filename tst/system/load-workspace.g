Expect(saved = ReadAsFunction(T.File("samples/objects.g"))(), "the objects are whole");
Expect(Homology(saved[3], 4) = [4] and HomologyClass(7 * cycle) = [3], "they can be computed with");
Print("All is well\n");
