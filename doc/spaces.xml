<Section><Heading>Eilenberg-MacLane spaces</Heading>
<ManSection>
<Oper Name="EilenbergMacLaneHomology" Arg="G, n, d[, options]"/>
<Oper Name="EilenbergMacLaneCohomology" Arg="G, n, d[, options]"/>
<Description>
These functions compute the homology and cohomology groups of the Eilenberg-MacLane space
<M>K(G,n)</M>. For the cup products see <Ref Oper="EilenbergMacLaneRing"/>.
<P/>
The group <A>G</A> is <C>Integers</C>, an abelian &GAP; group, or the list of the orders of its
cyclic factors, with 0 for <M>Z</M>. The degrees <A>d</A> and the resulting groups are as in Section
<Ref Sect="groups"/>. The coefficients are <M>Z</M> unless you give the option <C>ring</C>. In high
degrees, use the option <C>collected</C>.
<P/>
The groups are computed as the <A>n</A>-homology of a small algebra. That algebra has a generator
<M>t</M> of degree 0 for each cyclic factor of <A>G</A>. For a factor of finite order <M>m</M>, it
also has a generator of degree 1 whose differential is <M>mt</M>.
<Example><![CDATA[
gap> EilenbergMacLaneHomology([2], 2, [2 .. 5]);
[ [ 2 ], [  ], [ 4 ], [ 2 ] ]
gap> EilenbergMacLaneHomology([2], 2, [2 .. 6] : ring := GF(2));
[ 1, 1, 1, 2, 2 ]
gap> EilenbergMacLaneCohomology(Integers, 3, [3 .. 8]);
[ [ 0 ], [  ], [  ], [ 2 ], [  ], [ 3 ] ]
]]></Example>
Limits:
<List>
<Item><A>G</A> must be abelian and finitely generated, also for <M>n = 1</M>.</Item>
<Item><A>n</A> must be at least 1.</Item>
<Item>The work grows quickly when <A>n</A> and the degree are both large.</Item>
</List>
</Description>
</ManSection>
</Section>
