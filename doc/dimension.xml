<Section><Heading>Dimension</Heading>
<ManSection>
<Meth Name="Dimension" Arg="A" Label="for a CDGA"/>
<Description>
The rank of <A>A</A> over its ground ring, or <K>infinity</K> if it is not finitely generated as a
module. If it is finitely generated but not free, this is an error.
<Example><![CDATA[
gap> Dimension(CDGA([1, 2], [0, 0] : relations := ["x2^3"]));
6
]]></Example>
</Description>
</ManSection>
</Section>
