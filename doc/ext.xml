<Chapter Label="ext"><Heading>Ext algebras and higher products</Heading>
The bar construction has a coproduct, which cuts a word in two. So the cohomology of its dual is an
associative algebra, the <E>Ext algebra</E>. This chapter computes it over <M>Z</M> and over fields,
with generators and relations.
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
Section <Ref Sect="coproduct-proof"/> gives the method and its proof.

<Section><Heading>Making an Ext algebra</Heading>
<ManSection>
<Oper Name="ExtAlgebra" Arg="A, top[, options]"/>
<Description>
Finds the ring structure that the groups of <Ref Oper="BarHomology"/> do not show. <A>A</A> is an algebra
over <M>Z</M> or a field, in either grading, and may have relations and divided powers. The result is
its Ext algebra, known through degree <A>top</A>. The option <C>ring</C> changes the ground ring first.
Weights are inherited.
<P/>
<C>Display</C> shows generators and relations, where <C>a8_2</C> is the second generator of degree 8,
and <C>[x, y]</C> is the graded commutator. <Ref Oper="LaTeXOfCDGA"/> writes the same for a paper. Here
are the loops on the complex projective plane, and a Yoneda algebra:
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
A cochain algebra with generators of degree 1 has infinite rank in each degree of Ext. It needs weights,
and the option <C>weight := w</C>. The result is then known in the weights whose entries are at most
those of <M>w</M>. For a nilpotent Lie algebra it is the enveloping algebra:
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
<List>
<Item>The ground ring may not be <M>Z/m</M>, unless <M>m</M> is a prime.</Item>
<Item>With the option <C>weight</C>, no weight may be negative.</Item>
<Item>An algebra that is valid at one prime needs the option <C>ring</C>, with a field.</Item>
<Item>Over <M>Z</M>, divided powers need a free model at all primes at once, which is far slower than
<Ref Oper="EilenbergMacLaneRing"/>. If there are also generators of degree 0, some grading must be positive on those.</Item>
<Item>A ring needs a positive grading, which is found if it has no weights; or else relations that are a
regular sequence; or else finite rank, and then the bar complex itself is used, which allows only low
degrees.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="EilenbergMacLaneRing" Arg="G, n, top[, options]"/>
<Description>
Gives the cup products of an Eilenberg-MacLane space. <A>G</A> and <A>n</A> are as for
<Ref Oper="EilenbergMacLaneCohomology"/>. The result is the cohomology ring of <M>K(G,n)</M> through degree
<A>top</A>, as an Ext algebra. It is over <M>Z</M>, unless the option <C>ring</C> gives a prime field or
<M>Q</M>. It is not a CDGA, since a class of odd degree can have a square of order 2.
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
<List>
<Item>Over <M>Z</M> the products of all pairs of cyclic summands are stored, and a degree for which
that table cannot fit is refused.</Item>
<Item>The generators are not named as Steenrod operations.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>Working in an Ext algebra</Heading>
Elements have sums, multiples, products, powers and <C>Degree</C>, and <C>One(E)</C> and <C>Zero(E)</C> are
elements. A product beyond <A>top</A> is an error. A product remembers its degree even if it is 0.
<P/>
An element is printed in letters: the names of the generators, and names such as <C>b6</C> for further
classes that the algebra has chosen. Ext algebras and their elements survive workspaces and pickles,
in which they keep their bases. What is printed cannot be read back.

<ManSection>
<Attr Name="GeneratorsOfAlgebra" Arg="E" Label="for an Ext algebra"/>
<Oper Name="ExtRelations" Arg="E"/>
<Attr Name="FreeAlgebraOfFpAlgebra" Arg="E" Label="for an Ext algebra"/>
<Description>
These present the Ext algebra <A>E</A> through its degree <A>top</A>. The generators are as few as serve,
ascend by degree, and do not include 1. They are also <C>E.1</C>, <C>E.2</C> and so on, or
<C>E.a3</C> by name; <C>NamesOfCDGA</C>, <C>DegreesOfCDGA</C> and <C>WeightsOfCDGA</C> describe them. The
relations are as few as serve, and lie in &GAP;'s free associative algebra with one on the generators,
which the third function returns.
<Example><![CDATA[
gap> H := EilenbergMacLaneRing(Integers, 3, 12);;
gap> GeneratorsOfAlgebra(H);
[ a3, a8, a10, a12 ]
gap> ExtRelations(H){[1, 2]};
[ (2)*a3^2, (3)*a8 ]
gap> [H.1 ^ 2, 2 * H.1 ^ 2];
[ b6, 0 ]
]]></Example>
<List>
<Item>Each generator and relation lies in one weight. Over <M>Z</M> that can cost one more of them,
where coprime torsion of one degree lies in different weights.</Item>
<Item>The relations are found when they are first needed. Over <M>Z</M> they can take far longer than the
algebra itself.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="ExtGroup" Arg="E, d[, options]"/>
<Oper Name="ExtBasis" Arg="E, d[, options]"/>
<Oper Name="ExtCoordinates" Arg="x[, options]"/>
<Description>
These turn questions about products into linear algebra. <C>ExtGroup</C> is the group in degree <A>d</A>,
as a list of invariant factors, or over a field as a dimension. <C>ExtBasis</C> has an element for each
of those factors, in the same order. For both, <A>d</A> may be a list of degrees. <C>ExtCoordinates</C>
writes a homogeneous element <A>x</A> in the basis of its degree, with integers for residues.
<P/>
With the option <C>weight</C>, all three keep to one weight. <C>ExtGroup</C> also takes
<C>collected</C>.
<Example><![CDATA[
gap> H := EilenbergMacLaneRing(Integers, 3, 12);;
gap> ExtGroup(H, [9 .. 12]);
[ [ 2 ], [ 2 ], [ 3 ], [ 10 ] ]
gap> ExtCoordinates(H.1 ^ 4);
[ 5 ]
gap> H.1 ^ 4 = 5 * ExtBasis(H, 12)[1];
true
]]></Example>
<List>
<Item>The coefficients are those of <A>E</A>; the option <C>ring</C> belongs to the call that makes it.</Item>
<Item>If <A>E</A> was made with a bound on the weights, the option <C>weight</C> is needed.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>The homotopy Lie algebra</Heading>
<ManSection>
<Oper Name="HomotopyBracketMatrix" Arg="A, i, j[, options]"/>
<Description>
Over a field, the Ext algebra is the enveloping algebra of a graded Lie algebra. For a ring its dimensions
are the deviations. For rational cochains its degree <M>i</M> is the homotopy group of degree
<M>i + 1</M>, and its bracket is Whitehead's product up to sign. This function gives the bracket of the
degrees <A>i</A> and <A>j</A>, as a matrix over the field. It has a row for each pair of basis elements,
in lexicographic order, and a column for each basis element of degree <M>i + j</M>. The option <C>ring</C>
changes the ground ring first.
<Example><![CDATA[
gap> R := QuotientRingCDGA("x,y,z", ["x^2", "y^2", "z^2-xy", "xz", "yz"],
>                          rec(ring := GF(101)));;
gap> M := HomotopyBracketMatrix(R, 2, 4);;
gap> DimensionsMat(M); RankMat(M);
[ 50, 55 ]
40
]]></Example>
<List>
<Item>A cochain algebra must be simply connected.</Item>
<Item>The algebra must have a minimal model, so an ungraded ring needs relations that are a regular
sequence.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>The coproduct of the model</Heading>
<ManSection>
<Oper Name="ModelCoproduct" Arg="A"/>
<Description>
Shows the map from which all the products above come. For a free algebra <A>A</A> over any ground ring,
with the 1-homological model <M>M</M>, it is a homomorphism from <M>M</M> to <C>TensorProduct(M, M)</C>
that induces the coproduct of the bar construction. This is the group ring of the cyclic group of order 4:
<Example><![CDATA[
gap> Display(ModelCoproduct(CDGA([0, 1], [0, "(1 + x1)^4 - 1"])));
sx1 -> sx1_1 + sx1_2
sx2 -> -6*sx1_1*sx1_2 + sx2_1 + sx2_2
]]></Example>
<List>
<Item>It has the counit on both sides, but is coassociative only up to homotopy.</Item>
<Item>It can have far more terms than the model. <Ref Oper="ExtAlgebra"/> needs only its low degrees.</Item>
<Item>For an algebra with relations or divided powers, apply <Ref Oper="FreeModel"/> first.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>Higher products</Heading>
<ManSection>
<Func Name="HigherProduct" Arg="[A, ]z1, z2, ..."/>
<Func Name="HigherProductOfCDGA" Arg="[A, ]z1, z2, ..."/>
<Description>
The homology of an algebra over a field has operations <M>m_2, m_3, \ldots</M>, which form an
<M>A_\infty</M>-structure and extend Massey products to all classes. For <M>n \geq 2</M> homogeneous
cycles, this returns a cycle for <M>m_n</M> of their classes. The cycles may also come as one list, and
after <A>A</A> in any form of input.
<P/>
<M>m_2</M> is the product, and <M>m_3</M> lies in the Massey product up to sign, where that is defined. The
signs are those of Stasheff's identities in the form
<Display Mode="M">\sum (-1)^{r+st} m_{r+1+t}(1^r \otimes m_s \otimes 1^t) = 0,</Display>
with the Koszul sign where <M>m_s</M> passes a class. The operations depend on a contraction of the algebra
onto its homology. All calls on an algebra use the same one, so the identities hold among their results.
<Example><![CDATA[
gap> L := ChevalleyEilenbergCDGA("(0,0,12,13,14)" : ring := Rationals);;
gap> HigherProduct(L.1, L.1, L.1, L.2);
0
gap> HigherProduct(L.1, L.1, L.1, L.1, L.2);
-x1*x5
]]></Example>
<List>
<Item>An algebra with a degree of infinite rank needs weights.</Item>
<Item>If another package has the name <C>HigherProduct</C>, load it first and use the second name.</Item>
<Item>The work grows with the number of ways to bracket the cycles so that no product is 0. That is
about <M>4^n</M> at worst.</Item>
</List>
</Description>
</ManSection>
</Section>
</Chapter>
