<Chapter Label="iterated"><Heading>Free models and n-homology</Heading>
<Section><Heading>n-homology</Heading>
<ManSection>
<Oper Name="BarHomology" Arg="A[, n], d[, options]"/>
<Description>
The homology of the <A>n</A>-fold bar construction of a homologically graded algebra, which may have
relations or divided powers. Degrees, groups and the options <C>collected</C> and <C>ring</C> are as
in Section <Ref Sect="groups"/>. The route, the truncation and the primes are chosen automatically.
For cochain algebras see Section <Ref Sect="loops"/>.
<P/>
For <M>n = 1</M>, the default, this is Tor over <A>A</A> of the ground ring with itself. That is so even where
<A>A</A> has torsion, as with the relation <C>2*x</C>, because <A>A</A> is replaced by a free model.
The bar complex of such an algebra itself would have other homology. With the option <C>weight</C>
only as much of the model is built as that weight needs.
<Example><![CDATA[
gap> A := CDGA([2, 2], [0, 0], rec(relations := ["x1^2", "x1 x2"],
>                                  ring := Rationals));;
gap> BarHomology(A, 1, [0, 3 .. 18]);
[ 1, 2, 3, 5, 8, 13, 21 ]
]]></Example>
An algebra may have generators of degree 0 and relations. It is fastest if the relations are a regular
sequence of cycles, as those of a group ring are, or if those generators have positive weights. Weights
that are not given are found. If there are none, the algebra is homogenized with one more variable,
which is set to 1 in the model.
The groups are complete in the weights, unless the option <C>weight</C> asks for one; it
is needed only for divided powers in the relations, over another ring than <M>Q</M>. For an ordinary
ring, <Ref Oper="ResidueBettiTable"/> lists all weights.
<Example><![CDATA[
gap> C4 := QuotientRingCDGA(["t"], ["(1 + t)^4 - 1"]);;
gap> BarHomology(C4, [0 .. 4]);
[ [ 0 ], [ 4 ], [  ], [ 4 ], [  ] ]
]]></Example>
</Description>
</ManSection>
</Section>

<#Include SYSTEM "spaces.xml">
<#Include SYSTEM "free.xml">
</Chapter>
