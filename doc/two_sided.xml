<Chapter Label="two_sided"><Heading>Hochschild homology and two-sided models</Heading>
<#Include SYSTEM "hochschild.xml">

<Section><Heading>Fibres and derived tensor products</Heading>
<ManSection>
<Oper Name="TwoSidedModel" Arg="f, g"/>
<Description>
For homomorphisms <A>f</A> from <M>A</M> to <M>B</M> and <A>g</A> from <M>A</M> to <M>C</M>, a CDGA
with the homology of the two-sided bar construction. That is Tor over <M>A</M> of <M>B</M> and
<M>C</M>, if one of these two is flat over the ground ring. If neither is, it is Tor over
<M>A \otimes A</M> of <M>A</M> and the ordinary tensor product <M>B \otimes C</M>. For cochains it
gives the cohomology of a homotopy pullback.
<P/>
The generators are those of <C>TensorProduct(B, C)</C>, and then one for each generator of <M>A</M>, as
in <Ref Attr="HochschildModel"/>. They inherit the weights, if both maps keep them.
<P/>
<M>B</M> and <M>C</M> may have relations and divided powers. <M>A</M> must be free, with a triangular
order; otherwise compose both maps with the <C>FreeModelMap</C> of a free model of <M>A</M>. The
result is valid as far as <M>B</M>, <M>C</M> and the 1-homological model of <M>A</M> are, and at the
same prime.
<Example><![CDATA[
gap> A := CDGA([2], [0], rec(names := ["x"]));;
gap> B := CDGA([2], [0], rec(names := ["b"], relations := ["b^2"]));;
gap> C := CDGA([2], [0], rec(names := ["c"], dividedPowers := [1]));;
gap> Display(TwoSidedModel(CDGAHomomorphism(A, B, ["b"]),
>                          CDGAHomomorphism(A, C, ["3c"])));
b   degree 2  polynomial      d = 0
c   degree 2  divided powers  d = 0
sx  degree 3  exterior        d = -b + 3*c
relation  b^2 = 0
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="FibreModel" Arg="g"/>
<Description>
The two-sided model in which <M>B</M> is the ground ring, and <M>f</M> takes each generator to 0. For
the identity it is the acyclic closure of <M>A</M>. For the map from the cohomology of <M>BG</M> to
that of <M>BH</M> it gives the homogeneous space <M>G/H</M>, such as this Aloff-Wallach space
<M>SU(3)/S^1</M>.
<Example><![CDATA[
gap> BG := CDGA([4, 6], [0, 0], rec(grading := "cohomological"));;
gap> BH := CDGA([2], [0], rec(grading := "cohomological"));;
gap> W := FibreModel(CDGAHomomorphism(BG, BH, ["-7 x1^2", "-6 x1^3"]));;
gap> Cohomology(W, [0 .. 7]);
[ [ 0 ], [  ], [ 0 ], [  ], [ 7 ], [ 0 ], [  ], [ 0 ] ]
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
