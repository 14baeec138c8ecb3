BindGlobal("CDGA_LieOptions", function(options, ring, argument)
  local caller;
  caller := "ChevalleyEilenbergCDGA";
  options := CDGA_WithParameters(caller,
    CDGA_GivenOptions(caller, options, ["ring", "names", "weights", "relations", "parameters"]));
  if IsBound(options.ring) then
    argument := "the option ring";
  fi;
  options := CDGA_Overlaid(rec(ring := ring, grading := "cohomological", parameters := []),
                           options);
  CDGA_Modulus(caller, argument, options.ring);
  return options;
end);

# The coefficient of x_i x_j x_k in d(d(x_l)) is, up to sign, that of e_l in the Jacobi sum.
BindGlobal("CDGA_LieCochains", function(forms, options)
  local caller, degrees, data, labels, l, square;
  caller := "ChevalleyEilenbergCDGA";
  degrees := List(forms, form -> 1);
  options := CDGA_Overlaid(CDGA_Defaults(caller, degrees, forms), options);
  data := CDGA_GradedData(caller, degrees, options);
  labels := List(data.names, name -> Concatenation("d(", name, ")"));
  forms := CDGA_Kernel(caller, CDGA_Total(data), "elements",
    rec(inputs := CDGA_Inputs(caller, data, [], forms, labels), labels := labels)).elements;
  data := CDGA_Numbered(CDGA_Total(CDGA_Changed(data, rec(differentials := forms))));
  for l in PositionsProperty(forms, form -> not IsEmpty(form)) do
    square := CDGA_Kernel(caller, data, "differential", rec(x := forms[l]));
    if not IsEmpty(square) then
      square := square{Length(square) - [1, 0]};
      CDGA_Error(caller, ": the Jacobi identity fails for the basis vectors e", square[1][1],
                 ", e", square[1][3], " and e", square[1][5], ": d(", labels[l],
                 ") has the term ",
                 CDGA_Kernel(caller, data, "strings", rec(encodings := [square]))[1]);
    fi;
  od;
  return CDGA_Construct(caller, [], degrees, forms, options);
end);

# (d x)(a, b) = -x([a, b])
InstallMethod(ChevalleyEilenbergCDGA, "for a Lie algebra and options", [IsAlgebra, IsRecord],
function(L, options)
  local caller, forms, table, bracket, i, j, term;
  caller := "ChevalleyEilenbergCDGA";
  options := CDGA_LieOptions(options, LeftActingDomain(L), "the field of <L>");
  if not IsFiniteDimensional(L) then
    CDGA_Error(caller, ": <L> must have a finite dimension");
  fi;
  forms := List([1 .. Dimension(L)], k -> []);
  if not IsEmpty(forms) then
    table := StructureConstantsTable(Basis(L));
  fi;
  bracket := {i, j, sign} -> Filtered(Set(ListN(table[i][j][1], sign * table[i][j][2],
                                                {k, c} -> [k, c])), term -> not IsZero(term[2]));
  for i in [1 .. Length(forms)] do
    if not IsEmpty(bracket(i, i, 1)) then
      CDGA_Error(caller, ": <L> is no Lie algebra: the square of its basis vector e", i,
                 " is not 0");
    fi;
    for j in [i + 1 .. Length(forms)] do
      if bracket(i, j, -1) <> bracket(j, i, 1) then
        CDGA_Error(caller, ": <L> is no Lie algebra: its basis vectors e", i, " and e", j,
                   " do not anticommute");
      fi;
      for term in bracket(i, j, -1) do
        Append(forms[term[1]], [[i, 1, j, 1], term[2]]);
      od;
    od;
  od;
  return CDGA_LieCochains(forms, options);
end);

InstallMethod(ChevalleyEilenbergCDGA, "for Salamon's notation and options", [IsString, IsRecord],
function(text, options)
  local caller, forms, term;
  caller := "ChevalleyEilenbergCDGA";
  options := CDGA_LieOptions(options, Integers, "");
  if '=' in text then
    CDGA_Error(caller, ": <L> must list only the differentials, as \"(0,0,12)\" does for ",
               "de3 = e12; for brackets such as [e1,e2] = e3 use LieAlgebraByStructureConstants");
  fi;
  forms := CDGA_Operate(caller, CDGA_Algebra([], [], rec()), "salamon",
                        rec(text := CopyToStringRep(text), parameters := options.parameters));
  term := First(CDGA_Pairs(Concatenation(forms)), term -> not IsInt(term[2]));
  if term <> fail and IsIdenticalObj(options.ring, Integers) then
    CDGA_Error(caller, ": the coefficient ", AbsoluteValue(term[2]), " is not in Integers; use ",
               "the option ring := Rationals");
  fi;
  return CDGA_LieCochains(forms, options);
end);

InstallMethod(ChevalleyEilenbergCDGA, "for a Lie algebra", [IsAlgebra],
  L -> ChevalleyEilenbergCDGA(L, rec()));
InstallMethod(ChevalleyEilenbergCDGA, "for Salamon's notation", [IsString],
  text -> ChevalleyEilenbergCDGA(text, rec()));

Perform([[], [["<options>", IsRecord, "a record"]]], function(more)
  CDGA_InstallRefusal(ChevalleyEilenbergCDGA, Concatenation(
    [["<L>", L -> IsAlgebra(L) or IsString(L), "a Lie algebra or a string such as \"(0,0,12)\""]],
    more));
end);
