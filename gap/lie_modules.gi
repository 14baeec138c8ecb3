# An action is a list of [i, j, k, c, m]: the i-th basis vector of the Lie algebra takes the j-th of
# the module to c m times the k-th, among other terms. The monomial m is in the parameters, which
# are numbered as in the algebra.

# (d x_k)(a, b) = -x_k([a, b])
BindGlobal("CDGA_AdjointAction", function(A)
  local action, k, term, m;
  action := [];
  for k in [1 .. Length(A!.data.names)] do
    for term in CDGA_Pairs(A!.data.differentials[k]) do
      m := term[1]{[5 .. Length(term[1])]};
      Add(action, [term[1][1], term[1][3], k, -term[2], m]);
      Add(action, [term[1][3], term[1][1], k, term[2], m]);
    od;
  od;
  return action;
end);

# The terms of a polynomial in the parameters of a family.
BindGlobal("CDGA_TermsOfCoefficient", function(caller, argument, A, x)
  local data, terms;
  data := CDGA_Total(CDGA_DataWithoutRelations(A));
  terms := CDGA_Pairs(CDGA_Kernel(caller, data, "elements", rec(
    inputs := CDGA_Inputs(caller, data, [], [x], [argument]), labels := [argument])).elements[1]);
  if ForAny(terms, term -> not IsEmpty(term[1]) and term[1][1] <= Length(A!.data.names)) then
    CDGA_Refuse(caller, argument, "a polynomial in the parameters", x);
  fi;
  return terms;
end);

BindGlobal("CDGA_ActionOfMatrices", function(caller, A, matrices)
  local size, action, i, k, j, scalar;
  if Length(matrices) <> Length(A!.data.names) or IsEmpty(matrices) then
    CDGA_Error(caller, ": <V> must have a matrix for each of the ", Length(A!.data.names),
               " generators, and at least one, but has ", Length(matrices));
  fi;
  matrices := List(matrices, function(matrix)
    if IsMatrixObj(matrix) and not IsList(matrix) then
      return Unpack(matrix);
    fi;
    return matrix;
  end);
  action := [];
  for i in [1 .. Length(matrices)] do
    if not (IsDenseList(matrices[i])
            and ForAll(matrices[i], row -> IsDenseList(row) and Length(row) = Length(matrices[i])))
    then
      CDGA_Refuse(caller, Concatenation("entry ", String(i), " of <V>"), "a square matrix",
                  matrices[i]);
    fi;
    size := Length(matrices[i]);
    if size <> Length(matrices[1]) then
      CDGA_Error(caller, ": the matrices must have one size, but the first has ",
                 Length(matrices[1]), " rows and matrix ", i, " has ", size);
    fi;
    for k in [1 .. size] do
      for j in [1 .. size] do
        scalar := CDGA_Scalar(A!.data, matrices[i][k][j]);
        if scalar = fail and CDGA_IsFamily(A) then
          Append(action, List(CDGA_TermsOfCoefficient(caller,
            Concatenation("an entry of matrix ", String(i)), A, matrices[i][k][j]),
            term -> [i, j, k, term[2], term[1]]));
        elif scalar = fail or (CDGA_IsOverIntegers(A) and not IsInt(scalar)) then
          CDGA_Refuse(caller, Concatenation("an entry of matrix ", String(i)),
                      Concatenation("in ", CDGA_RingName(A)), matrices[i][k][j]);
        elif scalar <> 0 then
          Add(action, [i, j, k, scalar, []]);
        fi;
      od;
    od;
  od;
  return rec(dimension := size, action := action);
end);

# A right action becomes a left one by a change of sign.
BindGlobal("CDGA_MatricesOfLieModule", function(caller, A, V)
  local L, act, own;
  if IsLeftAlgebraModuleElementCollection(V) then
    L := LeftActingAlgebra(V);
    act := {x, v} -> x ^ v;
  else
    L := RightActingAlgebra(V);
    act := {x, v} -> -(v ^ x);
  fi;
  if not (IsFiniteDimensional(L) and IsFiniteDimensional(V)) then
    CDGA_Error(caller, ": <V> and its Lie algebra must have finite dimensions");
  elif Dimension(L) <> Length(A!.data.names) then
    CDGA_Error(caller, ": <V> is a module of an algebra of dimension ", Dimension(L),
               ", but <A> has ", Length(A!.data.names),
               " generators; for a subalgebra use ModuleByRestriction");
  fi;
  own := ChevalleyEilenbergCDGA(L, rec(ring := GroundRingOfCDGA(A), names := A!.data.names,
                                       weights := fail, relations := []));
  if CDGA_NormalForms(caller, A!.data, own!.data.differentials) <> A!.data.differentials then
    CDGA_Error(caller, ": <V> is a module of another Lie algebra than <A> came from");
  fi;
  return List(Basis(L), x -> TransposedMat(List(Basis(V), v -> Coefficients(Basis(V), act(x, v)))));
end);

# The coefficient of x_i x_j in d(d(v)) is what the commutator of two matrices misses.
BindGlobal("CDGA_CheckRepresentation", function(caller, A, differentials)
  local count, data, j, square;
  count := Length(A!.data.names);
  data := CDGA_Numbered(CDGA_Changed(A!.data, rec(
    names := List([1 .. count + Length(differentials)], i -> Concatenation("x", String(i))),
    degrees := Concatenation(A!.data.degrees, List(differentials, x -> 2)), weights := fail,
    differentials := Concatenation(A!.data.differentials, differentials))));
  for j in [1 .. Length(differentials)] do
    square := CDGA_Kernel(caller, data, "differential", rec(x := differentials[j]));
    if not IsEmpty(square) then
      square := square[Length(square) - 1];
      CDGA_Error(caller, ": the matrices are no representation: the commutator of the matrices ",
                 square[1], " and ", square[3], " differs from the matrix of the bracket, in row ",
                 square[5] - count, " and column ", j);
    fi;
  od;
end);

# d(v) is the sum of x_i (e_i v). The basis of the Lie algebra has the opposite weights to its dual.
CDGA_InstallWithOptions(ChevalleyEilenbergModule, [CDGA_AlgebraArgument, ["<V>", IsObject, ""]],
function(A, V, options)
  local caller, count, given, sign, differentials, entry;
  caller := "ChevalleyEilenbergModule";
  options := CDGA_GivenOptions(caller, options, ["names", "weights"]);
  count := Length(A!.data.names);
  if not (A!.data.cohomological and ForAll(A!.data.degrees, n -> n = 1)) then
    CDGA_Refuse(caller, "<A>", "the cochains of a Lie algebra, as from ChevalleyEilenbergCDGA", A);
  elif IsString(V) and V in ["adjoint", "coadjoint"] then
    given := rec(dimension := count, action := CDGA_AdjointAction(A));
    sign := -1;
    if V = "coadjoint" then
      given.action := List(given.action, x -> [x[1], x[3], x[2], -x[4], x[5]]);
      sign := 1;
    fi;
    if A!.data.weights <> fail and count > 0 and not IsBound(options.weights) then
      options.weights := sign * A!.data.weights;
    fi;
  elif IsVectorSpace(V) and IsAlgebraModuleElementCollection(V) then
    given := CDGA_ActionOfMatrices(caller, A, CDGA_MatricesOfLieModule(caller, A, V));
  elif IsDenseList(V) and not (IsString(V) and Length(V) > 0) then
    given := CDGA_ActionOfMatrices(caller, A, V);
  else
    CDGA_Refuse(caller, "<V>", "\"adjoint\", \"coadjoint\", a list of matrices or a module", V);
  fi;
  differentials := List([1 .. given.dimension], j -> []);
  for entry in given.action do
    Append(differentials[entry[2]],
      [Concatenation([entry[1], 1, count + entry[3], 1],
                     CDGA_Shifted([entry[5], 1], given.dimension)[1]), entry[4]]);
  od;
  if not (IsString(V) or CDGA_IsFamily(A)) then
    CDGA_CheckRepresentation(caller, A, differentials);
  fi;
  return CDGA_Module(caller, A, List(differentials, x -> 0), differentials, options);
end);
