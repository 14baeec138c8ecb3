# Format 1 of an Ext algebra takes from the stored algebra of its letters the two entries for the
# ground ring, the degrees and the weights.
BindGlobal("CDGA_PlacesOfLetters", rec(inExt := [2, 3, 6, 10], inAlgebra := [2, 3, 6, 12]));

# Its bound is 0 where there is none.
BindGlobal("CDGA_StoredExt", function(E)
  local structure, list;
  structure := CDGA_Overlaid(rec(bound := 0), E!.structure);
  list := [1,,, structure.top, Number([structure.enveloping], IdFunc),, structure.orders,
           structure.constants, structure.generators,, structure.bound];
  list{CDGA_PlacesOfLetters.inExt} := CDGA_Stored(E){CDGA_PlacesOfLetters.inAlgebra};
  return list;
end);

BindGlobal("CDGA_RestoredLetters", function(list)
  local stored;
  stored := CDGA_Stored(CDGA_Algebra(list[6], List(list[6], n -> 0), rec()));
  stored{CDGA_PlacesOfLetters.inAlgebra} := list{CDGA_PlacesOfLetters.inExt};
  if list[10] <> 0 then
    stored[1] := 2;  # the format with weights
  fi;
  return CDGA_Restored(stored);
end);

BindGlobal("CDGA_RestoredExt", function(list)
  local structure, letters;
  if not (IsDenseList(list) and Length(list) = 11 and list[1] = 1 and ForAll(list{[2 .. 5]}, IsInt)
          and IsDenseList(list[6])) then
    CDGA_Error("CDGA: the stored Ext algebra is damaged, or from a later version of the package");
  fi;
  CDGA_CheckInteger("IO_Unpickle", "the top degree", list[4], 0);
  structure := rec(top := list[4], enveloping := list[5] = 1, orders := list[7],
                   constants := list[8], generators := list[9]);
  if list[11] <> 0 then
    structure.bound := list[11];
  fi;
  letters := CDGA_RestoredLetters(list);
  # The kernel checks the structure when it first reads it.
  CDGA_Operate("IO_Unpickle", letters, "Ext combination",
               rec(structure := structure, x := [], scalar := 0, y := []));
  return CDGA_ExtObject(GroundRingOfCDGA(letters), letters!.data, structure);
end);

BindGlobal("CDGA_RestoredExtElement", function(list)
  local E, terms;
  if not (IsDenseList(list) and Length(list) = 4 and list[1] = 1 and IsCDGAExtAlgebra(list[2])
          and IsDenseList(list[4])
          and ForAll(list[4], n -> n in [0 .. list[2]!.structure.top])) then
    CDGA_Error("CDGA: the stored element of an Ext algebra is damaged, or from a later version of ",
               "the package");
  fi;
  E := list[2];
  terms := CDGA_OperateOnExt("IO_Unpickle", E, "Ext combination",
                             rec(x := [], scalar := 1, y := list[3]));
  if IsEmpty(terms) then
    return CDGA_ExtElement(E, terms, Set(list[4]));
  fi;
  return CDGA_ExtElement(E, terms, CDGA_DegreesInExt(E, terms));
end);

CDGA_InstallPickling(IsCDGAExtAlgebra, "CDGX", [], CDGA_StoredExt, CDGA_RestoredExt);

CDGA_InstallPickling(IsCDGAExtElement, "CDGY", [], x -> [1, x!.parent, x!.terms, x!.degrees],
                     CDGA_RestoredExtElement);
