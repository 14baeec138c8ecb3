<Section><Heading>Tensor products</Heading>
<ManSection>
<Meth Name="TensorProduct" Arg="A, B, ..." Label="for CDGAs"/>
<Description>
The factors must have the same ground ring and grading, and weights of one form if any. A name that several factors have gets the
number of its factor.
<Example><![CDATA[
gap> A := CDGA([1, 2], [0, "3x1"]);;
gap> NamesOfCDGA(TensorProduct(A, A));
[ "x1_1", "x2_1", "x1_2", "x2_2" ]
]]></Example>
</Description>
</ManSection>
</Section>
