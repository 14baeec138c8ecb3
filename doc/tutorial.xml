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
</Chapter>
