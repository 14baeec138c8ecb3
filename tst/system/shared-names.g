# Another package declares our more common names, before or after this one is loaded.
# CDGA_OTHER is "attribute" or "operation", and CDGA_ORDER is "before" or "after".
DeclareCategory("IsForeign", IsAttributeStoringRep);
Names := ["Differential", "Homology", "Cohomology", "HomologyClass", "HomologyGenerators",
          "HomologyChart", "BarHomology", "BarWord", "FreeModel", "FreeModelMap"];

if GAPInfo.SystemEnvironment.CDGA_ORDER = "after" then
  LoadPackage("cdga");
fi;
for name in Names do
  if GAPInfo.SystemEnvironment.CDGA_OTHER = "attribute" then
    DeclareAttribute(name, IsForeign);
  else
    DeclareOperation(name, [IsForeign]);
  fi;
  InstallMethod(ValueGlobal(name), [IsForeign], x -> "foreign");
od;
Read("tst/system/tools.g");

foreign := Objectify(NewType(NewFamily("ForeignFamily"), IsForeign), rec());
Expect(ForAll(Names, name -> ValueGlobal(name)(foreign) = "foreign"), "their methods");
Expect(ForAll(["elements", "dimension"], topic -> T.Run(Concatenation("tst/", topic, ".tst"))),
       "our methods");
A := CDGA([1, 2], [0, "2x1"]);
Expect(HomologyClass(3 * A.1) = [1], "the class of a cycle");
Print("All is well\n");
