BindGlobal("CDGA_BarType", NewType(NewFamily("CDGABarConstructionFamily"), IsCDGABarConstruction));
BindGlobal("CDGA_ContractionType",
  NewType(NewFamily("CDGABarContractionFamily"), IsCDGABarContraction));

InstallMethod(BarConstruction, "for a CDGA", [IsCDGA],
  A -> Objectify(CDGA_BarType,
                 rec(algebra := A, data := A!.data, prefix := "bar ")));

InstallMethod(\=, "for two bar constructions", [IsCDGABarConstruction, IsCDGABarConstruction],
  {B, C} -> B!.algebra = C!.algebra);

InstallMethod(BarWord, "for a bar construction and letters", [IsCDGABarConstruction, IsDenseList],
function(B, letters)
  local labels, inputs;
  if IsStringRep(letters) and not IsEmpty(letters) then
    CDGA_Refuse("BarWord", "<letters>", "a list of letters", letters);
  fi;
  labels := List([1 .. Length(letters)], i -> Concatenation("letter ", String(i)));
  inputs := CDGA_Inputs("BarWord", B!.data, B!.algebra!.indeterminates, letters, labels);
  return CDGA_Chain(B, CDGA_Warned("BarWord",
    CDGA_Operate("BarWord", B, "word", rec(letters := inputs, labels := labels))).word);
end);

InstallMethod(BarContraction, "for a CDGA", [IsCDGA], function(A)
  return ObjectifyWithAttributes(rec(algebra := A), CDGA_ContractionType,
                                 Source, CDGAOperations.BarConstruction(A),
                                 Range, CDGA_StoredModel("BarContraction", A));
end);

InstallMethod(\=, "for two contractions", [IsCDGABarContraction, IsCDGABarContraction],
  {c, d} -> c!.algebra = d!.algebra);

BindGlobal("CDGA_ApplyContraction", {caller, c, map, x, target, shift} -> CDGA_ChainInDegree(target,
  CDGA_Operate(caller, c!.algebra, map, rec(x := x!.terms)), CDGA_DegreeAfter(x, shift)));

InstallMethod(ContractionProjection, "for a contraction and a bar element",
[IsCDGABarContraction, IsCDGABarElement], function(c, x)
  CDGA_CheckParent("ContractionProjection", "<x>", x, Source(c));
  return CDGA_ApplyContraction("ContractionProjection", c, "projection", x, Range(c), 0);
end);

InstallMethod(ContractionInclusion, "for a contraction and an element of the model",
[IsCDGABarContraction, IsObject], function(c, y)
  y := CDGA_ElementArgument("ContractionInclusion", "<y>", Range(c), y);
  return CDGA_ApplyContraction("ContractionInclusion", c, "inclusion", y, Source(c), 0);
end);

InstallMethod(ContractionHomotopy, "for a contraction and a bar element",
[IsCDGABarContraction, IsCDGABarElement], function(c, x)
  CDGA_CheckParent("ContractionHomotopy", "<x>", x, Source(c));
  return CDGA_ApplyContraction("ContractionHomotopy", c, "homotopy", x, Source(c),
                               -CDGA_Step(c!.algebra));
end);

CDGA_InstallRefusal(BarConstruction, [CDGA_AlgebraArgument]);
CDGA_InstallRefusal(BarContraction, [CDGA_AlgebraArgument]);
CDGA_InstallRefusal(BarWord, [["<B>", IsCDGABarConstruction, "a bar construction"],
                              ["<letters>", IsDenseList, "a list without holes"]]);
Perform([ContractionProjection, ContractionInclusion, ContractionHomotopy], function(map)
  CDGA_InstallRefusal(map, [["<c>", IsCDGABarContraction, "a result of BarContraction"],
                            ["<x>", IsCDGABarElement, "an element of the bar construction"]]);
end);
