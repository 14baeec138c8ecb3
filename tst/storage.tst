gap> START_TEST("storage");
gap> T := CDGATest;;
gap> samples := ReadAsFunction(T.File("samples/objects.g"))();;

# What was stored in format 1 opens whole.
gap> ReadAsFunction(T.File("samples/printed-1.g"))() = Filtered(samples, IsCDGA);
true
gap> isWhole := function(copies)
>   local F;
>   F := copies[4];
>   return copies = samples and List(Filtered(copies, IsCDGA), String) = List(Filtered(samples, IsCDGA), String)
>     and IsIdenticalObj(copies[5]!.parent, copies[3])
>     and Homology(copies[3], 4) = [4] and String(FreeModelMap(F, F.2)) = "sb";
> end;;
gap> isWhole(IO_Unpickle(StringFile(T.File("samples/pickle-1"))));
true
gap> isWhole(IO_Unpickle(IO_Pickle(samples)));
true
gap> T.Check(T.Rings, function(ring)
>   local A;
>   A := T.Algebra(T.Cases("models")[1], ring);
>   return IO_Unpickle(IO_Pickle([A, 3 * A.4])) = [A, 3 * A.4];
> end);
8

# And so does format 2, which has weights.
gap> weighted := ReadAsFunction(T.File("samples/objects-2.g"))();;
gap> ReadAsFunction(T.File("samples/printed-2.g"))() = Filtered(weighted, IsCDGA);
true
gap> List([StringFile(T.File("samples/pickle-2")), IO_Pickle(weighted)], text -> IO_Unpickle(text) = weighted);
[ true, true ]

# Maps, Sullivan models and homology algebras. A pickle keeps where they come from.
gap> made := ReadAsFunction(T.File("samples/maps.g"))();;
gap> ReadAsFunction(T.File("samples/maps-printed.g"))() = made;
true
gap> List([StringFile(T.File("samples/maps-pickle")), IO_Pickle(made)], function(text)
>   local copy;
>   copy := IO_Unpickle(text);
>   return copy = made and FreeModelMap(copy[2]) = FreeModelMap(made[2])
>     and ViewString(copy[3]) = ViewString(made[3])
>     and HomologyRepresentatives(copy[4]) = HomologyRepresentatives(made[4]);
> end);
[ true, true ]

# Format 3 has the rest of the validity.
gap> truncated := List(ReadAsFunction(T.File("samples/objects-3.g"))(), OptionsOfCDGA);;
gap> [truncated[1].validNext, truncated[2].validNext, truncated[3].validWeight];
[ false, true, [ 2, 1 ] ]
gap> List([ReadAsFunction(T.File("samples/printed-3.g"))(), IO_Unpickle(StringFile(T.File("samples/pickle-3")))],
>         copies -> List(copies, OptionsOfCDGA) = truncated);
[ true, true ]

# Before that format a Sullivan model held it in a component. These are the first two again.
gap> List(IO_Unpickle(StringFile(T.File("samples/sullivan-pickle"))), OptionsOfCDGA) = truncated{[1, 2]};
true

# Constant terms need no format of their own. Format 4 has parameters.
gap> varied := ReadAsFunction(T.File("samples/objects-4.g"))();;
gap> List(Filtered(varied, IsCDGA), A -> CDGA_Stored(A)[1]);
[ 1, 1, 1, 4, 4 ]
gap> List([ReadAsFunction(T.File("samples/printed-4.g"))(), IO_Unpickle(StringFile(T.File("samples/pickle-4"))), IO_Unpickle(IO_Pickle(varied))],
>         copies -> copies = varied and List(copies, String) = List(varied, String));
[ true, true, true ]

# A stored algebra is checked like any other.
gap> stored := ShallowCopy(CDGA_Stored(samples[3]));; stored[6] := [2, 3, 9];;
gap> CDGA_Restored(stored);
Error, CDGA: d(sc) = 8*sa^[3] must have degree 8, but 8*sa^[3] has degree 6
gap> stored[1] := 5;; CDGA_Restored(stored);
Error, CDGA: the stored algebra is damaged, or from a later version of the package
gap> STOP_TEST("storage");
