# The generators of a degree depend on the relations of the next. A truncated algebra is taken to
# have those, unless it may be a homology algebra.
BindGlobal("CDGA_BarGain", function(A)
  if not A!.data.cohomological then
    return 1;
  elif IsBound(A!.sullivan) then
    return A!.sullivan.through - A!.data.validThrough - 1;
  elif ForAll(A!.data.differentials, IsEmpty) then
    return -2;
  fi;
  return -1;
end);

# The algebra over Q is kept, so that the kernel finds its model again.
BindGlobal("CDGA_OverRing", function(caller, A, options)
  if not IsBound(options.ring) then
    return A;
  elif not IsIdenticalObj(options.ring, Rationals) then
    return CDGA_BaseChange(caller, A, options.ring);
  elif not IsBound(A!.overRationals) then
    A!.overRationals := CDGA_BaseChange(caller, A, Rationals);
  fi;
  return A!.overRationals;
end);

BindGlobal("CDGA_Rounds", function(caller, options)
  options := CDGA_GivenOptions(caller, options, ["rounds"]);
  if not IsBound(options.rounds) then
    return false;
  fi;
  CDGA_CheckInteger(caller, "the option rounds", options.rounds, 1);
  return options.rounds;
end);

BindGlobal("CDGA_CheckCochains", function(caller, A)
  if not A!.data.cohomological then
    CDGA_Refuse(caller, "<A>", "made with the option grading := \"cohomological\"", A);
  fi;
end);

BindGlobal("CDGA_RationalCochains", function(caller, A)
  CDGA_CheckCochains(caller, A);
  if A!.data.modulus > 0 then
    ErrorNoReturn(caller, ": <A> must be over Integers or Rationals, not ", CDGA_RingName(A),
                  ", since the theory of minimal models needs characteristic 0");
  fi;
  return CDGA_OverRing(caller, A, rec(ring := Rationals));
end);

BindGlobal("CDGA_SullivanModel", function(caller, A, top, rounds)
  local result, M;
  result := CDGA_Operate(caller, A, "minimal model", top, rounds);
  if result[3] <> fail then
    top := result[3] - 1;
  fi;
  M := CDGA_Derived(A, result[1], top, A!.data.validAt);
  M!.map := rec(target := A, images := result[2]);
  M!.sullivan := rec(through := Minimum(top, A!.data.validThrough + (CDGA_BarGain(A) + 1)),
                     open := result[3], rounds := rounds);
  return M;
end);

InstallMethod(SullivanModel, "for a CDGA, a degree and options", [IsCDGA, IsInt, IsRecord],
function(A, top, options)
  local caller, B;
  caller := "SullivanModel";
  CDGA_CheckCochains(caller, A);
  CDGA_CheckInteger(caller, "<top>", top, 0);
  options := CDGA_GivenOptions(caller, options, ["ring", "rounds"]);
  B := CDGA_OverRing(caller, A, options);
  CDGA_CheckValidity(caller, B, "<top>", top, 0);
  Unbind(options.ring);
  return CDGA_SullivanModel(caller, B, top, CDGA_Rounds(caller, options));
end);

InstallMethod(SullivanModel, "for a CDGA and a degree", [IsCDGA, IsInt],
  {A, top} -> SullivanModel(A, top, rec()));

InstallMethod(HomotopyRanks, "for a CDGA and degrees", [IsCDGA, IsObject], function(A, d)
  local caller, B, degrees, found, ranks;
  caller := "HomotopyRanks";
  B := CDGA_RationalCochains(caller, A);
  degrees := CDGA_Degrees(caller, A, d, CDGA_BarGain(A) + 1);
  found := SortedList(CDGA_Operate(caller, B, "degrees of minimal model",
                                   MaximumList(degrees, 0), CDGA_Rounds(caller, rec())));
  ranks := List(degrees, n -> PositionSorted(found, n + 1) - PositionSorted(found, n));
  if IsInt(d) then
    return ranks[1];
  fi;
  return ranks;
end);

InstallMethod(IsFormalThrough, "for a CDGA and a degree", [IsCDGA, IsInt], function(A, n)
  local caller, B;
  caller := "IsFormalThrough";
  B := CDGA_RationalCochains(caller, A);
  CDGA_CheckInteger(caller, "<n>", n, 0);
  CDGA_CheckValidity(caller, A, "<n>", n, CDGA_BarGain(A) + 1);
  return CDGA_Operate(caller, B, "is formal", n, CDGA_Rounds(caller, rec()));
end);

BindGlobal("CDGA_LoopCohomology", function(caller, A, n, d)
  local question, degrees;
  if n > 1 then
    CDGA_Refuse(caller, "<n>", "0 or 1 for a cohomologically graded algebra", n);
  fi;
  question := CDGA_Question(caller, A);
  degrees := CDGA_Degrees(caller, A, d, CDGA_BarGain(A));
  return CDGA_Answer(question, d, primary -> CDGA_Operate(caller, question.complex,
    "loop space groups", CDGA_Request(question, degrees, true, primary)));
end);

CDGA_InstallRefusal(SullivanModel, [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"]]);
CDGA_InstallRefusal(SullivanModel,
  [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"], ["<options>", IsRecord, "a record"]]);
CDGA_InstallRefusal(HomotopyRanks, [CDGA_AlgebraArgument, ["<d>", IsObject, ""]]);
CDGA_InstallRefusal(IsFormalThrough, [CDGA_AlgebraArgument, ["<n>", IsInt, "an integer"]]);

BindGlobal("CDGA_SullivanStatus", function(M)
  local status;
  status := CDGA_Validity(M!.data);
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
  return Concatenation(List(lines, line -> Concatenation(line, "\n")));
end);
