# In the workspace that save-maps.g has saved.
Expect((G.1 ^ [2]) ^ diagonal = Sum(MonomialsOfCDGA(G3, 4)), "a map can be applied");
Expect(f * f = f, "and composed");
Print("All is well\n");
