gap> START_TEST("bar");
gap> T := CDGATest;;
gap> A := CDGA([1, 2, 2], [0, "a", 0], rec(names := ["a", "b", "c"]));;
gap> B := BarConstruction(A);
<bar construction of <CDGA over Integers with generators a, b, c of degrees 1, 2, 2>>
gap> x := BarWord(B, [A.a, "b*c"]);
[a|b*c]
gap> [Degree(x), ExtRepOfObj(x), Differential(x)];
[ 7, [ [ [ 1, 1 ], [ 2, 1, 3, 1 ] ], 1 ], [a|a*c] - [a*b*c] ]
gap> [BarWord(B, ["a + 2b", [[3, 1], -1]]), BarWord(B, []), BarWord(B, ["a", 0]), x - 2 * x];
[ -[a|c] - 2*[b|c], [], 0, -[a|b*c] ]
gap> [BarWord(B, ["b"]) * BarWord(B, ["c"]), BarWord(B, ["a"]) ^ 3, x * BarWord(B, [])];
[ [b|c] - [c|b], 6*[a|a|a], [a|b*c] ]

# The known maps, term for term, over each ring.
gap> T.Check(Cartesian(T.Cases("maps"), T.Rings), function(pair)
>   local case, c, w;
>   case := pair[1];
>   c := BarContraction(T.Algebra(case, pair[2]));
>   w := BarWord(Source(c), List(case.word, m -> [m, 1]));
>   return List([Differential(w), ContractionProjection(c, w), ContractionHomotopy(c, w),
>                ContractionInclusion(c, [case.monomial, 1])], z -> T.Terms(ExtRepOfObj(z), pair[2]))
>     = List([case.differential, case.projection, case.homotopy, case.inclusion], z -> T.Terms(z, pair[2]));
> end);
96

# The identities of a contraction, in both gradings and any order of the generators.
gap> source := RandomSource(IsMersenneTwister, 2);;
gap> T.Check(T.RandomAlgebras(3, 40), function(A)
>   local c, f, g, phi, d, low, letter, x, y, z;
>   A := T.WithOptions(A, rec(ring := Random(source, T.Rings)));
>   c := BarContraction(A);
>   f := x -> ContractionProjection(c, x);
>   g := y -> ContractionInclusion(c, y);
>   phi := x -> ContractionHomotopy(c, x);
>   d := Differential;
>   low := Filtered([1 .. 6], i -> DegreesOfCDGA(A)[i] <= 4);
>   letter := {} -> Product([1 .. Random(source, 1, 2)], i -> A.(Random(source, low)));
>   x := BarWord(Source(c), [letter(), letter()]) + BarWord(Source(c), [letter()]);
>   y := Range(c).(Random(source, 1, 6));
>   z := Range(c).(Random(source, low));
>   return f(d(x)) = d(f(x)) and g(d(y * z)) = d(g(y * z)) and f(g(y * z)) = y * z and g(y * z) = g(y) * g(z)
>     and phi(d(x)) + d(phi(x)) + g(f(x)) = x and ForAll([f(phi(x)), phi(g(y)), phi(phi(x))], IsZero);
> end);
40

# Letters from a quotient, or with divided powers.
gap> Differential(BarWord(BarConstruction(CDGA([2, 2], [0, 0], rec(relations := ["x1^2 - x2^2"]))), ["x1", "x1"]));
[x2^2]
gap> Differential(BarWord(BarConstruction(CDGA([2], [0], rec(dividedPowers := [1]))), ["x1", "x1^[2]"]));
3*[x1^[3]]

# Errors.
gap> c := BarContraction(A);;
gap> BarWord(B, ["a", "1 + b"]);
Error, BarWord: letter 2, b + 1, must have no constant term
gap> BarWord(B, "a");
Error, BarWord: <letters> must be a list of letters, not "a"
gap> BarWord(A, ["a"]);
Error, BarWord: <B> must be a bar construction, not <CDGA over Integers with generators a, b, c of degrees 1, 2, 2>
gap> BarWord(BarConstruction(CDGA([2], [0], rec(relations := ["2x1"]))), ["x1"]);
Error, BarWord: the bar construction needs a basis of monomials, which the relation 2*x1 rules out; use FreeModel or BarHomology
gap> x + A.a;
Error, +: the second operand must be an element of <bar construction of <CDGA over Integers with generators a, b, c of degrees 1, 2, 2>>, not a
gap> ContractionProjection(c, A.a);
Error, ContractionProjection: <x> must be an element of the bar construction, not a
gap> ContractionInclusion(c, A.a);
Error, ContractionInclusion: <y> must be an element of <CDGA over Integers with generators sa, sb, sc of degrees 2, 3, 3>, not a
gap> ContractionHomotopy(c, BarWord(BarConstruction(CDGA([2], [0])), ["x1"]));
Error, ContractionHomotopy: <x> must be an element of <bar construction of <CDGA over Integers with generators a, b, c of degrees 1, 2, 2>>, not [x1]
gap> BarContraction(Range(c));
Error, BarContraction: the algebra has divided powers, but a model needs exterior and polynomial generators only; apply FreeModel first, or use BarHomology
gap> STOP_TEST("bar");
