BindGlobal("CDGA_Truncated", function(validity, top)
  if top >= validity.through then
    return validity;
  fi;
  return CDGA_Changed(validity, rec(through := top, next := true));
end);

BindGlobal("CDGA_WithoutEdge", function(validity)
  if validity.next then
    return validity;
  fi;
  return CDGA_Truncated(validity, validity.through - 1);
end);

# A missing generator of degree k shows in the bar construction in degree k + 1, or for cochains
# in degree k - 1.
BindGlobal("CDGA_BarValidity", function(A, n...)
  local validity, shift;
  validity := CDGA_WithoutEdge(A!.data.validity);
  shift := First(Concatenation(n, [1]), ReturnTrue);
  if A!.data.cohomological then
    shift := -shift;
  fi;
  return CDGA_Changed(validity, rec(through := validity.through + shift));
end);

BindGlobal("CDGA_ValidityOf", function(C)
  if IsCDGABarConstruction(C) then
    return CDGA_BarValidity(C!.algebra);
  fi;
  return C!.data.validity;
end);

# The entry that lies between 0 and each of the others.
BindGlobal("CDGA_NearestToZero", function(entries)
  if ForAll(entries, IsNegInt) then
    return Maximum(entries);
  fi;
  return Maximum(Minimum(entries), 0);
end);

BindGlobal("CDGA_CommonValidity", function(caller, validities)
  local bound, common, primes, weights;
  bound := name -> List(Filtered(validities, v -> IsBound(v.(name))), v -> v.(name));
  common := rec(through := Minimum(bound("through")));
  common.next := ForAll(validities, v -> v.next or v.through > common.through);
  primes := Set(bound("prime"));
  if Length(primes) > 1 then
    CDGA_Error(caller, ": the algebras are valid at different primes, ", primes[1], " and ",
               primes[2]);
  elif Length(primes) = 1 then
    common.prime := primes[1];
  fi;
  weights := bound("weight");
  if not IsEmpty(weights) then
    common.weight := List(TransposedMat(weights), CDGA_NearestToZero);
  fi;
  return common;
end);

# A weight within the bound must not be the sum of one beyond it and another.
BindGlobal("CDGA_CheckWeightsAgree", function(caller, algebras, bound)
  local vectors, entries;
  vectors := Filtered(Concatenation(List(algebras, CDGA_WeightVectors)), v -> not IsEmpty(v));
  for entries in TransposedMat(Concatenation(vectors, [bound])) do
    if ForAny(entries, IsPosInt) and ForAny(entries, IsNegInt) then
      CDGA_Error(caller, ": an algebra is valid only up to a weight, so the weights of the ",
                 "generators must not differ in sign");
    fi;
  od;
end);

BindGlobal("CDGA_TensorValidity", function(caller, algebras, validities...)
  local common, mayHaveTorsionInDegreeZero;
  Add(validities, List(algebras, CDGA_ValidityOf));
  common := CDGA_CommonValidity(caller, validities[1]);
  if IsBound(common.weight) then
    CDGA_CheckWeightsAgree(caller, algebras, common.weight);
  fi;
  # Such a factor acts as coefficients in Z/m do, on a factor with a differential.
  mayHaveTorsionInDegreeZero := A -> not CDGA_IsOverField(A) and 0 in A!.data.degrees
                                     and not IsEmpty(A!.data.relations);
  if ForAny(algebras, mayHaveTorsionInDegreeZero) then
    return CDGA_WithoutEdge(common);
  fi;
  return common;
end);

BindGlobal("CDGA_CheckDegree", function(caller, validity, argument, degree)
  if degree > validity.through then
    CDGA_Error(caller, ": ", argument, " is ", degree, ", but the algebra is truncated, and ",
               "this is valid only through degree ", validity.through);
  fi;
end);

BindGlobal("CDGA_HoldsInWeight", {validity, vector} -> not IsBound(validity.weight)
  or ListN(vector, validity.weight, {x, bound} -> CDGA_NearestToZero([x, bound])) = vector);

BindGlobal("CDGA_CheckValidWeight", function(caller, C, vector)
  local validity, shown;
  validity := C!.data.validity;
  shown := weight -> CDGA_WeightString(CDGA_WeightLike(C, weight));
  if not IsBound(validity.weight) then
    return;
  elif vector = fail then
    CDGA_Error(caller, ": this needs all weights, but the algebra is truncated, and valid only up ",
               "to weight ", shown(validity.weight));
  elif not CDGA_HoldsInWeight(validity, vector) then
    CDGA_Error(caller, ": the weight is ", shown(vector), ", but the algebra is truncated, and ",
               "valid only up to weight ", shown(validity.weight));
  fi;
end);

# A map out of a truncated algebra sees all that is missing.
BindGlobal("CDGA_CheckWhole", function(caller, argument, C)
  CDGA_CheckValidWeight(caller, C, fail);
  if C!.data.validity.through <> infinity then
    CDGA_Error(caller, ": this needs all degrees, but ", argument, " is truncated, and valid only ",
               "through degree ", C!.data.validity.through);
  fi;
end);

# Without the option, cochains with d = 0 may be a homology algebra, which lacks the next degree.
BindGlobal("CDGA_DefaultOfNext", {data, through} ->
  through = infinity or not data.cohomological or not ForAll(data.differentials, IsEmpty));

BindGlobal("CDGA_ValidityFromOptions", function(caller, data, options)
  local validity;
  if options.validThrough <> infinity then
    CDGA_CheckInteger(caller, "the option validThrough", options.validThrough, 0);
  fi;
  validity := rec(through := options.validThrough,
                  next := CDGA_DefaultOfNext(data, options.validThrough));
  if not IsBool(options.validNext) then
    CDGA_Refuse(caller, "the option validNext", "true or false", options.validNext);
  elif options.validNext <> fail and data.cohomological and validity.through <> infinity then
    validity.next := options.validNext;
  fi;
  if IsPosInt(options.validAt) and IsProbablyPrimeInt(options.validAt) then
    validity.prime := options.validAt;
  elif not IsIdenticalObj(options.validAt, 0) then
    CDGA_Refuse(caller, "the option validAt", "a prime or 0", options.validAt);
  fi;
  if not IsIdenticalObj(options.validWeight, fail) then
    validity.weight := CDGA_WeightVector(caller, "validWeight", data, options.validWeight);
  fi;
  return validity;
end);

BindGlobal("CDGA_ValidityOptions", function(data)
  local validity, options;
  validity := data.validity;
  options := rec();
  if validity.through <> infinity then
    options.validThrough := validity.through;
  fi;
  if validity.next <> CDGA_DefaultOfNext(data, validity.through) then
    options.validNext := validity.next;
  fi;
  if IsBound(validity.prime) then
    options.validAt := validity.prime;
  fi;
  if IsBound(validity.weight) then
    options.validWeight := CDGA_WeightLikeIn(data, validity.weight);
  fi;
  return options;
end);

BindGlobal("CDGA_ValidityText", function(data)
  local options, text, part;
  options := CDGA_ValidityOptions(data);
  text := "";
  for part in [["validThrough", " through degree "], ["validWeight", " up to weight "],
               ["validAt", " at the prime "]] do
    if IsBound(options.(part[1])) then
      Append(text, Concatenation(part[2], CDGA_WeightString(options.(part[1]))));
    fi;
  od;
  if IsEmpty(text) then
    return text;
  fi;
  return Concatenation("valid", text);
end);
