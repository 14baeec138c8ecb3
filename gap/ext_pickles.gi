# Format 1 of an Ext algebra. Its weights and its bound are 0 where there are none.
BindGlobal("CDGA_StoredExt", function(E)
  local data, structure, bit, list;
  data := E!.data;
  structure := E!.structure;
  bit := flag -> Position([false, true], flag) - 1;
  list := [1, data.modulus, bit(data.rational), structure.top, bit(structure.enveloping),
           data.degrees, structure.orders, structure.constants, structure.generators, 0, 0];
  if data.weights <> fail then
    list[10] := data.weights;
  fi;
  if IsBound(structure.bound) then
    list[11] := structure.bound;
  fi;
  return list;
end);

BindGlobal("CDGA_RestoredExt", function(list)
  local options, structure, letters;
  if not (IsDenseList(list) and Length(list) = 11 and list[1] = 1 and ForAll(list{[2 .. 5]}, IsInt)
          and IsDenseList(list[6])) then
    CDGA_Error("CDGA: the stored Ext algebra is damaged, or from a later version of the package");
  fi;
  CDGA_CheckInteger("IO_Unpickle", "the top degree", list[4], 0);
  options := rec();
  if list[2] > 0 then
    options.ring := ZmodnZ(list[2]);
  elif list[3] = 1 then
    options.ring := Rationals;
  fi;
  if list[10] <> 0 then
    options.weights := list[10];
  fi;
  structure := rec(top := list[4], enveloping := list[5] = 1, orders := list[7],
                   constants := list[8], generators := list[9]);
  if list[11] <> 0 then
    structure.bound := list[11];
  fi;
  letters := CDGA_Algebra(list[6], List(list[6], n -> 0), options);
  # The kernel checks the structure when it first reads it.
  CDGA_Operate("IO_Unpickle", letters, "Ext combination",
               rec(structure := structure, x := [], scalar := 0, y := []));
  return CDGA_ExtObject(GroundRingOfCDGA(letters), letters!.data, structure);
end);

BindGlobal("CDGA_RestoredExtElement", function(list)
  local E, terms;
  if not (IsDenseList(list) and Length(list) = 4 and list[1] = 1 and IsCDGAExtAlgebra(list[2])
          and IsDenseList(list[4]) and ForAll(list[4], n -> n in [0 .. list[2]!.structure.top])) then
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
