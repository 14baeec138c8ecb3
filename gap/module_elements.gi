# What sets the elements of a module apart from those of an algebra, and the map of a resolution.

BindGlobal("CDGA_Action", function(a, x, factors)
  CDGA_CheckParent("*", "a factor", a, x!.parent!.algebra);
  return CDGA_ChainInDegree(x!.parent, CDGA_Operate("*", x!.parent, "product", factors),
    {} -> CDGA_Only(ListX(CDGA_DegreesOfTerms(a), CDGA_DegreesOfTerms(x), \+)));
end);

InstallMethod(\*, "for elements of an algebra and a module", [IsCDGAElement, IsCDGAModuleElement],
  {a, x} -> CDGA_Action(a, x, rec(x := a!.terms, y := x!.terms)));

InstallMethod(\*, "for elements of a module and an algebra", [IsCDGAModuleElement, IsCDGAElement],
  {x, a} -> CDGA_Action(a, x, rec(x := x!.terms, y := a!.terms)));

InstallMethod(\*, "for two elements of modules", [IsCDGAModuleElement, IsCDGAModuleElement],
function(x, y)
  CDGA_Error("*: two elements of modules have no product");
end);

InstallMethod(OneOp, "for an element of a module", [IsCDGAModuleElement], function(x)
  CDGA_Error("One: a module has no element 1");
end);

InstallOtherMethod(OneImmutable, "for a module", [IsCDGAModule], M -> OneOp(Zero(M)));

Perform([IsCyc, IsFFE, IsZmodnZObj], function(IsNumber)
  local equal, sum;
  equal := {x, c} -> IsZero(x) and Zero(x!.parent!.algebra) = c;
  sum := function(x, c)
    if Zero(x!.parent!.algebra) <> c then
      CDGA_Refuse("+", "a number that is added to an element of a module", "0", c);
    fi;
    return x;
  end;
  InstallOtherMethod(\=, "for a module's element and a number", [IsCDGAModuleElement, IsNumber],
                     equal);
  InstallOtherMethod(\=, "for a number and a module's element", [IsNumber, IsCDGAModuleElement],
                     {c, x} -> equal(x, c));
  InstallOtherMethod(\+, "for a module's element and a number", [IsCDGAModuleElement, IsNumber],
                     sum);
  InstallOtherMethod(\+, "for a number and a module's element", [IsNumber, IsCDGAModuleElement],
                     {c, x} -> sum(x, c));
end);

InstallOtherMethod(GeneratorsOfLeftModule, "for a module over a CDGA", [IsCDGAModule],
                   GeneratorsOfCDGA);

BindGlobal("CDGA_ModuleMapType",
           NewType(NewFamily("CDGAModuleMapFamily", IsCDGAModuleMap), IsCDGAModuleMap));

BindGlobal("CDGA_CheckResolution", function(F)
  if not IsBound(F!.map) then
    CDGA_Refuse("FreeModelMap", "<F>", "a result of FreeModel", F);
  fi;
end);

# Each monomial ends in a generator of the module.
BindGlobal("CDGA_ImageInModule", function(caller, F, x)
  local target, count, coefficients, term, j, image;
  CDGA_CheckResolution(F);
  x := CDGA_ElementArgument(caller, "<x>", F, x);
  target := F!.map.target;
  count := Length(F!.algebra!.data.names);
  coefficients := [];
  for term in CDGA_Pairs(x!.terms) do
    j := term[1][Length(term[1]) - 1] - count;
    if not IsBound(coefficients[j]) then
      coefficients[j] := [];
    fi;
    Append(coefficients[j], [term[1]{[1 .. Length(term[1]) - 2]}, term[2]]);
  od;
  image := CDGA_ChainInDegree(target, [], CDGA_DegreeAfter(x, 0));
  for j in Filtered(PositionsBound(coefficients), j -> not IsEmpty(F!.map.images[j])) do
    image := image + CDGA_Chain(target!.algebra, coefficients[j])
                     * CDGA_Chain(target, F!.map.images[j]);
  od;
  return image;
end);

InstallOtherMethod(FreeModelMap, "for a resolution and an element", [IsCDGAModule, IsObject],
  {F, x} -> CDGA_ImageInModule("FreeModelMap", F, x));

InstallOtherMethod(FreeModelMap, "for a resolution", [IsCDGAModule], function(F)
  CDGA_CheckResolution(F);
  return ObjectifyWithAttributes(rec(), CDGA_ModuleMapType, Source, F, Range, F!.map.target);
end);

InstallOtherMethod(\^, "for an element and the map of a resolution",
  [IsCDGAModuleElement, IsCDGAModuleMap], {x, f} -> CDGA_ImageInModule("^", Source(f), x));

InstallOtherMethod(ImageElm, "for the map of a resolution", [IsCDGAModuleMap, IsObject],
  {f, x} -> CDGA_ImageInModule("ImageElm", Source(f), x));

InstallMethod(\=, "for the maps of two resolutions", [IsCDGAModuleMap, IsCDGAModuleMap],
  {f, g} -> Source(f) = Source(g) and Source(f)!.map = Source(g)!.map);
