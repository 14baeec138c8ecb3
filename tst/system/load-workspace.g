Expect(saved = ReadAsFunction(T.File("samples/objects.g"))(), "the objects are whole");
Expect(Homology(saved[3], 4) = [4] and HomologyClass(7 * cycle) = [3], "they can be computed with");
Expect(String(weighted[3] * weighted[1].y) = "2*x*y^3" and Homology(weighted[1], 0 : weight := 6) = [4],
       "a Groebner basis is made again");
Expect(UserPreference("CDGA", "Threads") = 1000, "the user's own preference is kept");
Print("All is well\n");
