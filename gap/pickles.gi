# Read only where the package IO is loaded. A pickle is a tag, one list from which the object is
# made again, and then any named components. IO keeps shared algebras shared.
BindGlobal("CDGA_InstallPickling", function(IsOurs, tag, components, store, restore)
  InstallMethod(IO_Pickle, "for the objects of CDGA", [IsFile, IsOurs],
    {file, x} -> IO_GenericObjectPickler(file, tag, [store(x)], x, [], [], components));
  IO_Unpicklers.(tag) := function(file)
    local stored;
    stored := IO_Unpickle(file);
    if not IsList(stored) then
      return IO_Error;
    fi;
    return IO_GenericObjectUnpickler(file, restore(stored), [], []);
  end;
end);

CDGA_InstallPickling(IsCDGA, "CDGA", ["map", "sullivan", "representatives"], CDGA_Stored,
                     CDGA_Restored);

CDGA_InstallPickling(IsCDGABarConstruction, "CDGB", [], B -> [B!.algebra],
                     list -> BarConstruction(list[1]));

CDGA_InstallPickling(IsCDGABarContraction, "CDGC", [], c -> [c!.algebra],
                     list -> BarContraction(list[1]));

CDGA_InstallPickling(IsCDGAChain, "CDGE", ["degreeOfZero"], x -> [x!.parent, x!.terms],
  list -> CDGA_Chain(list[1], CDGA_Operate("IO_Unpickle", list[1], "combination", [], 1, list[2])));

CDGA_InstallPickling(IsCDGAHomomorphism, "CDGH", [], f -> [Source(f), Range(f), f!.images],
                     list -> CallFuncList(CDGAHomomorphism, list));
