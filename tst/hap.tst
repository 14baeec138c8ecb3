gap> START_TEST("hap");
gap> T := CDGATest;;
gap> algebras := T.RandomAlgebras(9, 8);;
gap> agrees := function(A, top)
>   local C;
>   C := SparseChainComplexOfCDGA(A, top);
>   return Length(C) = top + 1
>     and List([0 .. top], n -> Homology(C, n)) = Homology(A, [0 .. top]);
> end;;

# HAP's homology of the complexes.
gap> T.Check(Cartesian(Concatenation(algebras, List(algebras, HomologicalModel)), [Integers, Rationals, GF(2), GF(3)]),
>            pair -> agrees(T.WithOptions(pair[1], rec(ring := pair[2])), 9));
64
gap> agrees(CDGA([1, 2], [0, "2x1"], rec(relations := ["4x1"])), 5);
true
gap> SparseChainComplexOfCDGA(CDGA([1], [0], rec(ring := Integers mod 4)), 1);
Error, SparseChainComplexOfCDGA: HAP has no chain complexes over Integers mod 4

# HAP's functors keep only what lies within the length.
gap> Homology(ContractedComplex(SparseChainComplexOfCDGA(CDGA([1, 2], [0, "2x1"]), 1)), 1);
[ 2 ]
gap> T.Check(Cartesian(Concatenation(algebras, [CDGA([1, 2], [0, "2x1"])]), [0 .. 6]), function(pair)
>   local A, top, C, dense;
>   A := pair[1];
>   top := pair[2];
>   C := SparseChainComplexOfCDGA(A, top);
>   dense := SparseChainComplexToChainComplex(C);
>   return Homology(ContractedComplex(C), top) = Homology(A, top)
>     and Homology(ContractedComplex(SparseChainComplexOfCDGA(T.WithOptions(A, rec(ring := Rationals)), top)), top)
>       = Homology(A, top : ring := Rationals)
>     and Cohomology(HomToIntegers(dense), top) = Cohomology(A, top)
>     and Cohomology(HomToIntegersModP(dense, 2), top) = Cohomology(A, top : ring := GF(2))
>     and Homology(TensorWithIntegersModP(dense, 2), top) = Homology(A, top : ring := GF(2))
>     and Homology(TensorWithIntegersModPSparse(C, 3), top) = Homology(A, top : ring := GF(3))
>     and Homology(TensorWithRationals(dense), top) = Homology(A, top : ring := Rationals);
> end);
63

# The homology of abelian groups.
gap> T.Check([[2], [6], [2, 4], [3, 9], [2, 2, 6]], invariants -> ForAll([1 .. 5], function(n)
>   local G;
>   G := AbelianGroup(invariants);
>   return T.Primary(EilenbergMacLaneHomology(G, 1, n)) = T.Primary(GroupHomology(G, n));
> end));
5

# One weight of an algebra of infinite rank.
gap> K := CDGA([0, 0, 1], [0, 0, "6 x1 x2"], rec(weights := [1, 1, 2]));;
gap> List([3, -1], w -> List([0, 1], n -> Homology(SparseChainComplexOfCDGA(K, 1 : weight := w), n)));
[ [ [ 6, 6, 0, 0 ], [  ] ], [ [  ], [  ] ] ]
gap> STOP_TEST("hap");
