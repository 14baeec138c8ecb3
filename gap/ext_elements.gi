BindGlobal("CDGA_ExtElementType",
  NewType(NewFamily("CDGAExtElementFamily", IsCDGAExtElement), IsCDGAExtElement));

BindGlobal("CDGA_DegreesInExt", {E, terms} -> Set(terms{[1, 3 .. Length(terms) - 1]},
  m -> Sum([1, 3 .. Length(m) - 1], i -> E!.data.degrees[m[i]] * m[i + 1])));

BindGlobal("CDGA_ExtElement", function(E, terms, degrees)
  if Length(degrees) > 1 then
    degrees := CDGA_DegreesInExt(E, terms);
  fi;
  return Objectify(CDGA_ExtElementType,
                   rec(parent := E, terms := MakeImmutable(terms), degrees := degrees));
end);

Perform([GeneratorsOfAlgebra, GeneratorsOfAlgebraWithOne], function(attribute)
  InstallOtherMethod(attribute, "for an Ext algebra", [IsCDGAExtAlgebra],
    E -> ListN(E!.structure.generators, DegreesOfCDGA(E), {x, n} -> CDGA_ExtElement(E, x, [n])));
end);

InstallMethod(\., "for an Ext algebra and the name or number of a generator",
[IsCDGAExtAlgebra, IsPosInt], function(E, key)
  local name, i;
  name := NameRNam(key);
  i := Int(name);
  if i = fail then
    i := Position(NamesOfCDGA(E), name);
  fi;
  if not i in [1 .. Length(NamesOfCDGA(E))] then
    CDGA_Error("the Ext algebra has no generator ", name, "; ",
               CDGA_KnownNames(rec(names := NamesOfCDGA(E))));
  fi;
  return GeneratorsOfAlgebra(E)[i];
end);

InstallOtherMethod(ZeroImmutable, "for an Ext algebra", [IsCDGAExtAlgebra],
  E -> CDGA_ExtElement(E, [], []));
InstallOtherMethod(OneImmutable, "for an Ext algebra", [IsCDGAExtAlgebra],
  E -> CDGA_ExtElement(E, [[], 1], [0]));
InstallOtherMethod(\in, "for an Ext algebra", [IsObject, IsCDGAExtAlgebra],
  {x, E} -> IsCDGAExtElement(x) and x!.parent = E);

InstallMethod(ZeroOp, "for an element of an Ext algebra", [IsCDGAExtElement],
  x -> CDGA_ExtElement(x!.parent, [], x!.degrees));
InstallMethod(OneOp, "for an element of an Ext algebra", [IsCDGAExtElement], x -> One(x!.parent));
InstallMethod(IsZero, "for an element of an Ext algebra", [IsCDGAExtElement],
  x -> IsEmpty(x!.terms));
InstallMethod(Characteristic, "for an element of an Ext algebra", [IsCDGAExtElement],
  x -> x!.parent!.data.modulus);

InstallMethod(Degree, "for an element of an Ext algebra", [IsCDGAExtElement], function(x)
  if Length(x!.degrees) > 1 then
    CDGA_Error("Degree: <x> must be homogeneous, but has terms of the degrees ", x!.degrees);
  fi;
  return CDGA_Only(x!.degrees);
end);

BindGlobal("CDGA_CheckExtOperands", function(caller, x, y)
  if x!.parent <> y!.parent then
    CDGA_Refuse(caller, "the second operand",
                Concatenation("an element of ", ViewString(x!.parent)), y);
  fi;
end);

# x + scalar * y
BindGlobal("CDGA_ExtCombination", function(caller, x, scalar, y)
  local E, rational, arguments;
  CDGA_CheckExtOperands(caller, x, y);
  E := x!.parent;
  rational := CDGA_Scalar(E!.data, scalar);
  if rational = fail then
    CDGA_Refuse(caller, "a scalar", Concatenation("in ", CDGA_RingName(E)), scalar);
  fi;
  arguments := rec(x := x!.terms, scalar := rational, y := y!.terms);
  return CDGA_ExtElement(E, CDGA_OperateOnExt(caller, E, "Ext combination", arguments),
                         Union(x!.degrees, y!.degrees));
end);

BindGlobal("CDGA_ExtMultiple", {scalar, x} -> CDGA_ExtCombination("*", Zero(x), scalar, x));

InstallMethod(\=, "for two elements of Ext algebras", [IsCDGAExtElement, IsCDGAExtElement],
  {x, y} -> x!.terms = y!.terms and x!.parent = y!.parent);
InstallMethod(\<, "for two elements of an Ext algebra", [IsCDGAExtElement, IsCDGAExtElement],
function(x, y)
  CDGA_CheckExtOperands("<", x, y);
  return x!.terms < y!.terms;
end);

InstallMethod(AdditiveInverseOp, "for an element of an Ext algebra", [IsCDGAExtElement],
  x -> CDGA_ExtMultiple(-1, x));
InstallMethod(\+, "for two elements of an Ext algebra", [IsCDGAExtElement, IsCDGAExtElement],
  {x, y} -> CDGA_ExtCombination("+", x, 1, y));
InstallMethod(\-, "for two elements of an Ext algebra", [IsCDGAExtElement, IsCDGAExtElement],
  {x, y} -> CDGA_ExtCombination("-", x, -1, y));

BindGlobal("CDGA_CheckDegreeOfProduct", function(caller, E, n)
  if n > E!.structure.top then
    CDGA_Error(caller, ": the product has degree ", n, ", but the Ext algebra is known only ",
               "through degree ", E!.structure.top);
  fi;
end);

InstallMethod(\*, "for two elements of an Ext algebra", [IsCDGAExtElement, IsCDGAExtElement],
function(x, y)
  local E, degrees;
  CDGA_CheckExtOperands("*", x, y);
  E := x!.parent;
  degrees := SetX(x!.degrees, y!.degrees, \+);
  CDGA_CheckDegreeOfProduct("*", E, MaximumList(degrees, 0));
  return CDGA_ExtElement(E,
    CDGA_OperateOnExt("*", E, "Ext product", rec(x := x!.terms, y := y!.terms)), degrees);
end);

InstallOtherMethod(\^, "for an element of an Ext algebra and an integer", [IsCDGAExtElement, IsInt],
{} -> RankFilter(IsPosInt), function(x, n)
  local root;
  CDGA_CheckExponent(n);
  CDGA_CheckDegreeOfProduct("^", x!.parent, n * MaximumList(x!.degrees, 0));
  if n = 0 then
    return One(x);
  elif IsOddInt(n) then
    return x * x ^ (n - 1);
  fi;
  root := x ^ (n / 2);
  return root * root;
end);

Perform([IsCyc, IsFFE, IsZmodnZObj], function(IsNumber)
  local sum, rank, description;
  sum := {x, c} -> CDGA_ExtCombination("+", x, c, One(x));
  # GAP's own methods for integers would add repeatedly.
  rank := {} -> RankFilter(IsPosInt);
  description := "for an element of an Ext algebra and a number";
  InstallOtherMethod(\*, description, [IsNumber, IsCDGAExtElement], rank, CDGA_ExtMultiple);
  InstallOtherMethod(\*, description, [IsCDGAExtElement, IsNumber], rank,
                     {x, c} -> CDGA_ExtMultiple(c, x));
  InstallOtherMethod(\+, description, [IsCDGAExtElement, IsNumber], sum);
  InstallOtherMethod(\+, description, [IsNumber, IsCDGAExtElement], {c, x} -> sum(x, c));
end);

Perform([IsRat, IsFFE, IsZmodnZObj], function(IsNumber)
  local equal;
  equal := function(x, c)
    local data, scalar;
    data := x!.parent!.data;
    scalar := CDGA_Scalar(data, c);
    return scalar <> fail and (data.rational or Gcd(DenominatorRat(scalar), data.modulus) = 1)
           and x = c * One(x);
  end;
  InstallOtherMethod(\=, "for an element of an Ext algebra and a number",
                     [IsCDGAExtElement, IsNumber], equal);
  InstallOtherMethod(\=, "for a number and an element of an Ext algebra",
                     [IsNumber, IsCDGAExtElement], {c, x} -> equal(x, c));
end);
