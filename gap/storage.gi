BindGlobal("CDGA_Stored", function(A)
  local data, bit, validThrough, list;
  data := A!.data;
  bit := flag -> Position([false, true], flag) - 1;
  validThrough := data.validThrough;
  if validThrough = infinity then
    validThrough := -1;
  fi;
  list := [1, data.modulus, bit(data.rational), bit(data.cohomological), data.names, data.degrees,
           data.dividedPowers, data.differentials, data.relations, validThrough, data.validAt, 0];
  if data.weights <> fail then
    list{[1, 12]} := [2, data.weights];
  fi;
  return list;
end);

BindGlobal("CDGA_Restored", function(list)
  local options;
  if not (IsDenseList(list) and Length(list) = 12 and list[1] in [1, 2] and IsInt(list[2])) then
    ErrorNoReturn("CDGA: the stored algebra is damaged, or from a later version of the package");
  fi;
  options := rec(names := list[5], dividedPowers := list[7], relations := list[9],
                 validAt := list[11]);
  if list[2] > 0 then
    options.ring := ZmodnZ(list[2]);
  elif list[3] = 1 then
    options.ring := Rationals;
  fi;
  if list[4] = 1 then
    options.grading := "cohomological";
  fi;
  if list[10] <> -1 then
    options.validThrough := list[10];
  fi;
  if list[1] = 2 then
    options.weights := list[12];
  fi;
  return CDGA_Algebra(list[6], list[8], options);
end);

# When IO is loaded later, it reads the files in this list.
if IsPackageMarkedForLoading("IO", "") then
  ReadPackage("cdga", "gap/pickles.gi");
elif IsBound(IO_PkgThingsToRead) then
  Add(IO_PkgThingsToRead, ["cdga", "gap/pickles.gi"]);
else
  IO_PkgThingsToRead := [["cdga", "gap/pickles.gi"]];
fi;
