BindGlobal("CDGA_MapType", NewType(GeneralMappingsFamily(CDGA_ChainFamily, CDGA_ChainFamily),
  IsCDGAHomomorphism and RespectsAddition and RespectsAdditiveInverses and RespectsMultiplication
  and RespectsOne and RespectsScalarMultiplication));

BindGlobal("CDGA_Map", {A, B, images} -> ObjectifyWithAttributes(
  rec(images := Immutable(images)), CDGA_MapType, Source, A, Range, B));

BindGlobal("CDGA_CheckAlike", function(caller, what, A, B)
  if A!.data.modulus <> B!.data.modulus or A!.data.rational <> B!.data.rational then
    CDGA_Error(caller, ": ", what, " must have the same ground ring, not ", CDGA_RingName(A),
               " and ", CDGA_RingName(B));
  elif A!.data.cohomological <> B!.data.cohomological then
    CDGA_Error(caller, ": ", what, " must have the same grading");
  fi;
end);

InstallMethod(CDGAHomomorphism, "for two CDGAs and images", [IsCDGA, IsCDGA, IsList],
function(A, B, images)
  local caller, labels;
  caller := "CDGAHomomorphism";
  CDGA_CheckAlike(caller, "<A> and <B>", A, B);
  CDGA_CheckList(caller, "<images>", images, fail);
  if Length(images) <> Length(A!.data.names) then
    CDGA_Error(caller, ": <images> must have one entry for each of the ", Length(A!.data.names),
               " generators of <A>, but has ", Length(images));
  fi;
  labels := List(A!.data.names, name -> Concatenation("the image of ", name));
  images := CDGA_Inputs(caller, B!.data, B!.indeterminates, images, labels);
  images := CDGA_Warned(caller, CDGA_Kernel(caller, CDGA_DataWithoutRelations(B), "elements",
                                            rec(inputs := images, labels := labels))).elements;
  return CDGA_Map(A, B,
    CDGA_Operate(caller, B, "homomorphism", rec(source := A!.data, images := images)));
end);

InstallOtherMethod(IdentityMapping, "for a CDGA", [IsCDGA],
  A -> CDGAHomomorphism(A, A, List([1 .. Length(A!.data.names)], i -> [[i, 1], 1])));

InstallOtherMethod(FreeModelMap, "for a free or Sullivan model", [IsCDGA], function(F)
  if not IsBound(F!.map) then
    CDGA_Refuse("FreeModelMap", "<F>", "a result of FreeModel or SullivanModel", F);
  fi;
  return CDGA_Map(F, F!.map.target, F!.map.images);
end);

BindGlobal("CDGA_Images", {caller, f, encodings} -> CDGA_Operate(caller, Range(f), "images",
  rec(source := Source(f)!.data, images := f!.images, elements := encodings)));

InstallMethod(ImagesRepresentative, "for a homomorphism of CDGAs", FamSourceEqFamElm,
[IsCDGAHomomorphism, IsCDGAChain], function(f, x)
  CDGA_CheckParent("Image", "<x>", x, Source(f));
  return CDGA_ChainInDegree(Range(f), CDGA_Images("Image", f, [x!.terms])[1],
                            CDGA_DegreeAfter(x, 0));
end);

InstallMethod(ImageElm, "for a homomorphism of CDGAs", FamSourceEqFamElm,
  [IsCDGAHomomorphism, IsCDGAChain], ImagesRepresentative);

InstallMethod(ImagesElm, "for a homomorphism of CDGAs", FamSourceEqFamElm,
  [IsCDGAHomomorphism, IsCDGAChain], {f, x} -> [ImagesRepresentative(f, x)]);

# CompositionMapping and Image ask these.
InstallOtherMethod(IsSubset, "for two CDGAs", [IsCDGA, IsCDGA], {A, B} -> One(B) in A);
InstallOtherMethod(IsSubset, "for a CDGA and a list", [IsCDGA, IsList],
  {A, list} -> ForAll(list, x -> x in A));

InstallMethod(MappingGeneratorsImages, "for a homomorphism of CDGAs", [IsCDGAHomomorphism],
  f -> [GeneratorsOfCDGA(Source(f)),
        ListN(CDGA_NormalForms("MappingGeneratorsImages", Range(f)!.data, f!.images),
              Source(f)!.data.degrees, {x, n} -> CDGA_ChainInDegree(Range(f), x, {} -> n))]);

InstallMethod(CompositionMapping2, "for two homomorphisms of CDGAs", FamSource1EqFamRange2,
[IsCDGAHomomorphism, IsCDGAHomomorphism], function(g, f)
  local images, divided, data;
  if Range(f) <> Source(g) then
    CDGA_Error("*: the range of the first map must be the source of the second, but they are ",
               "the different algebras ", ViewString(Range(f)), " and ", ViewString(Source(g)));
  fi;
  images := ShallowCopy(CDGA_Images("*", g, f!.images));
  data := Source(f)!.data;
  divided := data.dividedPowers;
  if data.rational or IsEmpty(divided) or IsEmpty(Range(g)!.data.relations) then
    return CDGA_Map(Source(f), Range(g), images);
  fi;
  images{divided} := CDGA_Kernel("*", CDGA_DataWithoutRelations(Range(g)), "images",
    rec(source := Source(g)!.data, images := g!.images, elements := f!.images{divided}));
  return CDGAHomomorphism(Source(f), Range(g), images);
end);

# Two ways to write the image of a generator can have different divided powers, from any n on.
BindGlobal("CDGA_AgreeOnDividedPowers", function(f, g)
  local differing, n, powers;
  differing := Filtered(Source(f)!.data.dividedPowers, i -> f!.images[i] <> g!.images[i]);
  for n in [2 .. 16] do
    powers := List(differing, i -> [[i, n], 1]);
    if IsEmpty(powers) or CDGA_Images("=", f, powers) <> CDGA_Images("=", g, powers) then
      return IsEmpty(powers);
    fi;
  od;
  CDGA_Error("=: the maps write the image of ", Source(f)!.data.names[differing[1]], " in two ",
             "ways, and it is not known whether all their divided powers agree");
end);

InstallMethod(\=, "for two homomorphisms of CDGAs", IsIdenticalObj,
[IsCDGAHomomorphism, IsCDGAHomomorphism], function(f, g)
  local reduced;
  reduced := h -> CDGA_NormalForms("=", Range(h)!.data, h!.images);
  return Source(f) = Source(g) and Range(f) = Range(g)
    and (f!.images = g!.images or (reduced(f) = reduced(g) and CDGA_AgreeOnDividedPowers(f, g)));
end);

# By the images, whose normal forms agree except perhaps on divided powers.
InstallMethod(\<, "for two homomorphisms of CDGAs", IsIdenticalObj,
[IsCDGAHomomorphism, IsCDGAHomomorphism], function(f, g)
  local key;
  if Source(f) <> Source(g) or Range(f) <> Range(g) then
    CDGA_Error("<: two homomorphisms of CDGAs must have the same source and the same range");
  fi;
  key := h -> [CDGA_NormalForms("<", Range(h)!.data, h!.images), h!.images];
  return f <> g and key(f) < key(g);
end);

InstallMethod(OneOp, "for a homomorphism of CDGAs", [IsCDGAHomomorphism], SUM_FLAGS, function(f)
  if Source(f) <> Range(f) then
    return fail;
  fi;
  return IdentityMapping(Source(f));
end);

InstallMethod(IsOne, "for a homomorphism of CDGAs", [IsCDGAHomomorphism],
  f -> Source(f) = Range(f) and f = IdentityMapping(Source(f)));

# GAP's own methods would try to list the elements of the source.
Perform([[InverseOp, "Inverse", []], [InverseGeneralMapping, "InverseGeneralMapping", []],
         [IsInjective, "IsInjective", []], [IsSurjective, "IsSurjective", []],
         [ImagesSource, "Image", []], [KernelOfAdditiveGeneralMapping, "Kernel", []],
         [PreImagesElm, "PreImages", [IsObject]],
         [PreImagesRepresentative, "PreImagesRepresentative", [IsObject]]], function(entry)
  InstallOtherMethod(entry[1], "for a homomorphism of CDGAs",
  Concatenation([IsCDGAHomomorphism], entry[3]), SUM_FLAGS, function(arguments...)
    CDGA_Error(entry[2], ": the inverse, kernel, image and preimages of a homomorphism of CDGAs ",
               "are not computed; for its effect on homology see InducedHomologyMatrix");
  end);
end);

BindGlobal("CDGA_ImageStrings", f -> CDGA_Strings(Range(f), f!.images));

InstallMethod(ViewString, "for a homomorphism of CDGAs", [IsCDGAHomomorphism], function(f)
  local names;
  names := Source(f)!.data.names;
  if Length(names) in [1 .. 10] and Sum(f!.images, Length) <= 60 then
    return Concatenation("[ ", CDGA_Join(names), " ] -> [ ", CDGA_Join(CDGA_ImageStrings(f)), " ]");
  fi;
  return Concatenation("<homomorphism from ", ViewString(Source(f)), " to ", ViewString(Range(f)),
                       ">");
end);

InstallMethod(String, "for a homomorphism of CDGAs", [IsCDGAHomomorphism],
  f -> Concatenation("CDGAHomomorphism(", String(Source(f)), ", ", String(Range(f)), ", ",
                     CDGA_QuotedList(CDGA_ImageStrings(f)), ")"));

InstallMethod(DisplayString, "for a homomorphism of CDGAs", [IsCDGAHomomorphism], function(f)
  local names, width;
  names := Source(f)!.data.names;
  if IsEmpty(names) then
    return "no generators\n";
  fi;
  width := Maximum(List(names, Length));
  return Concatenation(ListN(names, CDGA_ImageStrings(f),
    {name, image} -> Concatenation(String(name, -width), " -> ", image, "\n")));
end);

InstallMethod(ViewObj, "for a homomorphism of CDGAs", [IsCDGAHomomorphism],
  function(f) CDGA_PrintWords(ViewString(f)); end);
InstallMethod(PrintObj, "for a homomorphism of CDGAs", [IsCDGAHomomorphism],
  function(f) Print(String(f)); end);
InstallMethod(Display, "for a homomorphism of CDGAs", [IsCDGAHomomorphism],
  function(f) Print(DisplayString(f)); end);

BindGlobal("CDGA_InducedMatrix", {caller, f, n, options} ->
  List(CDGA_Images(caller, f, CDGA_Cycles(caller, Source(f), n, options)),
       z -> CDGA_Coordinates(caller, Range(f), n, z, options)));

CDGA_InstallWithOptions(InducedHomologyMatrix, [CDGA_MapArgument("<f>"), CDGA_DegreesArgument],
function(f, d, options)
  local caller, degrees, A;
  caller := "InducedHomologyMatrix";
  options := CDGA_CycleOptions(caller, Source(f), "generators", options);
  if IsBound(options.weight) then
    CDGA_WeightVector(caller, "weight", Range(f)!.data, CDGA_WeightLike(Source(f), options.weight));
  fi;
  for A in [Source(f), Range(f)] do
    degrees := CDGA_DegreesWithin(caller, A!.data.validity, d);
    CDGA_CheckWeightOf(caller, A, options);
  od;
  return CDGA_LikeDegrees(d, List(degrees, n -> CDGA_InducedMatrix(caller, f, n, options)));
end);

BindGlobal("CDGA_AtPrimeOf", function(validity, A)
  if IsBound(A!.data.validity.prime) or not IsBound(validity.prime) then
    return A;
  fi;
  validity := CDGA_Changed(A!.data.validity, rec(prime := validity.prime));
  return CDGA_Object(GroundRingOfCDGA(A), CDGA_Changed(A!.data, rec(validity := validity)));
end);

# A map between isomorphic finitely generated modules is bijective if it is onto.
CDGA_InstallWithOptions(IsHomologyIsomorphism,
  [CDGA_MapArgument("<f>"), ["<top>", IsInt, "an integer"]],
function(f, top, options)
  local caller, validity, questions, groups, ofCycles, isUnit, isOnto;
  caller := "IsHomologyIsomorphism";
  CDGA_CheckInteger(caller, "<top>", top, -CDGA_Limits.degreeLimit);
  validity := CDGA_CommonValidity(caller, [Source(f)!.data.validity, Range(f)!.data.validity]);
  CDGA_CheckDegree(caller, validity, "<top>", top);
  questions := List([Source(f), Range(f)],
                    A -> CDGA_Question(caller, CDGA_AtPrimeOf(validity, A), "groups", options));
  groups := List(questions, function(question)
    question.options.collected := false;
    return CDGA_Groups(question, CDGA_Degrees(question, [0 .. top]));
  end);
  f := CDGA_Map(questions[1].complex, questions[2].complex, f!.images);
  ofCycles := rec();
  if IsBound(questions[1].options.weight) then
    ofCycles.weight := questions[1].options.weight;
  fi;
  validity := Range(f)!.data.validity;
  isUnit := order -> IsBound(validity.prime) and order mod validity.prime <> 0;
  isOnto := function(n)
    local orders;
    orders := CDGA_Orders(CDGA_Pairs(groups[2][n + 1]));
    return IsEmpty(orders) or ForAll(CDGA_Pairs(CDGA_Operate(caller, Range(f), "cokernel",
        rec(orders := orders, rows := CDGA_InducedMatrix(caller, f, n, ofCycles)))),
      pair -> isUnit(pair[1]));
  end;
  return groups[1] = groups[2] and ForAll([0 .. top], isOnto);
end);

CDGA_InstallRefusal(CDGAHomomorphism,
  [CDGA_AlgebraArgument, ["<B>", IsCDGA, "a CDGA"], ["<images>", IsList, "a list"]]);
CDGA_InstallRefusal(FreeModelMap, [["<F>", IsCDGA, "a result of FreeModel or SullivanModel"]]);
