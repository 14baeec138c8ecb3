# In the workspace that confined/ext.g has saved.
Expect(made = ReadAsFunction(T.File("samples/ext.g"))(), "the objects are whole");
Expect(ExtCoordinates(made[1].1 ^ 4) = [5] and made[6] = made[2].2 * made[2].1, "they multiply");
Expect(ExtRelations(made[1]) = relations and Length(ExtRelations(made[2])) > 0, "and have relations");
Print("The workspace is whole\n");
