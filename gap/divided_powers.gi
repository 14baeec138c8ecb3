# (c y + rest)^[n] is the sum of c^k y^[k] rest^[n - k].
DeclareGlobalName("CDGA_DividedPower");
BindGlobal("CDGA_DividedPower", function(A, terms, n)
  local ofFirst;
  ofFirst := k -> ElementOfCDGA(A, [[terms[1][1], k], 1]) * ElementOfCDGA(A, terms[2]) ^ k;
  if IsEmpty(terms) then
    return Zero(A) ^ n;
  elif Length(terms) = 2 then
    return ofFirst(n);
  fi;
  return Sum([0 .. n], k -> ofFirst(k) * CDGA_DividedPower(A, terms{[3 .. Length(terms)]}, n - k));
end);

InstallOtherMethod(\^, "for an element and [n]", [IsCDGAElement, IsList], function(y, list)
  if Length(list) <> 1 then
    CDGA_Refuse("^", "a divided exponent", "of the form [n]", list);
  fi;
  CDGA_CheckExponent(list[1]);
  if not ForAll(y!.terms{[1, 3 .. Length(y!.terms) - 1]},
                m -> Length(m) = 2 and m[2] = 1 and m[1] in y!.parent!.data.dividedPowers) then
    CDGA_Refuse("^", "the base of a divided power", "linear in generators with divided powers", y);
  fi;
  return CDGA_DividedPower(y!.parent, y!.terms, list[1]);
end);
