Expect(saved = ReadAsFunction(T.File("samples/objects.g"))(), "the objects are whole");
Expect(Homology(saved[3], 4) = [4] and HomologyClass(7 * cycle) = [3], "they can be computed with");
Expect(String(weighted[3] * weighted[1].y) = "2*x*y^3" and Homology(weighted[1], 0 : weight := 6) = [4],
       "a Groebner basis is made again");
Expect(made = ReadAsFunction(T.File("samples/maps.g"))()
       and IsHomologyIsomorphism(FreeModelMap(made[2]), 6)
       and Length(HomologyRepresentatives(made[4])) = 1, "so are maps and models");
Expect(UserPreference("CDGA", "Threads") = 1000, "the user's own preference is kept");
Print("All is well\n");
