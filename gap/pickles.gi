# Read only where the package IO is loaded. A pickle is a tag, one list from which the object is
# made again, and then any named components. IO keeps shared algebras shared. A last function may
# finish the object once it has those.
BindGlobal("CDGA_InstallPickling", function(IsOurs, tag, components, store, restore, finish...)
  InstallMethod(IO_Pickle, "for the objects of CDGA", [IsFile, IsOurs],
    {file, x} -> IO_GenericObjectPickler(file, tag, [store(x)], x, [], [], components));
  IO_Unpicklers.(tag) := function(file)
    local stored, x;
    stored := IO_Unpickle(file);
    if not IsList(stored) then
      return IO_Error;
    fi;
    x := IO_GenericObjectUnpickler(file, restore(stored), [], []);
    if IsOurs(x) then
      Perform(finish, function(f) f(x); end);
    fi;
    return x;
  end;
end);

# In formats 1 and 2 a Sullivan model may hold a part of its validity in a component, and a homology
# algebra may know its origin only through its cycles.
BindGlobal("CDGA_Migrate", function(A)
  local validity;
  if IsBound(A!.sullivan) and IsBound(A!.sullivan.through) then
    validity := A!.data.validity;
    validity := CDGA_Changed(validity, rec(next := A!.sullivan.through = validity.through));
    A!.data := CDGA_Numbered(CDGA_Changed(A!.data, rec(validity := validity)));
    Unbind(A!.sullivan.through);
  fi;
  if IsBound(A!.representatives) and not IsEmpty(A!.representatives) then
    A!.origin := A!.representatives[1]!.parent;
  fi;
end);

CDGA_InstallPickling(IsCDGA, "CDGA", ["map", "sullivan", "representatives", "origin"], CDGA_Stored,
                     CDGA_Restored, CDGA_Migrate);

CDGA_InstallPickling(IsCDGABarConstruction, "CDGB", [], B -> [B!.algebra],
                     list -> CDGAOperations.BarConstruction(list[1]));

CDGA_InstallPickling(IsCDGABarContraction, "CDGC", [], c -> [c!.algebra],
                     list -> CDGAOperations.BarContraction(list[1]));

# The functions for modules may be read after this file.
CDGA_InstallPickling(IsCDGAModule, "CDGM", ["map"], M -> CDGA_StoredModule(M),
                     list -> CDGA_RestoredModule(list));

CDGA_InstallPickling(IsCDGAModuleMap, "CDGR", [], f -> [Source(f)],
                     list -> CDGAOperations.FreeModelMap(list[1]));

CDGA_InstallPickling(IsCDGAChain, "CDGE", ["degreeOfZero"], x -> [x!.parent, x!.terms],
function(list)
  if IsCDGAModule(list[1]) then
    return CDGA_Elements("IO_Unpickle", "an element", list[1], [list[2]])[1];
  fi;
  return CDGA_Chain(list[1], CDGA_Operate("IO_Unpickle", list[1], "combination",
                                          rec(x := [], scalar := 1, y := list[2])));
end);

CDGA_InstallPickling(IsCDGAHomomorphism, "CDGH", [], f -> [Source(f), Range(f), f!.images],
                     list -> CallFuncList(CDGAHomomorphism, list));
