<Section><Heading>Dimension</Heading>
<ManSection>
<Meth Name="Dimension" Arg="A" Label="for a CDGA"/>
<Description>
This measures the size of an algebra itself, and not that of its homology. The result is the rank of
<A>A</A> as a module over its ground ring, in all degrees together. It is <K>infinity</K> if that
module is not finitely generated. The first algebra below has the basis <M>x_1^i x_2^j</M> with
<M>i &lt; 2</M> and <M>j &lt; 3</M>.
<Example><![CDATA[
gap> Dimension(CDGA([1, 2], [0, 0] : relations := ["x2^3"]));
6
gap> Dimension(CDGA([1, 2], [0, 0]));
infinity
]]></Example>
Limits:
<List>
<Item>If <A>A</A> is finitely generated as a module but is not a free module, the call is an error.
Choose a field first with <Ref Oper="CDGAOverRing"/>.</Item>
</List>
</Description>
</ManSection>
</Section>
