gap> START_TEST("models");
gap> T := CDGATest;;
gap> methods := ["closed", "pruned", "full"];;
gap> modelsOf := A -> List(methods, method -> HomologicalModel(A, rec(method := method)));;

# The known models, over each ring and by each method.
gap> T.Check(Cartesian(T.Cases("models"), T.Rings), pair -> ForAll(modelsOf(T.Algebra(pair[1], pair[2])),
>   M -> List(EncodingOfCDGA(M)[2], x -> T.Terms(x, pair[2])) = List(pair[1].model, x -> T.Terms(x, pair[2]))));
280

# The methods agree in any order of the generators, and the constructor accepts their result.
gap> T.Check(T.RandomAlgebras(1, 60), function(A)
>   local models;
>   models := modelsOf(A);
>   return ForAll(models, M -> M = T.WithOptions(models[1], rec()));
> end);
60

# For d(x2) = N x1 and d(x3) = x1 x2^2, the model has d(y3) = 2 N^2 y1^[3].
gap> T.Check(Concatenation(List([15, 30, 31, 32, 60, 62, 63, 64, 200], k -> [2 ^ k - 1, 2 ^ k, -2 ^ k])),
>   N -> ForAll(modelsOf(CDGA([1, 2, 6], [0, [[1, 1], N], "x1x2^2"])),
>               M -> EncodingOfCDGA(M)[2] = [[], [[1, 1], N], [[1, 3], 2 * N ^ 2]]));
27
gap> ExtRepOfObj(Differential(HomologicalModel(CDGA([1, 2, 20002], [0, "-3x1", "x1x2^10000"])).3))
>    = [[1, 10001], 3 ^ 10000 * Factorial(10000)];
true

# Names, degrees and kinds.
gap> Display(HomologicalModel(CDGA([3, 2], [0, "x1/2"], rec(grading := "cohomological", ring := Rationals))));
sx1  degree 2  divided powers  d = 0
sx2  degree 1  exterior        d = 1/2*sx1
gap> HomologicalModel(CDGA([], []));
<CDGA over Integers with no generators>

# A cohomological generator of degree 1 gives one of degree 0, and such a model is read back.
gap> L := CDGA([1, 1, 2, 1, 2, 1], [0, "3x3", 0, "x1x2 + 3x5", "x1x3", "2x3"], rec(grading := "cohomological"));;
gap> ForAll(modelsOf(L), M -> M = EvalString(String(HomologicalModel(L))));
true

# A method that is named runs, although a model is stored.
gap> A := CDGA([1, 2], [0, "x1"]);;
gap> IsIdenticalObj(HomologicalModel(A), HomologicalModel(A, rec()));
true
gap> ForAny(modelsOf(A), M -> IsIdenticalObj(M, HomologicalModel(A)));
false

# Errors.
gap> HomologicalModel(HomologicalModel(A));
Error, HomologicalModel: the algebra has divided powers, but a model needs exterior and polynomial generators only; apply FreeModel first, or use BarHomology
gap> HomologicalModel(CDGA([2], [0], rec(relations := ["x1^2"])));
Error, HomologicalModel: the algebra has relations, but a model needs exterior and polynomial generators only; apply FreeModel first, or use BarHomology
gap> HomologicalModel(CDGA([1, 1], [0, "x1x2"], rec(grading := "cohomological")));
Error, HomologicalModel: there is no model, because the generators have no triangular order: d(x2) depends on a generator whose differential leads back to itself
gap> HomologicalModel(A, rec(method := "fast"));
Error, HomologicalModel: the option method must be "closed", "pruned" or "full", not "fast"
gap> HomologicalModel(A, rec(algorithm := "full"));
Error, HomologicalModel: unknown option algorithm; the options are method
gap> HomologicalModel(A, "full");
Error, HomologicalModel: <options> must be a record, not "full"
gap> HomologicalModel([1, 2]);
Error, HomologicalModel: <A> must be a CDGA, not [ 1, 2 ]
gap> STOP_TEST("models");
