BindGlobal("CDGA_Overlaid", function(defaults, options)
  local name;
  for name in RecNames(options) do
    defaults.(name) := options.(name);
  od;
  return defaults;
end);

BindGlobal("CDGA_Changed", {record, changes} -> CDGA_Overlaid(ShallowCopy(record), changes));

# The method may return nothing, which GAP forbids once another package has made an attribute of it.
BindGlobal("CDGA_WithEmptyRecord", {operation, method} -> function(arguments...)
  local result;
  Add(arguments, rec());
  result := CallFuncListWrap(method, arguments);
  if not IsEmpty(result) then
    return result[1];
  elif Length(arguments) = 2 and IsAttribute(operation) then
    return true;
  fi;
end);

BindGlobal("CDGA_InstallWithOptions", function(operation, signature, method)
  local filters, withRecord, rank;
  filters := List(signature, entry -> entry[2]);
  withRecord := Concatenation(signature, [["<options>", IsRecord, "a record"]]);
  # Should another package make the operation an attribute, a stored value would ignore the options.
  rank := 0;
  if Length(signature) = 1 then
    rank := GETTER_FLAGS + SUM_FLAGS;
  fi;
  InstallOtherMethod(operation, "without a record of options", filters, rank,
                     CDGA_WithEmptyRecord(operation, method));
  # A last record is the options, also where another form takes any object there.
  InstallOtherMethod(operation, "with a record of options", List(withRecord, entry -> entry[2]),
                     SUM_FLAGS, method);
  CDGA_InstallRefusal(operation, signature);
  # Another form with as many arguments speaks first.
  CDGA_InstallNamingRefusal(operation, withRecord, -SUM_FLAGS - 2);
end);

BindGlobal("CDGA_InstallForModules", function(operation, filters, method)
  filters := Concatenation([IsCDGAModule], filters);
  InstallOtherMethod(operation, "for a module", filters, GETTER_FLAGS + SUM_FLAGS,
                     CDGA_WithEmptyRecord(operation, method));
  InstallOtherMethod(operation, "for a module and options", Concatenation(filters, [IsRecord]),
                     SUM_FLAGS, method);
end);

BindGlobal("CDGA_GivenOptions", function(caller, options, names)
  local name;
  if not IsRecord(options) then
    CDGA_Refuse(caller, "<options>", "a record", options);
  fi;
  for name in RecNames(options) do
    if IsEmpty(names) then
      CDGA_Error(caller, ": unknown option ", name, "; this function has none");
    elif not name in names then
      CDGA_Error(caller, ": unknown option ", name, "; the options are ", CDGA_Join(Set(names)));
    fi;
  od;
  options := ShallowCopy(options);
  CDGA_ResumeOptions(caller);
  if IsEmpty(OptionsStack) then
    return options;
  fi;
  UniteSet(CDGA_OptionNames, names);
  for name in names do
    if not IsBound(options.(name)) and not IsIdenticalObj(ValueOption(name), fail) then
      options.(name) := ValueOption(name);
    fi;
  od;
  return options;
end);

BindGlobal("CDGA_CheckedFlag", function(caller, name, value)
  if not (IsIdenticalObj(value, true) or IsIdenticalObj(value, false)) then
    CDGA_Refuse(caller, Concatenation("the option ", name), "true or false", value);
  fi;
  return value;
end);

# For each option of the kernel, a function of the caller, the complex and the user's value, which
# returns the kernel's value.
BindGlobal("CDGA_OptionReaders", rec(
  collected := {caller, C, value} -> CDGA_CheckedFlag(caller, "collected", value),
  proof := {caller, C, value} -> CDGA_CheckedFlag(caller, "proof", value),
  weight := {caller, C, value} -> CDGA_WeightVector(caller, "weight", C!.data, value),
  rounds := function(caller, C, value)
    CDGA_CheckInteger(caller, "the option rounds", value, 1);
    return value;
  end,
  method := function(caller, C, value)
    if not (IsString(value) and value in ["closed", "pruned", "full"]) then
      CDGA_Refuse(caller, "the option method", "\"closed\", \"pruned\" or \"full\"", value);
    fi;
    return CopyToStringRep(value);
  end));

BindGlobal("CDGA_OptionsFor", function(caller, C, operation, options, more...)
  local honoured, result, name;
  honoured := CDGA_Honoured.(operation);
  options := CDGA_GivenOptions(caller, options, Concatenation(honoured, Concatenation(more)));
  result := rec(complex := C, options := rec(), more := rec());
  for name in RecNames(options) do
    if not name in honoured then
      result.more.(name) := options.(name);
    elif name = "ring" then
      result.complex := CDGA_BaseChange(caller, "the option ring", C, options.ring);
    else
      result.options.(name) := CDGA_OptionReaders.(name)(caller, C, options.(name));
    fi;
  od;
  return result;
end);

BindGlobal("CDGA_WarnOfRing", function(caller, C)
  local ring, own;
  ring := ValueOption("ring");
  if IsIdenticalObj(ring, fail) then
    return;
  fi;
  own := LeftActingDomain(C);
  if not (IsIdenticalObj(ring, own)
          or CDGA_ModulusOf(ring) in Difference([C!.data.modulus], [0])) then
    Info(InfoWarning, 1, caller, ": the option ring is ignored, since cycles are over the ground ",
         "ring ", CDGA_RingName(C), "; use CDGAOverRing");
  fi;
end);

BindGlobal("CDGA_CycleOptions", function(caller, C, operation, options)
  if IsBound(options.ring) then
    CDGA_Error(caller, ": there is no option ring, since cycles are over the ground ring; use ",
               "CDGAOverRing");
  fi;
  options := CDGA_OptionsFor(caller, C, operation, options).options;
  CDGA_WarnOfRing(caller, C);
  return options;
end);

# Every prime but that of the validity is a unit in the new ring. Coefficients in Z/m draw on the
# torsion of the next degree, unless the algebra is a homology algebra itself and so has d = 0.
BindGlobal("CDGA_ValidityOverRing", function(caller, argument, A, data)
  local validity, p;
  validity := ShallowCopy(A!.data.validity);
  if IsBound(validity.prime) then
    p := validity.prime;
    if not data.rational and data.modulus <> p ^ PValuation(data.modulus, p) then
      CDGA_Error(caller, ": ", argument, " is ", CDGA_RingNameOfData(data),
                 ", but the algebra is valid only at the prime ", p);
    fi;
    Unbind(validity.prime);
  fi;
  if data.rational or IsBound(A!.origin) then
    return validity;
  fi;
  return CDGA_WithoutEdge(validity);
end);

# The axioms carry over, so they are not checked again. The algebra over Q is kept, so that the
# kernel finds its minimal model again.
BindGlobal("CDGA_BaseChange", function(caller, argument, A, ring)
  local data, image, B;
  data := ShallowCopy(A!.data);
  data.modulus := CDGA_Modulus(caller, argument, ring);
  data.rational := IsIdenticalObj(ring, Rationals);
  if data.modulus = A!.data.modulus and data.rational = A!.data.rational then
    return A;
  elif A!.data.rational or Gcd(A!.data.modulus, data.modulus) <> data.modulus then
    CDGA_Error(caller, ": ", argument, " is ", CDGA_RingNameOfData(data), ", but the ground ring ",
               CDGA_RingName(A), " does not map to it");
  elif IsCDGABarConstruction(A) then
    return CDGAOperations.BarConstruction(CDGA_BaseChange(caller, argument, A!.algebra, ring));
  elif data.rational and IsBound(A!.overRationals) then
    return A!.overRationals;
  fi;
  data.validity := CDGA_ValidityOverRing(caller, argument, A, data);
  image := encodings -> CDGA_NormalForms(caller, data, encodings);
  data.relations := [];
  data.relations := Filtered(image(A!.data.relations), x -> not IsEmpty(x));
  data.differentials := image(A!.data.differentials);
  if IsCDGAModule(A) then
    B := CDGA_ModuleObject(CDGA_BaseChange(caller, argument, A!.algebra, ring), data);
  else
    B := CDGA_Object(ring, data);
  fi;
  if data.rational then
    B!.indeterminates := A!.indeterminates;
    A!.overRationals := B;
  fi;
  return B;
end);

InstallMethod(CDGAOverRing, "for a CDGA and a ring", [IsCDGA, IsRing], function(A, R)
  A := CDGA_BaseChange("CDGAOverRing", "<R>", A, R);
  CDGA_CheckDegree("CDGAOverRing", A!.data.validity, "the lowest degree", 0);
  return A;
end);

CDGA_InstallRefusal(CDGAOverRing, [CDGA_AlgebraArgument,
  ["<R>", IsRing, "Integers, Rationals, GF(p) or Integers mod m"]]);
