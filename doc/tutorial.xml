<Chapter Label="tutorial"><Heading>Tutorial</Heading>

Load the package with <C>LoadPackage("cdga");</C>. The file <F>README.md</F> says how to build it.

<Section><Heading>An example from the paper</Heading>
A commutative differential graded algebra, or CDGA, is given by the degrees of its generators and
their differentials. Generators of odd degree are exterior, and those of even degree polynomial.
These are the first three generators of the paper's Example 2.
<Example><![CDATA[
gap> R := PolynomialRing(Integers, ["a", "b", "c"]);;
gap> a := R.1;; b := R.2;;
gap> A := CDGA(R, [1, 2, 6], [0, -2*a, a*b^2]);
<CDGA over Integers with generators a, b, c of degrees 1, 2, 6>
gap> M := HomologicalModel(A);; Display(M);
sa  degree 2  divided powers  d = 0
sb  degree 3  exterior        d = -2*sa
sc  degree 7  exterior        d = 8*sa^[3]
gap> Homology(M, [0 .. 4]);
[ [ 0 ], [  ], [ 2 ], [  ], [ 4 ] ]
]]></Example>
The model has one generator for each generator of <M>A</M>, and the homology of the bar construction
of <M>A</M>, which is Tor over <M>A</M>. Here <C>sa^[3]</C> is a divided power. A group is a list
of orders of cyclic groups, with 0 for <M>Z</M>. Strings need no polynomial ring; this is the whole
example.
<Example><![CDATA[
gap> A := CDGA([1, 2, 6, 10, 26],
>              [0, "-2x1", "x1 x2^2", "3 x1 x2 x3", "8 x1 x2 x3^2 x4"]);;
gap> Differential(HomologicalModel(A).sx5);
21799895040*sx1^[13]
]]></Example>
</Section>

<Section><Heading>The loop space of a projective space</Heading>
The Sullivan model of the complex projective plane has <M>x</M> in degree 2 and <M>y</M> in degree
5, with <M>dy = x^3</M>. The cohomology of its bar construction is that of the loop space.
<Example><![CDATA[
gap> P := CDGA([2, 5], [0, "x^3"], rec(names := ["x", "y"],
>              grading := "cohomological", ring := Rationals));;
gap> Cohomology(HomologicalModel(P), [0 .. 9]);
[ 1, 1, 0, 0, 1, 1, 0, 0, 1, 1 ]
]]></Example>
Over a field a group is given by its dimension.
<P/>
<E>A rational model need not give the torsion of the space.</E> Read over <M>Z</M>, it gives the Tor
of that algebra, which may lack torsion that the loop space has, or have torsion that it lacks.
Both algebras below are rational models of the 5-sphere, whose loop space has no torsion.
<Example><![CDATA[
gap> options := rec(grading := "cohomological");;
gap> Cohomology(HomologicalModel(CDGA([5], [0], options)), [0 .. 4]);
[ [ 0 ], [  ], [  ], [  ], [ 0 ] ]
gap> S := CDGA([5, 3, 4], [0, "2 x3", 0], options);;
gap> Cohomology(HomologicalModel(S), [0 .. 4]);
[ [ 0 ], [  ], [  ], [ 2 ], [ 0 ] ]
]]></Example>
</Section>

<Section><Heading>The homology of an abelian group</Heading>
The group ring of a cyclic group of order <M>m</M> is <M>Z[t]</M> modulo <M>(1+t)^m - 1</M>. It is
equivalent to the Koszul complex of that polynomial, in which <M>t</M> has degree 0.
<Example><![CDATA[
gap> G := CDGA([0, 0, 1, 1], [0, 0, "(1+x1)^2 - 1", "(1+x2)^4 - 1"]);;
gap> HomologyTable(HomologicalModel(G), [1 .. 3]);
H_1 = Z/2 + Z/4
H_2 = Z/2
H_3 = (Z/2)^2 + Z/4
gap> EilenbergMacLaneHomology(AbelianGroup([2, 4]), 1, 3);
[ 2, 2, 4 ]
]]></Example>
</Section>

<Section><Heading>K(Z,3)</Heading>
The chains of the circle are an exterior algebra on one generator of degree 1, and each bar
construction deloops once. In high degrees, ask for <C>[order, multiplicity]</C> pairs.
<Example><![CDATA[
gap> BarHomology(CDGA([1], [0]), 2, [3 .. 11]);
[ [ 0 ], [  ], [ 2 ], [  ], [ 3 ], [ 2 ], [ 2 ], [ 3 ], [ 10 ] ]
gap> EilenbergMacLaneHomology([0], 3, 200 : collected);
[ [ 2, 1112 ], [ 3, 6 ] ]
]]></Example>
</Section>

<Section><Heading>Carrying a cycle to the bar construction</Heading>
The contraction takes a cycle of the model to a cycle of the bar construction, and back.
<Example><![CDATA[
gap> A := CDGA([1, 2, 4], [0, "2a", "a b"], rec(names := ["a", "b", "c"]));;
gap> c := BarContraction(A);; M := Range(c);;
gap> Homology(M, 5);
[ 0 ]
gap> z := HomologyGenerators(M, 5)[1];
sa*sb + 2*sc
gap> x := ContractionInclusion(c, z);
[a|b] - [b|a] + 2*[c]
gap> Differential(x);
0
gap> HomologyClass(ContractionProjection(c, 3*x));
[ 3 ]
]]></Example>
</Section>

<Section><Heading>Rational homotopy from a cohomology ring</Heading>
The connected sum of two complex projective planes is formal, so its cohomology ring gives its minimal
model, its homotopy ranks, and the cohomology of its based and free loop spaces.
<Example><![CDATA[
gap> C := CDGA([2, 2], [0, 0], rec(names := "x, y", ring := Rationals,
>      grading := "cohomological", relations := ["x y", "x^2 - y^2"]));;
gap> Display(SullivanModel(C, 6));
degree 2: 2 generators
  g2_1  d = 0  maps to x
  g2_2  d = 0  maps to y
degree 3: 2 generators
  g3_1  d = g2_1*g2_2
  g3_2  d = g2_1^2 - g2_2^2
valid through degree 6
gap> HomotopyRanks(C, [2 .. 5]);
[ 2, 2, 0, 0 ]
gap> BarHomology(C, 1, [0 .. 5]);
[ 1, 2, 3, 4, 5, 6 ]
gap> HochschildHomology(C, [0 .. 5]);
[ 1, 2, 3, 4, 5, 6 ]
]]></Example>
Without the option <C>ring</C> all of this is over <M>Z</M>. See Chapters <Ref Chap="cochains"/> and
<Ref Chap="two_sided"/>.
</Section>

<Section><Heading>The Betti tables of a ring</Heading>
An ordinary ring lies in degree 0, and its own grading is called the weight. This is the twisted
cubic, with the table of its resolution over the polynomial ring and that of its residue field.
<Example><![CDATA[
gap> R := QuotientRingCDGA("x, y, z, w",
>      ["x z - y^2", "x w - y z", "y w - z^2"], rec(ring := GF(32003)));;
gap> DisplayBettiTable(KoszulBettiTable(R));
       0 1 2
total: 1 3 2
    0: 1 . .
    1: . 3 2
gap> DisplayBettiTable(ResidueBettiTable(R, 5));
       0 1 2  3  4  5
total: 1 4 9 18 36 72
    0: 1 4 9 18 36 72
gap> [IsGolodCDGA(R), IsKoszulThrough(R, 10)];
[ true, true ]
]]></Example>
See Chapter <Ref Chap="rings"/>.
</Section>

<Section><Heading>A Lie algebra from a table</Heading>
Tables of nilpotent Lie algebras use Salamon's notation, which lists the differentials. This one belongs
to the Kodaira-Thurston manifold. A Massey product shows that it is not formal, and so not Kähler.
<Example><![CDATA[
gap> N := ChevalleyEilenbergCDGA("(0,0,0,12)");;
gap> Cohomology(N : ring := Rationals);
[ 1, 3, 4, 3, 1 ]
gap> HomologyGenerators(N, 1);
[ x1, x2, x3 ]
gap> MasseyProduct(N.1, N.1, N.2).vanishes;
false
gap> IsFormalThrough(N, 1);
false
]]></Example>
See Chapters <Ref Chap="lie"/> and <Ref Chap="products"/>.
</Section>
</Chapter>
