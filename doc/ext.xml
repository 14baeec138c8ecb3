<Chapter Label="ext"><Heading>Ext algebras and higher products</Heading>
This chapter computes Yoneda algebras of rings, Pontryagin rings of loop spaces, and cohomology
rings of Eilenberg-MacLane spaces. It also computes the brackets of the homotopy Lie algebra, and
the higher products on homology.
<P/>
The three kinds of ring are cases of one construction. The bar construction of an algebra has a
coproduct, which cuts a word in two in all possible ways. So the cohomology of its dual is an
associative algebra, which need not be commutative. We call it the <E>Ext algebra</E>. The package
computes it over <M>Z</M> and over fields, with generators and relations. Section
<Ref Sect="coproduct-proof"/> gives the method and its proof.
<Table Align="|l|l|">
<HorLine/>
<Row><Item>The algebra</Item><Item>Its Ext algebra</Item></Row>
<HorLine/>
<Row><Item>an ordinary ring</Item><Item>the Yoneda algebra of the ground ring</Item></Row>
<Row><Item>cochains on a space</Item><Item>the Pontryagin ring of its loop space</Item></Row>
<Row><Item>chains on a topological abelian group</Item>
<Item>the cohomology ring of its classifying space</Item></Row>
<HorLine/>
</Table>

<Section><Heading>Making an Ext algebra</Heading>
<ManSection>
<Oper Name="ExtAlgebra" Arg="A, top[, options]"/>
<Description>
This function computes the Ext algebra of <A>A</A>. It gives the products, where
<Ref Oper="BarHomology"/> gives only groups.
<P/>
<A>A</A> may be in either grading, and may have relations and divided powers. The relations of an
ordinary ring need not be homogeneous. The result is the Ext algebra of <A>A</A>, known through
degree <A>top</A>. It inherits the weights of <A>A</A>. The option <C>ring</C> changes the ground
ring of <A>A</A> first.
<P/>
<C>Display</C> shows the generators and relations, and <Ref Oper="LaTeXOfCDGA"/> writes them for a
paper. A generator of degree 8 is called <C>a8</C>, or <C>a8_1</C>, <C>a8_2</C> and so on if there
are several. The bracket <C>[x, y]</C> is the graded commutator. The examples are the Pontryagin
ring of the loop space of the complex projective plane, and a Yoneda algebra.
<Example><![CDATA[
gap> CP2 := CDGA([2], [0],
>       rec(grading := "cohomological", relations := ["x1^3"]));;
gap> Display(ExtAlgebra(CP2, 10));
a1  degree 1
a4  degree 4
relation  a1^2 = 0
relation  [a1, a4] = 0
valid through degree 10
gap> R := QuotientRingCDGA("x,y", ["x^2", "x y", "y^3"]);;
gap> Display(ExtAlgebra(R, 5));
a1_1  degree 1  weight 1
a1_2  degree 1  weight 1
a2    degree 2  weight 3
relation  a1_2^2 = 0
relation  [a1_2, a2] = 0
valid through degree 5
]]></Example>
The option <C>weight := w</C> is an upper bound here. The result is then known only in the weights
up to <M>w</M>, where lists are compared entry by entry. For the cochains of a nilpotent Lie
algebra, the Ext algebra is the universal enveloping algebra, which lies in degree 0. This is the
Heisenberg Lie algebra.
<Example><![CDATA[
gap> N := CDGA([1, 1, 1], [0, 0, "x1 x2"],
>       rec(grading := "cohomological", weights := [1, 1, 2]));;
gap> Display(ExtAlgebra(N, 0 : weight := 5));
a0_1  degree 0  weight 1
a0_2  degree 0  weight 1
relation  a0_2*a0_1^2 - 2*a0_1*a0_2*a0_1 + a0_1^2*a0_2 = 0
relation  a0_2^2*a0_1 - 2*a0_2*a0_1*a0_2 + a0_1*a0_2^2 = 0
valid through degree 0 up to weight 5
]]></Example>
Limits:
<List>
<Item>The ground ring must be <M>Z</M> or a field.</Item>
<Item>A cochain algebra that is not simply connected (Chapter <Ref Chap="cochains"/>) can have an
Ext algebra of infinite rank in each degree. It needs generators of positive degree, weights, and
the option <C>weight</C>.</Item>
<Item>With the option <C>weight</C>, no weight may be negative.</Item>
<Item>An algebra that is valid at one prime only (Section <Ref Sect="validity"/>) needs the option
<C>ring</C>, with a field.</Item>
<Item>Over <M>Z</M>, divided powers are slow, because they need a free model for all primes at once.
For an Eilenberg-MacLane space, <Ref Oper="EilenbergMacLaneRing"/> is far faster.</Item>
<Item>Relations and differentials must have no constant terms. Section <Ref Sect="constants"/> shows
how to enter a group ring without them.</Item>
<Item>A generator of degree 0 must not have divided powers.</Item>
<Item>Over a ring other than <M>Q</M>, an algebra needs weights and the option <C>weight</C> if it
has generators of degree 0, and a generator with divided powers occurs in its relations.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="EilenbergMacLaneRing" Arg="G, n, top[, options]"/>
<Description>
This function computes the cohomology ring of the Eilenberg-MacLane space <M>K(G,n)</M>.
<P/>
<A>G</A> and <A>n</A> are as for <Ref Oper="EilenbergMacLaneCohomology"/>. The result is the ring
through degree <A>top</A>. Its coefficients are <M>Z</M>, unless the option <C>ring</C> gives a
prime field or <M>Q</M>. It is returned as an Ext algebra. It could not be a CDGA, because a class
of odd degree can have a square of order 2, as <C>a3</C> has in <M>K(Z,3)</M>. The second example
shows the degrees of Serre's polynomial generators for <M>K(Z/2,2)</M>.
<Example><![CDATA[
gap> H := EilenbergMacLaneRing(Integers, 3, 12);; Display(H);
a3   degree  3
a8   degree  8
a10  degree 10
a12  degree 12
relation  2*a3^2 = 0
relation  3*a8 = 0
relation  2*a10 = 0
relation  [a3, a8] = 0
relation  5*a12 = 0
valid through degree 12
gap> DegreesOfCDGA(EilenbergMacLaneRing([2], 2, 40 : ring := GF(2)));
[ 2, 3, 5, 9, 17, 33 ]
]]></Example>
Limits:
<List>
<Item>Over <M>Z</M>, the package stores the product of every pair of cyclic summands. It refuses a
degree <A>top</A> for which that table cannot fit into memory.</Item>
<Item>The generators are not identified as Steenrod operations.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>Working in an Ext algebra</Heading>
You can add and multiply the elements of an Ext algebra <C>E</C>, and take their multiples, their
powers and their <C>Degree</C>. <C>One(E)</C> and <C>Zero(E)</C> are elements. A product remembers
its degree even if it is 0. A product whose degree is above <A>top</A> is an error.
<P/>
An element is printed in terms of the generators, and of further classes that the package has chosen
and named. For example, <C>b6</C> is such a class of degree 6. The printed form cannot be read back.
To keep an Ext algebra or its elements, use a workspace or a pickle, which also keeps the chosen
bases.

<ManSection>
<Attr Name="GeneratorsOfAlgebra" Arg="E" Label="for an Ext algebra"/>
<Oper Name="ExtRelations" Arg="E"/>
<Attr Name="FreeAlgebraOfFpAlgebra" Arg="E" Label="for an Ext algebra"/>
<Description>
These functions give a presentation of the Ext algebra <A>E</A> through its degree <A>top</A>, with
as few generators and relations as possible.
<P/>
<C>GeneratorsOfAlgebra</C> returns the generators in ascending order of degree, without the unit.
You can also write them as <C>E.1</C>, <C>E.2</C> and so on, or by name, as in <C>E.a3</C>.
<C>NamesOfCDGA</C>, <C>DegreesOfCDGA</C> and <C>WeightsOfCDGA</C> return their names, degrees and
weights. <C>FreeAlgebraOfFpAlgebra</C> returns &GAP;'s free associative algebra with one on these
generators. <C>ExtRelations</C> returns the relations, as a list of elements of that free algebra.
<Example><![CDATA[
gap> H := EilenbergMacLaneRing(Integers, 3, 12);;
gap> GeneratorsOfAlgebra(H);
[ a3, a8, a10, a12 ]
gap> ExtRelations(H){[1, 2]};
[ (2)*a3^2, (3)*a8 ]
gap> [H.a3 ^ 2, 2 * H.a3 ^ 2];
[ b6, 0 ]
]]></Example>
Limits:
<List>
<Item>Each generator and each relation lies in one weight. Over <M>Z</M> this can make the
presentation larger than necessary. If a degree needs a new class of order 2 in one weight and one
of order 3 in another, it gets two generators, although their sum would do.</Item>
<Item>The relations are computed when they are first needed, for example by <C>Display</C>. Over
<M>Z</M> they can take far longer than the algebra itself.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="ExtGroup" Arg="E, d[, options]"/>
<Oper Name="ExtBasis" Arg="E, d[, options]"/>
<Oper Name="ExtCoordinates" Arg="x[, options]"/>
<Description>
These functions give coordinates in each degree of an Ext algebra <A>E</A>, so that questions about
products become linear algebra.
<P/>
<C>ExtGroup</C> returns the group in degree <A>d</A>, in the form of Section <Ref Sect="groups"/>,
and takes the option <C>collected</C>. <C>ExtBasis</C> returns a generator for each cyclic factor of
that group, in the same order. Over a field that is a basis. For both functions, <A>d</A> may be a
list of degrees. <C>ExtCoordinates</C> returns the coordinates of a homogeneous element <A>x</A> in
the basis of its degree. Residue classes are given as integers. With the option <C>weight</C>, all
three functions deal with that one weight only.
<P/>
In <M>K(Z,3)</M>, the fourth power of the fundamental class is the element of order 2 in
<M>H^{12} = Z/10</M>.
<Example><![CDATA[
gap> H := EilenbergMacLaneRing(Integers, 3, 12);;
gap> ExtGroup(H, [9 .. 12]);
[ [ 2 ], [ 2 ], [ 3 ], [ 10 ] ]
gap> ExtCoordinates(H.a3 ^ 4);
[ 5 ]
gap> H.a3 ^ 4 = 5 * ExtBasis(H, 12)[1];
true
]]></Example>
Limits:
<List>
<Item>The coefficients are those of <A>E</A>. For others, make the Ext algebra again with the option
<C>ring</C>.</Item>
<Item>If <A>E</A> was made with a bound on the weights, these functions need the option
<C>weight</C>.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>The homotopy Lie algebra</Heading>
Over a field, the Ext algebra is the universal enveloping algebra of a graded Lie algebra, the
<E>homotopy Lie algebra</E>. For a ring, the dimensions of this Lie algebra are the deviations
(<Ref Oper="DeviationsOfCDGA"/>). For the rational cochains of a space, its part of degree <M>i</M>
is the rational homotopy group of degree <M>i + 1</M>, and its bracket is the Whitehead product up
to sign.
<ManSection>
<Oper Name="HomotopyBracketMatrix" Arg="A, i, j[, options]"/>
<Description>
This function computes the bracket between the degrees <A>i</A> and <A>j</A> of the homotopy Lie
algebra of <A>A</A>.
<P/>
The result is a matrix over the ground field. It has a row for each pair of a basis element of
degree <A>i</A> and one of degree <A>j</A>, with the pairs in lexicographic order. The row holds the
coordinates of their bracket in the basis of degree <M>i + j</M>. The option <C>ring</C> changes the
ground ring of <A>A</A> first.
<P/>
The ring in this example has the deviations 5, 10 and 55 in the degrees 2, 4 and 6. The brackets of
degree 2 with degree 4 span a subspace of dimension 40.
<Example><![CDATA[
gap> R := QuotientRingCDGA("x,y,z", ["x^2", "y^2", "z^2-xy", "xz", "yz"],
>                          rec(ring := GF(101)));;
gap> M := HomotopyBracketMatrix(R, 2, 4);;
gap> DimensionsMat(M); RankMat(M);
[ 50, 55 ]
40
]]></Example>
Limits:
<List>
<Item>The ground ring must be a field, and <A>i</A> and <A>j</A> must be positive.</Item>
<Item>A cochain algebra must be simply connected.</Item>
<Item>The package must find a minimal model of the algebra. In characteristic <M>p</M> that can fail
for a ring that has no positive weights and whose relations are not a regular sequence. The call is
then refused, although <Ref Oper="ExtAlgebra"/> takes the ring.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>The coproduct of the model</Heading>
<ManSection>
<Oper Name="ModelCoproduct" Arg="A"/>
<Description>
This function returns the coproduct of the 1-homological model, from which the products of an Ext
algebra are computed. Use it to study that coproduct on chains.
<P/>
<A>A</A> is a free algebra over any ground ring. Let <M>M</M> be its <Ref Attr="HomologicalModel"/>.
The result is a homomorphism from <M>M</M> to <C>TensorProduct(M, M)</C>, which induces the
coproduct of the bar construction on homology. The suffixes <C>_1</C> and <C>_2</C> mark the two
factors. The example is a free model of the group ring of the cyclic group of order 4.
<Example><![CDATA[
gap> Display(ModelCoproduct(CDGA([0, 1], [0, "(1 + x1)^4 - 1"])));
sx1 -> sx1_1 + sx1_2
sx2 -> -6*sx1_1*sx1_2 + sx2_1 + sx2_2
]]></Example>
Limits:
<List>
<Item>For an algebra with relations or divided powers, apply <Ref Oper="FreeModel"/> first.</Item>
<Item>The coproduct satisfies the counit law on both sides, but is coassociative only up to
homotopy.</Item>
<Item>It can have far more terms than the differential of the model. <Ref Oper="ExtAlgebra"/> needs
only its low degrees.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>Higher products</Heading>
The homology of an algebra over a field has operations <M>m_2, m_3, \ldots</M>, which form an
<M>A_\infty</M>-structure. The operation <M>m_2</M> is the product. Where a triple Massey product is
defined, it contains <M>m_3</M> up to sign. Unlike Massey products, these operations are defined for
all classes.
<ManSection>
<Func Name="HigherProduct" Arg="[A, ]z1, z2, ..."/>
<Func Name="HigherProductOfCDGA" Arg="[A, ]z1, z2, ..."/>
<Description>
This function evaluates the operation <M>m_n</M> on <M>n \geq 2</M> homology classes. The second
name is a synonym.
<P/>
The classes are given by homogeneous cycles, as separate arguments or in one list. If you give the
algebra <A>A</A> first, you may write them in any form of Chapter <Ref Chap="input"/>. The result is
a cycle that represents the value of <M>m_n</M>.
<P/>
The operations satisfy Stasheff's identities in the form
<Display Mode="M">\sum (-1)^{r+st} m_{r+1+t}(1^r \otimes m_s \otimes 1^t) = 0,</Display>
with the Koszul sign where <M>m_s</M> passes a class. They depend on the choice of a contraction of
the algebra onto its homology. All calls on one algebra use the same contraction, so the identities
hold among their results. The example is the filiform Lie algebra of dimension 5, on which
<M>m_5</M> is not 0.
<Example><![CDATA[
gap> L := ChevalleyEilenbergCDGA("(0,0,12,13,14)" : ring := Rationals);;
gap> HigherProduct(L.1, L.1, L.1, L.2);
0
gap> HigherProduct(L.1, L.1, L.1, L.1, L.2);
-x1*x5
]]></Example>
Limits:
<List>
<Item>The ground ring must be a field. <Ref Oper="CDGAOverRing"/> changes it.</Item>
<Item>An algebra with a degree of infinite rank must have weights.</Item>
<Item>If another package also defines <C>HigherProduct</C>, load that package first, and use the
second name.</Item>
<Item>For <M>n</M> cycles, the function applies the homotopy of the contraction at most <M>n^2/2</M>
times, and forms at most <M>n^3/6</M> products.</Item>
</List>
</Description>
</ManSection>
</Section>
</Chapter>
