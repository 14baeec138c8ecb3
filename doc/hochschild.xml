<Section><Heading>Hochschild homology</Heading>
<ManSection>
<Oper Name="HochschildHomology" Arg="A, d[, options]"/>
<Description>
The Hochschild homology of <A>A</A> over its ground ring, in the algebra's own grading. For the
cochains of a simply connected space it is the cohomology of the free loop space. Degrees, groups and
the options <C>ring</C>, <C>weight</C>, <C>collected</C> and <C>proof</C> are as in Section
<Ref Sect="groups"/>.
<P/>
<A>A</A> may have relations, constant terms, divided powers and generators of degree 0. The package chooses a free
model <M>F</M> of <A>A</A>, as far as the degrees need it, and adjoins to <A>A</A> itself one generator
for each generator of <M>F</M>. That is fastest if the relations are a regular sequence.
<Example><![CDATA[
gap> CP2 := CDGA([2], [0], rec(grading := "cohomological",
>                              relations := ["x1^3"]));;
gap> HochschildHomology(CP2, [3 .. 5]);
[ [ 0 ], [ 0 ], [ 3, 0 ] ]
gap> C4 := QuotientRingCDGA("g", ["g^4 - 1"]);;
gap> HochschildHomology(C4, [0 .. 2]);
[ [ 0, 0, 0, 0 ], [ 4, 4, 4, 4 ], [  ] ]
gap> cross := QuotientRingCDGA(["x", "y"], ["x y"]);;
gap> HochschildHomology(cross, [0 .. 2] : weight := 2);
[ [ 0, 0 ], [ 0, 0, 0 ], [ 0 ] ]
]]></Example>
The result is the <E>derived</E> Hochschild homology, also called Shukla homology: Tor of <A>A</A>
with itself over the derived tensor product of <A>A</A> with itself. If <A>A</A> is flat over the
ground ring, as it is over a field, that is the homology of the Hochschild complex. If <A>A</A> has
torsion, as with the relation <C>2*x</C>, the Hochschild complex of <A>A</A> has other homology.
<P/>
These limits apply, and an error names the one that is met.
<List>
<Item>An algebra of infinite rank in degree 0 needs the option <C>weight</C>. A generator of degree 0
must not have divided powers.</Item>
<Item>A cochain algebra must have generators of positive degree, and no constant relation. It needs the option <C>weight</C> if
<M>H^1</M> is not 0 or <M>H^2</M> has torsion.</Item>
<Item>A cochain algebra over <M>Z/m</M>, for <M>m</M> not a prime, needs regular relations, or
<M>d = 0</M> on a free module, or the option <C>weight</C>.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Attr Name="HochschildModel" Arg="A"/>
<Description>
For a free algebra, a CDGA with its Hochschild homology. It has the generators of <A>A</A>, and then
those of <Ref Attr="HomologicalModel"/>; a name that is taken gets a further <C>s</C>. It is the
two-sided model of Section <Ref Sect="closed"/> with the identity for both maps.
<P/>
The textbook differential <M>d(sx) = -s(dx)</M> is, up to signs, the part of order one in the new
generators. It has the same homology over <M>Q</M>, but not over <M>Z</M>. Here it would lack the term
<C>3*sx1^[2]</C>, and have a <M>Z/2</M> in degree 4.
<Example><![CDATA[
gap> L := HochschildModel(CDGA([1, 2, 4], [0, "x1", "-3 x1 x2"]));;
gap> Differential(L.sx3);
-3*x1*sx2 - 3*x2*sx1 + 3*sx1^[2]
gap> Homology(L, 4);
[ 0 ]
]]></Example>
</Description>
</ManSection>
</Section>
