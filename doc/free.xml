<Section Label="free"><Heading>Free models</Heading>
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
These algebras know where they are valid (Section <Ref Sect="validity"/>).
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
