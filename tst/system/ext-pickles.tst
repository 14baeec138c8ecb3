gap> START_TEST("ext_pickles");
gap> T := CDGATest;;
gap> made := ReadAsFunction(T.File("samples/ext.g"))();;

# What was stored in format 1 opens whole. Its basis need not be the one that is chosen today.
gap> isWhole := copy -> List(copy{[1 .. 3]}, ViewString) = List(made{[1 .. 3]}, ViewString)
>   and List(copy{[1 .. 3]}, E -> Length(ExtRelations(E))) = List(made{[1 .. 3]}, E -> Length(ExtRelations(E)))
>   and ExtGroup(copy[1], [0 .. 12]) = ExtGroup(made[1], [0 .. 12])
>   and copy[4] = copy[1].1 ^ 2 + copy[1].2 and Degree(copy[5]) = 6 and ExtCoordinates(copy[5]) = [0]
>   and copy[6] = copy[2].2 * copy[2].1 and copy[7] = copy[3].2 * copy[3].1 and copy[7] <> copy[3].1 * copy[3].2
>   and IsIdenticalObj(copy[4]!.parent, copy[1]);;
gap> isWhole(IO_Unpickle(StringFile(T.File("samples/ext-pickle-1"))));
true
gap> copy := IO_Unpickle(IO_Pickle(made));; isWhole(copy) and copy = made;
true
gap> f := ModelCoproduct(CDGA([1, 2, 6], [0, "-2 x1", "x1 x2^2"]));; IO_Unpickle(IO_Pickle(f)) = f;
true

# Damage is noticed.
gap> changed := function(position, value)
>   local list;
>   list := ShallowCopy(CDGA_StoredExt(made[1]));
>   list[position] := value;
>   return CDGA_RestoredExt(list);
> end;;
gap> changed(1, 2);
Error, CDGA: the stored Ext algebra is damaged, or from a later version of the package
gap> T.Check([[4, 5], [5, 1], [7, [0]], [8, [1, 1, 99, 1]], [8, [1, 1, 1, 1]], [8, [0, 1, 2, 1]], [9, [[]]], [11, [3]]],
>            pair -> PositionSublist(T.Outcome(changed, pair), "is damaged") <> fail);
8
gap> CDGA_RestoredExtElement([1, made[1], [[1, 1, 2, 1], 1], [9]]);
Error, IO_Unpickle: the stored element of an Ext algebra is damaged
gap> STOP_TEST("ext_pickles");
