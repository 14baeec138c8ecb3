InstallOtherMethod(\^, "for an element and [n]", [IsCDGAElement, IsList], function(y, list)
  if Length(list) <> 1 then
    CDGA_Refuse("^", "a divided exponent", "of the form [n]", list);
  fi;
  CDGA_CheckExponent(list[1]);
  if not ForAll(y!.terms{[1, 3 .. Length(y!.terms) - 1]},
                m -> Length(m) = 2 and m[2] = 1 and m[1] in y!.parent!.data.dividedPowers) then
    CDGA_Refuse("^", "the base of a divided power", "linear in generators with divided powers", y);
  fi;
  return CDGA_ChainInDegree(y!.parent,
    CDGA_Operate("^", y!.parent, "divided power", rec(x := y!.terms, exponent := list[1])),
    {} -> CDGA_Only(CDGA_DegreesOfTerms(y) * list[1]));
end);
