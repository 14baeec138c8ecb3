<Section><Heading>Tensor products</Heading>
<ManSection>
<Meth Name="TensorProduct" Arg="A, B, ..." Label="for CDGAs"/>
<Description>
This forms the tensor product of algebras over their ground ring, which models a product of spaces.
<P/>
The arguments are any number of algebras, or one list of them. The result has the generators of
<A>A</A>, then those of <A>B</A>, and so on, with their differentials and relations. If several
factors use the same name, the number of the factor is appended to it. The example is the product of
two Moore spaces, each with the group <M>Z/3</M> in degree 1.
<Example><![CDATA[
gap> A := CDGA([1, 2], [0, "3x1"], rec(relations := ["x1 x2", "x2^2"]));;
gap> P := TensorProduct(A, A);;
gap> NamesOfCDGA(P);
[ "x1_1", "x2_1", "x1_2", "x2_2" ]
gap> Homology(P);
[ [ 0 ], [ 3, 3 ], [ 3 ], [ 3 ], [  ] ]
]]></Example>
Limits:
<List>
<Item>The factors must have the same ground ring and the same grading.</Item>
<Item>If several factors have weights, these must all be integers, or all be lists of one length. A
factor without weights is then put in weight zero.</Item>
</List>
</Description>
</ManSection>
</Section>
