<Section Label="weights"><Heading>Weights</Heading>
The option <C>weights</C> of <Ref Func="CDGA"/> gives each generator an integer, or each a list of
integers of one length. Any sign will do. The differential and the relations must preserve the weights.
<ManSection>
<Attr Name="WeightsOfCDGA" Arg="A"/>
<Description>
The weights, or <K>fail</K>. Quotients, models, free models and tensor products inherit them, and a
word of the bar construction has the sum of those of its letters. Beside a factor with weights, one
without them lies in weight zero.
<Example><![CDATA[
gap> K := CDGA([0, 1], [0, "x1^3"], rec(weights := [1, 3]));;
gap> Display(HomologicalModel(K));
sx1  degree 1  weight 1  exterior        d = 0
sx2  degree 2  weight 3  divided powers  d = 0
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="HomologyByWeight" Arg="A[, d][, options]"/>
<Description>
The pairs <C>[weight, group]</C> of the groups that are not zero, in ascending order; in cohomological
grading, of the cohomology. <A>A</A> is an algebra with weights or its bar construction. An algebra
without weights gets those of <Ref Attr="WeightedCDGA"/>, if there are any. Degrees, groups
and options are as in Section <Ref Sect="groups"/>.
<Example><![CDATA[
gap> H := CDGA([1, 1, 1], [0, 0, "3 x1 x2"], rec(grading := "cohomological",
>              weights := [[1, 0], [0, 1], [1, 1]]));;
gap> HomologyByWeight(H, 2);
[ [ [ 1, 1 ], [ 3 ] ], [ [ 1, 2 ], [ 0 ] ], [ [ 2, 1 ], [ 0 ] ] ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="one-weight"><Heading>One weight at a time</Heading>
<Index>weight</Index>
The option <C>weight := w</C> after a colon restricts a question to that weight. Every function that
returns or shows the groups of an algebra takes it, and so do <Ref Oper="HomologyGenerators"/>,
<Ref Oper="HomologyClass"/>, <Ref Oper="MonomialsOfCDGA"/> and <Ref Oper="SparseChainComplexOfCDGA"/>.
<P/>
A question is answered if its complex has finite rank in each degree, which depends on the generators
of degree 0. Without a weight, the relations must leave finitely many monomials in them. With one, they
must leave finitely many of weight zero: it is enough that these generators have positive weights.
Anything else is an error that names a generator. The de Rham complex of <M>Z[x]</M> is finite in each
weight:
<Example><![CDATA[
gap> D := CDGA([0, 1], ["dx", 0], rec(names := "x, dx", weights := [1, 1],
>                                     grading := "cohomological"));;
gap> Cohomology(D : weight := 4);
[ [  ], [ 4 ] ]
gap> HomologyGenerators(D, 1 : weight := 4);
[ x^3*dx ]
gap> HomologyClass(D, "7 x^3 dx");
[ 3 ]
]]></Example>
Where the whole degree has infinite rank, <Ref Oper="HomologyClass"/> takes the weight of its cycle.
<Ref Oper="BoundingChain"/> and division by a number work weight by weight, and need no option.
</Section>
