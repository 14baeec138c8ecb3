<Chapter Label="iterated"><Heading>Free models and n-homology</Heading>
<Section><Heading>n-homology</Heading>
<ManSection>
<Oper Name="BarHomology" Arg="A[, n], d"/>
<Description>
The homology of the <A>n</A>-fold bar construction of a homologically graded algebra, which may have
relations or divided powers. Degrees, groups and the options <C>collected</C> and <C>ring</C> are as
in Section <Ref Sect="groups"/>. The route, the truncation and the primes are chosen automatically.
For cochain algebras see Section <Ref Sect="loops"/>.
<P/>
For <M>n = 1</M>, the default, this is Tor over <A>A</A> of the ground ring with itself. That is so even where
<A>A</A> has torsion, as with the relation <C>2*x</C>, because <A>A</A> is replaced by a free model.
The bar complex of such an algebra itself would have other homology.
<Example><![CDATA[
gap> A := CDGA([2, 2], [0, 0], rec(relations := ["x1^2", "x1 x2"],
>                                  ring := Rationals));;
gap> BarHomology(A, 1, [0, 3 .. 18]);
[ 1, 2, 3, 5, 8, 13, 21 ]
]]></Example>
An algebra with generators of degree 0 and relations needs one of two things. Either the relations
are a regular sequence of cycles, as those of a group ring are, or those generators have positive
weights. The groups are then complete in the weights, unless the option <C>weight</C> asks for one; it
is needed only for divided powers in the relations, over another ring than <M>Q</M>. For an ordinary
ring, <Ref Oper="ResidueBettiTable"/> lists all weights.
<Example><![CDATA[
gap> C4 := QuotientRingCDGA(["t"], ["(1 + t)^4 - 1"]);;
gap> BarHomology(C4, [0 .. 4]);
[ [ 0 ], [ 4 ], [  ], [ 4 ], [  ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="EilenbergMacLaneHomology" Arg="G, n, d"/>
<Oper Name="EilenbergMacLaneCohomology" Arg="G, n, d"/>
<Description>
The homology and cohomology of <M>K(G,n)</M>, for <M>n \geq 1</M>, with coefficients in <M>Z</M> or in the option
<C>ring</C>. <A>G</A> is <C>Integers</C>, a finitely generated abelian
group, or a list of orders of cyclic factors with 0 for <M>Z</M>. It is the <A>n</A>-homology of an
algebra with a generator <M>t</M> of degree 0 for each factor and, if that has order <M>m</M>, another
with differential <M>mt</M>.
<Example><![CDATA[
gap> EilenbergMacLaneHomology([2], 2, [2 .. 5]);
[ [ 2 ], [  ], [ 4 ], [ 2 ] ]
gap> EilenbergMacLaneHomology([2], 2, [2 .. 6] : ring := GF(2));
[ 1, 1, 1, 2, 2 ]
gap> EilenbergMacLaneCohomology(Integers, 3, [3 .. 8]);
[ [ 0 ], [  ], [  ], [ 2 ], [  ], [ 3 ] ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="validity"><Heading>Free models</Heading>
<ManSection>
<Oper Name="FreeModel" Arg="A, top[, p]"/>
<Oper Name="FreeModelMap" Arg="F, x"/>
<Description>
A CDGA with exterior and polynomial generators only, and its map to <A>A</A>. The map is an
isomorphism on homology through degree <A>top</A> and is onto in the next, so generators go up to
degree <A>top</A>+1. Raising <A>top</A> only adds generators.
<P/>
Without <A>p</A>, each degree gets as few generators as it needs: <C>g5_2</C> is the second of degree
5. Each generator has one weight, if <A>A</A> has weights. Generators of degree 0 need what
<Ref Oper="BarHomology"/> needs. If there are any, and the relations are regular or absent, the model
has the generators of <A>A</A> and one for each relation, and is not truncated. A free cohomological
algebra is its own free model, and any other gets its <Ref Oper="SullivanModel"/>.
<P/>
With a prime <A>p</A>, and for <A>A</A> without relations, the model is an equivalence at <A>p</A>,
and needs no linear algebra. A generator <C>y</C> with divided powers gives way to polynomial
generators <C>y_u0</C>, <C>y_u1</C>, ..., which map to the divided powers 1, <M>p</M>, <M>p^2</M>, ...
up to units at <A>p</A>, and exterior ones <C>y_z1</C>, <C>y_z2</C>, ... for their relations.
<P/>
These algebras show where they are valid, keep that through <C>Print</C> and tensor products, and
refuse questions beyond it. In homological grading each model or bar construction is valid one degree further. The homology
of an algebra that is valid at <A>p</A> is localized: it has its free rank and its <A>p</A>-torsion.
The map is not printed, but it is pickled.
<Example><![CDATA[
gap> G := CDGA([2], [0], rec(names := ["y"], dividedPowers := [1]));;
gap> F := FreeModel(G, 6, 2);; Display(F);
y_u0  degree 2  polynomial  d = 0
y_u1  degree 4  polynomial  d = 0
y_z1  degree 5  exterior    d = y_u0^2 - 2*y_u1
valid through degree 6 at the prime 2
gap> FreeModelMap(F, F.1 * F.2);
3*y^[3]
gap> DegreesOfCDGA(FreeModel(G, 6));
[ 2, 4, 5, 6, 7 ]
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
