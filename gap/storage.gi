BindGlobal("CDGA_Stored", function(A)
  local data, bit, options, list;
  data := A!.data;
  bit := flag -> Position([false, true], flag) - 1;
  options := CDGA_Overlaid(rec(validThrough := -1, validAt := 0), CDGA_ValidityOptions(data));
  list := [1, data.modulus, bit(data.rational), bit(data.cohomological), data.names, data.degrees,
           data.dividedPowers, data.differentials, data.relations, options.validThrough,
           options.validAt, 0];
  if data.weights <> fail then
    list{[1, 12]} := [2, data.weights];
  fi;
  if IsBound(options.validNext) or IsBound(options.validWeight) or CDGA_IsFamily(A) then
    list[1] := 3;
    Append(list, [bit(data.validity.next), CDGA_Overlaid(rec(weight := []), data.validity).weight]);
  fi;
  if CDGA_IsFamily(A) then
    list{[1, 15]} := [4, data.parameters];
  fi;
  return list;
end);

BindGlobal("CDGA_Restored", function(list)
  local options;
  if not (IsDenseList(list) and not IsEmpty(list)
          and [list[1], Length(list)] in [[1, 12], [2, 12], [3, 14], [4, 15]]
          and IsInt(list[2])) then
    CDGA_Error("CDGA: the stored algebra is damaged, or from a later version of the package");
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
  if list[1] = 2 or (list[1] >= 3 and list[12] <> 0) then
    options.weights := list[12];
  fi;
  if list[1] >= 3 then
    options.validNext := list[13] = 1;
  fi;
  if list[1] >= 3 and list[14] <> [] then
    options.validWeight := CDGA_WeightLikeIn(options, list[14]);
  fi;
  if list[1] = 4 then
    options.parameters := list[15];
  fi;
  return CDGA_Algebra(list[6], list[8], options);
end);
