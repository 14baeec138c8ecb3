# The options are the kernel's, in which a weight is a bound.
BindGlobal("CDGA_HomologyAlgebra", function(A, top, validity, options)
  local caller, result, H;
  caller := "HomologyAlgebra";
  result := CDGA_Operate(caller, A, "homology algebra", rec(top := top), options);
  if IsBound(options.weight) then
    validity := CDGA_CommonValidity(caller,
      [validity, CDGA_Changed(CDGA_FullValidity, rec(weight := options.weight))]);
  fi;
  H := CDGA_Derived(A, result.algebra, validity);
  H!.representatives := List(result.representatives, z -> CDGA_Chain(A, z));
  H!.origin := A;
  return H;
end);

# It lacks the relations of the next degree.
CDGA_InstallWithOptions(HomologyAlgebra, [CDGA_AlgebraArgument, ["<top>", IsInt, "an integer"]],
function(A, top, options)
  local caller, given, validity;
  caller := "HomologyAlgebra";
  CDGA_CheckInteger(caller, "<top>", top, 0);
  given := CDGA_OptionsFor(caller, A, "homology algebra", options);
  A := given.complex;
  CDGA_CheckDegree(caller, A!.data.validity, "<top>", top);
  validity := CDGA_Changed(A!.data.validity,
                           rec(through := top, next := not A!.data.cohomological));
  return CDGA_HomologyAlgebra(A, top, validity, given.options);
end);

# A monomial beyond the last degree has a factor that is beyond it by one generator at most.
CDGA_InstallWithOptions(HomologyAlgebra, [CDGA_AlgebraArgument], function(A, options)
  local caller, given, through, top;
  caller := "HomologyAlgebra";
  given := CDGA_OptionsFor(caller, A, "homology algebra", options);
  A := given.complex;
  if A!.data.validity.through <> infinity or not CDGA_HasFiniteRank(caller, A) then
    CDGA_Error(caller, ": <A> is truncated or has infinite rank, so give a degree, as in ", caller,
               "(<A>, 10)");
  fi;
  through := top -> CDGA_HomologyAlgebra(A, top, A!.data.validity, given.options);
  top := Last(CDGA_AllDegrees(caller, A, rec()));
  return through(top + MaximumList(DegreesOfCDGA(through(top)), 0));
end);

CDGA_InstallWithOptions(HomologyRepresentatives, [["<H>", IsCDGA, "a result of HomologyAlgebra"]],
function(H, options)
  CDGA_GivenOptions("HomologyRepresentatives", options, []);
  if not IsBound(H!.representatives) then
    CDGA_Refuse("HomologyRepresentatives", "<H>", "a result of HomologyAlgebra", H);
  fi;
  return ShallowCopy(H!.representatives);
end);

BindGlobal("CDGA_HomogeneousCycle", function(caller, name, A, x)
  x := CDGA_ElementArgument(caller, name, A, x);
  if Length(CDGA_DegreesOfTerms(x)) > 1 then
    CDGA_Refuse(caller, name, "homogeneous", x);
  elif not IsZero(CDGA_Differential(x)) then
    CDGA_Refuse(caller, Concatenation(name, " must be a cycle, so its differential"), "0",
                CDGA_Differential(x));
  fi;
  return x;
end);

# If a b = d u and b c = d v, the product is the class of u c - (-1)^|a| a v, modulo a H + H c.
BindGlobal("CDGA_MasseyProduct", function(caller, A, a, b, c)
  local degrees, n, k, u, v, z, found;
  CDGA_WarnOfRing(caller, A);
  a := CDGA_HomogeneousCycle(caller, "<a>", A, a);
  b := CDGA_HomogeneousCycle(caller, "<b>", A, b);
  c := CDGA_HomogeneousCycle(caller, "<c>", A, c);
  # A zero that has no degree is put where there is no homology.
  degrees := List([a, b, c], x -> MaximumList(CDGA_DegreesOfTerms(x), -2 ^ 50));
  n := Sum(degrees) - CDGA_Step(A);
  for k in [n, degrees[1] + degrees[2], degrees[2] + degrees[3]] do
    CDGA_DegreesWithin(caller, A!.data.validity, Maximum(k, 0));
  od;
  CDGA_CheckValidWeight(caller, A, fail);
  if A!.data.weights = fail and not CDGA_HasFiniteDegrees(caller, A) then
    CDGA_Error(caller, ": the algebra has infinite rank in degree 0, so it needs weights");
  fi;
  u := CDGA_BoundingChain(caller, a * b);
  v := CDGA_BoundingChain(caller, b * c);
  if u = fail or v = fail then
    return fail;
  fi;
  z := v.factor * u.chain * c - (-1) ^ (degrees[1] mod 2) * u.factor * a * v.chain;
  found := CDGA_Operate(caller, A, "indeterminacy",
    rec(a := a!.terms, b := b!.terms, c := c!.terms, degree := n, representative := z!.terms));
  return rec(representative := CDGA_ChainInDegree(A, z!.terms, {} -> First([n], k -> k >= -1)),
             indeterminacy := List(found.cycles, terms -> CDGA_Chain(A, terms)),
             vanishes := found.holdsRepresentative);
end);

Perform([MasseyProduct, TripleMasseyProduct], function(operation)
  local caller, factors;
  caller := NameFunction(operation);
  factors := ["<a>", "<b>", "<c>"];
  InstallMethod(operation, "for a CDGA and three cycles", [IsCDGA, IsObject, IsObject, IsObject],
                {A, a, b, c} -> CDGA_MasseyProduct(caller, A, a, b, c));
  InstallMethod(operation, "for three cycles", [IsCDGAElement, IsCDGAElement, IsCDGAElement],
                {a, b, c} -> CDGA_MasseyProduct(caller, a!.parent, a, b, c));
  Perform([4 .. 6], function(count)
    InstallOtherMethod(operation, "to refuse more than three cycles",
    Concatenation([IsCDGAElement], List([2 .. count], i -> IsObject)), function(arguments...)
      CDGA_Error(caller, ": this is the triple product, but ", count, " arguments are given");
    end);
  end);
  CDGA_InstallRefusal(operation,
                      List(factors, name -> [name, IsCDGAElement, "an element of a CDGA"]));
  CDGA_InstallRefusal(operation,
    Concatenation([CDGA_AlgebraArgument], List(factors, name -> [name, IsObject, ""])));
end);
