gap> START_TEST("fuzz");
gap> T := CDGATest;;

# Damaged encodings are refused, or are read as what they print as.
gap> A := CDGA([1, 2, 2], [0, 0, 0], rec(dividedPowers := [3]));;
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> junk := [0, -1, 4, 2 ^ 31, 2 ^ 60, -2 ^ 64, 1 / 2, 1.5, 'x', "x1", "", [], [1, , 1], [1 .. 2], [true, false], [[]],
>             [Z(2), Z(2)], Z(5), E(4), (1, 2), rec(), fail, A, A.1, infinity, Integers];;
gap> damaged := function()
>   local encoding, list;
>   encoding := [[1, 1, 2, Random(source, 0, 3)], Random(source, -2, 2), [Random(source, 1, 3), 1], 1];
>   list := Random(source, [encoding, encoding[1], encoding[3]]);
>   if Random(source, 1, 6) = 1 then
>     Unbind(list[Random(source, 1, 4)]);
>   else
>     list[Random(source, 1, 5)] := Random(source, junk);
>   fi;
>   return encoding;
> end;;
gap> accepted := 0;; level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);
gap> T.Check(List([1 .. 3000], i -> damaged()), function(encoding)
>   local outcome;
>   outcome := T.Outcome(ElementOfCDGA, [A, encoding]);
>   if IsString(outcome) then
>     return StartsWith(outcome, "Error, ElementOfCDGA: <x>");
>   fi;
>   accepted := accepted + 1;
>   return ElementOfCDGA(A, String(outcome)) = outcome;
> end);
3000
gap> accepted > 100;
true

# Damaged names, relations and weights are refused by name, or give an algebra that reads back.
gap> spoiled := function(value)
>   local list;
>   value := StructuralCopy(value);
>   list := Random(source, Concatenation([value], Filtered(value, x -> IsList(x) and not IsString(x))));
>   if Random(source, 1, 8) = 1 then
>     return Random(source, junk);
>   elif Random(source, 1, 8) = 1 then
>     Unbind(list[Random(source, 1, 2)]);
>   else
>     list[Random(source, 1, 3)] := Random(source, junk);
>   fi;
>   return value;
> end;;
gap> R := QuotientRingCDGA(["x1", "y"], ["x1 y"], rec(weights := [[1, 0], [0, 1]]));;
gap> calls := [["CDGA", [1, 2], x -> CDGA([1, 2], [0, 0], rec(weights := x))],
>   ["CDGA", [[1, 2], [1, 2]], x -> CDGA([1, 2], [0, "x1"], rec(weights := x))],
>   ["QuotientRingCDGA", ["a", "b"], x -> QuotientRingCDGA(x, ["a^2"])],
>   ["QuotientRingCDGA", ["x1^2", [[1, 3], 2]], x -> QuotientRingCDGA(["x1"], x)],
>   ["/", ["x1^2", [[2, 3], 2]], x -> R / x],
>   ["MonomialsOfCDGA", [0, 2], x -> R / MonomialsOfCDGA(R, 0 : weight := x)]];;
gap> accepted := 0;;
gap> T.Check(ListX(calls, [1 .. 300], {call, i} -> [call[1], spoiled(call[2]), call[3]]), function(call)
>   local outcome;
>   outcome := T.Outcome(call[3], [call[2]]);
>   if IsString(outcome) then
>     return ForAny([call[1], "/"], caller -> StartsWith(outcome, Concatenation("Error, ", caller, ": ")));
>   fi;
>   accepted := accepted + 1;
>   return EvalString(String(outcome)) = outcome;
> end);
1800
gap> SetInfoLevel(InfoWarning, level); accepted > 50;
true
gap> STOP_TEST("fuzz");
