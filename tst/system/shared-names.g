# Another package declares every one of our names that does not hold "CDGA", before or after this
# one is loaded. CDGA_OTHER is "function", "attribute" or "operation", and CDGA_ORDER is "before" or
# "after".
Kind := GAPInfo.SystemEnvironment.CDGA_OTHER;
IsLater := GAPInfo.SystemEnvironment.CDGA_ORDER = "after";
DeclareCategory("IsForeign", IsAttributeStoringRep);
foreign := Objectify(NewType(NewFamily("ForeignFamily"), IsForeign), rec());

# The names come from the declarations, and not from the package's own list of them.
Sources := function(ending)
  local folder;
  folder := Filtered(DirectoryContents("gap"), file -> EndsWith(file, ending));
  return List(folder, file -> StringFile(Concatenation("gap/", file)));
end;
Declared := kind -> Set(Filtered(List(
  Filtered(SplitString(Concatenation(Sources(".gd")), "\n"),
           line -> StartsWith(line, kind) and '"' in line),
  line -> SplitString(line, "\"")[2]), name -> PositionSublist(name, "CDGA") = fail));
Names := Declared("Declare");
Attributes := Declared("DeclareAttribute");

# GAP lets nobody declare an operation with one argument where there is an attribute.
Arguments := function(name)
  if Kind = "operation" and IsLater and name in Attributes then
    return [foreign, foreign];
  fi;
  return [foreign];
end;

if IsLater then
  LoadPackage("cdga");
fi;
for name in Names do
  if Kind = "function" then
    DeclareGlobalFunction(name);
    InstallGlobalFunction(name, x -> "foreign");
    continue;
  elif Kind = "attribute" then
    DeclareAttribute(name, IsForeign);
  else
    DeclareOperation(name, List(Arguments(name), x -> IsForeign));
  fi;
  InstallMethod(ValueGlobal(name), List(Arguments(name), x -> IsForeign), {x...} -> "foreign");
od;
Read("tst/system/tools.g");

Expect(Length(Names) > 30 and Set(RecNames(CDGAOperations)) = Names, "the list of shared names");
Expect(ForAll(Names, name -> CallFuncList(ValueGlobal(name), Arguments(name)) = "foreign"),
       "their functions");

# Our code reaches ours through the record. Every second piece of a line is a string.
for line in SplitString(Concatenation(Sources(".gi")), "\n") do
  pieces := SplitString(Concatenation(" ", SplitString(Concatenation(line, " "), "#")[1]), "\"");
  code := JoinStringsWithSeparator(pieces{[1, 3 .. 2 * QuoInt(Length(pieces) + 1, 2) - 1]}, " ");
  words := SplitString(ReplacedString(code, "(", "( "), "", " ,[{=*+-/^<>");
  Expect(not ForAny(words, word -> Last(word) = '(' and word{[1 .. Length(word) - 1]} in Names),
         "no call through a shared name: ", line);
od;

ours := CDGAOperations;
A := CDGA([1, 2], [0, "2x1"]);
Expect(ours.HomologyClass(3 * A.1) = [1] and ours.BoundingChain(2 * A.1) = A.2, "our cycles");
Expect(ours.Homology(Source(ours.BarContraction(A)), 2 : ring := GF(2)) = 1, "our attributes");
N := ChevalleyEilenbergCDGA("(0,0,12)");
Expect(not ours.TripleMasseyProduct(N.1, N.1, N.2).vanishes, "our products");
L := CDGA([1], [0]);
ours.HomologyTable(L);
Expect(ours.Homology(L : ring := GF(2)) = [1, 1] and ours.Homology(L) = [[0], [0]], "no stored value");
Expect(Kind = "function" or T.Run("tst/elements.tst"), "our methods");
Print("All is well\n");
