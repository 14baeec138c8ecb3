BindGlobal("CDGA_CheckCochains", function(caller, A)
  if not A!.data.cohomological then
    CDGA_Refuse(caller, "<A>", "made with the option grading := \"cohomological\"", A);
  fi;
end);

BindGlobal("CDGA_RationalCochains", function(caller, A)
  CDGA_CheckCochains(caller, A);
  if A!.data.modulus > 0 then
    CDGA_Error(caller, ": <A> must be over Integers or Rationals, not ", CDGA_RingName(A),
               ", since the theory of minimal models needs characteristic 0");
  fi;
  CDGA_CheckValidWeight(caller, A, fail);
  return CDGA_BaseChange(caller, "the ring", A, Rationals);
end);

BindGlobal("CDGA_SullivanModel", function(caller, A, top, options)
  local result, M;
  result := CDGA_Operate(caller, A, "minimal model", rec(top := top), options);
  if result.open <> fail then
    top := result.open - 1;
  fi;
  M := CDGA_Derived(A, result.algebra, CDGA_Truncated(A!.data.validity, top));
  M!.map := rec(target := A, images := result.images);
  M!.sullivan := CDGA_Changed(options, rec(open := result.open));
  return M;
end);

CDGA_InstallWithOptions(SullivanModel, [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"]],
function(A, top, options)
  local caller, given;
  caller := "SullivanModel";
  CDGA_CheckCochains(caller, A);
  CDGA_CheckInteger(caller, "<top>", top, 0);
  given := CDGA_OptionsFor(caller, A, "minimal model", options);
  CDGA_CheckDegree(caller, given.complex!.data.validity, "<top>", top);
  return CDGA_SullivanModel(caller, given.complex, top, given.options);
end);

# The generators of a degree depend on the relations of the next.
CDGA_InstallWithOptions(HomotopyRanks, [CDGA_AlgebraArgument, CDGA_DegreesArgument],
function(A, d, options)
  local caller, operation, degrees, found;
  caller := "HomotopyRanks";
  operation := "degrees of minimal model";
  A := CDGA_RationalCochains(caller, A);
  options := CDGA_OptionsFor(caller, A, operation, options).options;
  degrees := CDGA_DegreesWithin(caller, CDGA_WithoutEdge(A!.data.validity), d);
  found := SortedList(
    CDGA_Operate(caller, A, operation, rec(top := MaximumList(degrees, 0)), options));
  return CDGA_LikeDegrees(d,
    List(degrees, n -> PositionSorted(found, n + 1) - PositionSorted(found, n)));
end);

CDGA_InstallWithOptions(IsFormalThrough, [CDGA_AlgebraArgument, ["<n>", IsInt, "an integer"]],
function(A, n, options)
  local caller;
  caller := "IsFormalThrough";
  A := CDGA_RationalCochains(caller, A);
  options := CDGA_OptionsFor(caller, A, "is formal", options).options;
  CDGA_CheckInteger(caller, "<n>", n, 0);
  CDGA_CheckDegree(caller, CDGA_WithoutEdge(A!.data.validity), "<n>", n);
  return CDGA_Operate(caller, A, "is formal", rec(top := n), options);
end);

BindGlobal("CDGA_SullivanStatus", function(M)
  local status;
  status := CDGA_ValidityText(M!.data);
  if M!.sullivan.open = fail then
    return status;
  fi;
  return Concatenation(status, "; degree ", String(M!.sullivan.open), " is open after ",
                       CDGA_Counted(M!.sullivan.rounds, "round"));
end);

InstallMethod(ViewString, "for a Sullivan model", [IsCDGA], 1, function(M)
  local degrees, parts;
  if not IsBound(M!.sullivan) then
    TryNextMethod();
  fi;
  degrees := M!.data.degrees;
  parts := ["<", "Sullivan model over ", CDGA_RingName(M), " with ",
            CDGA_Counted(Length(degrees), "generator")];
  if M!.sullivan.open <> fail then
    parts[1] := "<partial ";
  fi;
  if Length(Set(degrees)) = 1 then
    Append(parts, [" of degree ", degrees[1]]);
  elif Length(degrees) > 10 then
    Append(parts, [" of degrees ", Minimum(degrees), " to ", Maximum(degrees)]);
  elif not IsEmpty(degrees) then
    Append(parts, [" of degrees ", CDGA_Join(degrees)]);
  fi;
  Append(parts, [", ", CDGA_SullivanStatus(M), ">"]);
  return Concatenation(List(parts, String));
end);

# An element as text, or its leading terms if it has more than `most`.
BindGlobal("CDGA_BriefString", function(A, terms, most)
  if Length(terms) <= 2 * most then
    return CDGA_Strings(A, [terms])[1];
  fi;
  return Concatenation(CDGA_Strings(A, [terms{[Length(terms) - 2 * most + 1 .. Length(terms)]}])[1],
                       " + ... (", String(Length(terms) / 2), " terms)");
end);

InstallMethod(DisplayString, "for a Sullivan model", [IsCDGA], 1, function(M)
  local data, most, lines, n, positions, shown, i;
  if not IsBound(M!.sullivan) then
    TryNextMethod();
  fi;
  data := M!.data;
  most := infinity;
  if Length(data.names) > 40 or Sum(Concatenation(data.differentials, M!.map.images), Length) > 1000
  then
    most := 3;
  fi;
  lines := [];
  for n in Set(data.degrees) do
    positions := Positions(data.degrees, n);
    shown := positions{[1 .. Minimum(most, Length(positions))]};
    Add(lines, Concatenation("degree ", String(n), ": ",
                             CDGA_Counted(Length(positions), "generator")));
    for i in shown do
      Add(lines, Concatenation("  ", String(data.names[i], -Length(data.names[Last(shown)])),
                               "  d = ", CDGA_BriefString(M, data.differentials[i], most)));
      if not IsEmpty(M!.map.images[i]) then
        Append(Last(lines), "  maps to ");
        Append(Last(lines), CDGA_BriefString(M!.map.target, M!.map.images[i], most));
      fi;
    od;
    if shown <> positions then
      Add(lines, "  ...");
    fi;
  od;
  if IsEmpty(lines) then
    Add(lines, "no generators");
  fi;
  Add(lines, CDGA_SullivanStatus(M));
  if M!.sullivan.open <> fail then
    Add(lines, Concatenation("partial: ", Remove(lines)));
  fi;
  return CDGA_TextOfLines(lines);
end);
