DeclareOperation("HomologyChart", [IsString, IsCDGAOrBarConstruction, IsList]);
DeclareOperation("HomologyChart", [IsString, IsList, IsList]);
