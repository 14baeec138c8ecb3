BindGlobal("CDGA_HomologyAlgebra", function(A, top, bound, validThrough)
  local result, H;
  result := CDGA_Operate("HomologyAlgebra", A, "homology algebra", top, bound);
  H := CDGA_Derived(A, result[1], validThrough, A!.data.validAt);
  H!.representatives := List(result[2], z -> CDGA_Chain(A, z));
  return H;
end);

InstallMethod(HomologyAlgebra, "for a CDGA, a degree and options", [IsCDGA, IsInt, IsRecord],
function(A, top, options)
  local caller, bound;
  caller := "HomologyAlgebra";
  CDGA_CheckInteger(caller, "<top>", top, 0);
  options := CDGA_GivenOptions(caller, options, ["ring", "weight"]);
  A := CDGA_OverRing(caller, A, options);
  CDGA_CheckValidity(caller, A, "<top>", top, 0);
  bound := false;
  if IsBound(options.weight) then
    bound := CDGA_WeightVector(caller, A, options.weight);
  fi;
  return CDGA_HomologyAlgebra(A, top, bound, top);
end);

InstallMethod(HomologyAlgebra, "for a CDGA and a degree", [IsCDGA, IsInt],
  {A, top} -> HomologyAlgebra(A, top, rec()));

# A monomial beyond the last degree has a factor that is beyond it by one generator at most.
InstallMethod(HomologyAlgebra, "for a CDGA of finite rank and options", [IsCDGA, IsRecord],
function(A, options)
  local caller, top;
  caller := "HomologyAlgebra";
  A := CDGA_OverRing(caller, A, CDGA_GivenOptions(caller, options, ["ring"]));
  if A!.data.validThrough <> infinity or not CDGA_HasFiniteRank(caller, A) then
    ErrorNoReturn(caller, ": <A> is truncated or has infinite rank, so give a degree, as in ",
                  caller, "(<A>, 10)");
  fi;
  top := Last(CDGA_AllDegrees(caller, A));
  top := top + MaximumList(DegreesOfCDGA(CDGA_HomologyAlgebra(A, top, false, top)), 0);
  return CDGA_HomologyAlgebra(A, top, false, infinity);
end);

InstallOtherMethod(HomologyAlgebra, "for a CDGA of finite rank", [IsCDGA],
  A -> HomologyAlgebra(A, rec()));

InstallMethod(HomologyRepresentatives, "for a homology algebra", [IsCDGA], function(H)
  if not IsBound(H!.representatives) then
    CDGA_Refuse("HomologyRepresentatives", "<H>", "a result of HomologyAlgebra", H);
  fi;
  return ShallowCopy(H!.representatives);
end);

# If a b = d u and b c = d v, the product is the class of u c - (-1)^|a| a v, modulo a H + H c.
InstallMethod(MasseyProduct, "for a CDGA and three cycles", [IsCDGA, IsObject, IsObject, IsObject],
function(A, a, b, c)
  local caller, factors, degrees, n, k, u, v, z, found;
  caller := "MasseyProduct";
  factors := ListN(["<a>", "<b>", "<c>"], [a, b, c], function(name, x)
    x := CDGA_ElementArgument(caller, name, A, x);
    if Length(CDGA_DegreesOfTerms(x)) > 1 then
      CDGA_Refuse(caller, name, "homogeneous", x);
    elif not IsZero(Differential(x)) then
      CDGA_Refuse(caller, Concatenation(name, " must be a cycle, so its differential"), "0",
                  Differential(x));
    fi;
    return x;
  end);
  a := factors[1];
  b := factors[2];
  c := factors[3];
  # A zero that has no degree is put where there is no homology.
  degrees := List(factors, x -> First(Concatenation(CDGA_DegreesOfTerms(x), [-2 ^ 50]), IsInt));
  n := Sum(degrees) - CDGA_Step(A);
  for k in [n, degrees[1] + degrees[2], degrees[2] + degrees[3]] do
    CDGA_Degrees(caller, A, Maximum(k, 0), 0);
  od;
  if A!.data.weights = fail and not CDGA_HasFiniteDegrees(caller, A) then
    ErrorNoReturn(caller, ": the algebra has infinite rank in degree 0, so it needs weights");
  fi;
  u := BoundingChain(a * b);
  v := BoundingChain(b * c);
  if IsIdenticalObj(u, fail) or IsIdenticalObj(v, fail) then
    return fail;
  fi;
  z := u * c - (-1) ^ (degrees[1] mod 2) * a * v;
  found := CDGA_Operate(caller, A, "indeterminacy", a!.terms, b!.terms, c!.terms, n, z!.terms);
  return rec(representative := CDGA_ChainInDegree(A, z!.terms, {} -> First([n], k -> k >= -1)),
             indeterminacy := List(found[1], terms -> CDGA_Chain(A, terms)),
             vanishes := found[2]);
end);

InstallMethod(MasseyProduct, "for three cycles", [IsCDGAElement, IsCDGAElement, IsCDGAElement],
  {a, b, c} -> MasseyProduct(a!.parent, a, b, c));

CDGA_InstallRefusal(HomologyAlgebra, [CDGA_AlgebraArgument]);
CDGA_InstallRefusal(HomologyAlgebra, [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"]]);
CDGA_InstallRefusal(HomologyAlgebra,
  [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"], ["<options>", IsRecord, "a record"]]);
CDGA_InstallRefusal(HomologyRepresentatives, [["<H>", IsCDGA, "a result of HomologyAlgebra"]]);
CDGA_InstallRefusal(MasseyProduct,
  List(["<a>", "<b>", "<c>"], name -> [name, IsCDGAElement, "an element of a CDGA"]));
CDGA_InstallRefusal(MasseyProduct, Concatenation([CDGA_AlgebraArgument],
  List(["<a>", "<b>", "<c>"], name -> [name, IsObject, ""])));
