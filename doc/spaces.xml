<Section><Heading>Eilenberg-MacLane spaces</Heading>
<ManSection>
<Oper Name="EilenbergMacLaneHomology" Arg="G, n, d[, options]"/>
<Oper Name="EilenbergMacLaneCohomology" Arg="G, n, d[, options]"/>
<Description>
The homology and cohomology of <M>K(G,n)</M>, for <M>n \geq 1</M>, with coefficients in <M>Z</M> or in the option
<C>ring</C>. <A>G</A> is <C>Integers</C>, a finitely generated abelian
group, or a list of orders of cyclic factors with 0 for <M>Z</M>. It is the <A>n</A>-homology of an
algebra with a generator <M>t</M> of degree 0 for each factor and, if that has order <M>m</M>, another
with differential <M>mt</M>. For the cup products see <Ref Oper="EilenbergMacLaneRing"/>.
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
