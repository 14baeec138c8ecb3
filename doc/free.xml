<Section Label="free"><Heading>Free models</Heading>
<ManSection>
<Oper Name="FreeModel" Arg="A, top[, p]"/>
<Oper Name="FreeModelMap" Arg="F, x"/>
<Description>
<C>FreeModel</C> replaces an algebra that has relations or divided powers by a free one. Use it
before a function that needs a free algebra, such as <Ref Attr="HomologicalModel"/>.
<P/>
The result <A>F</A> is a CDGA with exterior and polynomial generators only, and with a map to
<A>A</A>. <C>FreeModelMap</C> applies that map to an element <A>x</A> of <A>F</A>. The map is an
isomorphism on homology through degree <A>top</A>, and is surjective on homology in the next degree.
So the generators of <A>F</A> go up to degree <A>top</A> + 1. A larger <A>top</A> gives the same
generators and further ones. <A>F</A> records that it is valid through degree <A>top</A> (Section
<Ref Sect="validity"/>).
<P/>
Without <A>p</A>, each degree gets as few generators as it needs. The second generator of degree 5
is called <C>g5_2</C>. If <A>A</A> has weights, each generator is homogeneous in them. There are two
special cases.
<List>
<Item>Suppose that <A>A</A> has generators of degree 0 and no divided powers, and that its
relations, if it has any, are a regular sequence. Then <A>F</A> has the generators of <A>A</A> and
one more for each relation, and is valid in all degrees.</Item>
<Item>A free cochain algebra is its own free model. For any other cochain algebra the result is its
<Ref Oper="SullivanModel"/>.</Item>
</List>
With a prime <A>p</A>, the map is an equivalence only after localizing at <A>p</A>. This model is
written down directly, without linear algebra. Each generator <C>y</C> with divided powers is
replaced by polynomial generators <C>y_u0</C>, <C>y_u1</C>, <C>y_u2</C> and so on. Up to factors
prime to <A>p</A>, these map to the divided powers of <C>y</C> with the exponents 1, <M>p</M>,
<M>p^2</M> and so on. Exterior generators <C>y_z1</C>, <C>y_z2</C> and so on kill the relations
among them.
<Example><![CDATA[
gap> G := CDGA([2], [0], rec(names := ["y"], dividedPowers := [1]));;
gap> DegreesOfCDGA(FreeModel(G, 6));
[ 2, 4, 5, 6, 7 ]
gap> F := FreeModel(G, 6, 2);; Display(F);
y_u0  degree 2  polynomial  d = 0
y_u1  degree 4  polynomial  d = 0
y_z1  degree 5  exterior    d = y_u0^2 - 2*y_u1
valid through degree 6 at the prime 2
gap> FreeModelMap(F, F.y_u0 * F.y_u1);
3*y^[3]
]]></Example>
Limits:
<List>
<Item>With a prime <A>p</A>, the algebra must have no relations.</Item>
<Item>A relation must have no constant term (Section <Ref Sect="constants"/>).</Item>
<Item>Unless the ground ring is <M>Q</M>, an algebra with generators of degree 0 must have no
divided powers in its relations. Over any ring, a generator of degree 0 must not have divided
powers.</Item>
<Item>The printed form of <A>F</A> does not include the map, but a pickle of <A>F</A> does.</Item>
</List>
</Description>
</ManSection>
</Section>
