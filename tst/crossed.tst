gap> START_TEST("crossed");
gap> T := CDGATest;; source := RandomSource(IsMersenneTwister, 31);;

# Each algebra has a random choice of divided powers, a second tensor factor, a composite modulus,
# relations, a prime and a truncation. The last small factor does not lift from Z/m to Z.
gap> crossed := function(A)
>   local toss, m, small, options, r;
>   toss := {} -> Random(source, [true, false]);
>   if toss() then
>     A := HomologicalModel(A);
>   fi;
>   m := Random(source, [0, 0, 4, 6, 12, 18, 72]);
>   options := rec(ring := Integers);
>   if m > 0 then
>     options.ring := Integers mod m;
>   fi;
>   A := T.WithOptions(A, options);
>   small := [CDGA([2], [0], rec(ring := options.ring, relations := ["6u^2"], names := ["u"])),
>             CDGA([2, 3], [0, "6u"], rec(ring := options.ring, dividedPowers := [1], names := ["u", "v"])),
>             CDGA([3, 4, 5], [0, "2u", [[2, 1], m / 2]], rec(ring := options.ring, names := ["u", "v", "w"]))];
>   if toss() then
>     A := TensorProduct(A, Random(source, small));
>   fi;
>   options := rec(relations := PlainListCopy(OptionsOfCDGA(A).relations));
>   if toss() then
>     r := T.RandomElement(source, A, Random(source, 2, 5));
>     Append(options.relations, List([r, Differential(r)], String));
>   fi;
>   options.validAt := Random(source, [0, 0, 2, 3, 5]);
>   options.validThrough := Random(source, [infinity, 5, 7]);
>   return [T.WithOptions(A, options), A];
> end;;
gap> atPrime := function(orders, p)
>   if p = 0 then
>     return orders;
>   fi;
>   return Concatenation(Filtered(List(Filtered(orders, x -> x > 0), x -> p ^ PValuation(x, p)), x -> x > 1),
>                        Filtered(orders, x -> x = 0));
> end;;
gap> T.Check(List(T.RandomAlgebras(32, 120, "homological"), crossed), function(pair)
>   local A, degrees, expected;
>   A := pair[1];
>   degrees := [0 .. Minimum(7, OptionsOfCDGA(A).validThrough)];
>   expected := List(degrees, n -> atPrime(T.LatticeHomology(A, n, pair[2]), OptionsOfCDGA(A).validAt));
>   return Homology(A, degrees) = expected and List(degrees, n -> Homology(A, n)) = expected
>     and ForAll(degrees, n -> T.ClassesAreRight(source, A, n));
> end);
120

# The prime takes part of the modulus away, but the relations and the cycles are those of all of it.
gap> Homology(CDGA([1, 2], [0, "x1"], rec(ring := Integers mod 6, relations := ["2x1"], validAt := 3)), 2);
[ 3 ]
gap> HomologyGenerators(CDGA([1, 2], [0, "2x1"], rec(ring := Integers mod 6, validAt := 2)), 2);
[ 3*x2 ]
gap> STOP_TEST("crossed");
