<Section Label="weights"><Heading>Weights</Heading>
<Index>weight</Index>
A <E>weight</E> is a second grading, beside the degree. The weight of a product is the sum of the
weights of its factors. Unlike the degree, the weight has no effect on signs, and the differential
preserves it. So the homology is a direct sum over the weights. The internal degree of a graded ring
is a weight, and so is the grading of a Lie algebra by its roots.
<P/>
The option <C>weights</C> of <Ref Func="CDGA"/> gives the weight of each generator. The weights are
either all integers, or all lists of integers of one length, which give a multigrading. They may
have any sign. The differential of a generator must have the weight of that generator, and each
relation must lie in one weight.
<ManSection>
<Attr Name="WeightsOfCDGA" Arg="A"/>
<Description>
This returns the list of the weights of the generators of <A>A</A>, or <K>fail</K> if <A>A</A> has
no weights.
<P/>
Quotients, 1-homological models, free models and tensor products inherit the weights. The weight of
a word in the bar construction is the sum of the weights of its letters. If only some factors of a
tensor product have weights, the others lie in weight zero. The example is the Koszul complex of
<M>x^3</M>.
<Example><![CDATA[
gap> K := CDGA([0, 1], [0, "x1^3"], rec(weights := [1, 3]));;
gap> WeightsOfCDGA(K);
[ 1, 3 ]
gap> Display(HomologicalModel(K));
sx1  degree 1  weight 1  exterior        d = 0
sx2  degree 2  weight 3  divided powers  d = 0
]]></Example>
Limits:
<List>
<Item>This attribute does not search for weights. <Ref Attr="WeightedCDGA"/> does that.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="HomologyByWeight" Arg="A[, d][, options]"/>
<Description>
This splits the homology by weight. In cohomological grading it splits the cohomology.
<P/>
<A>A</A> is an algebra with weights, its bar construction, or a module. An algebra without weights
gets those of <Ref Attr="WeightedCDGA"/>. For a single degree <A>d</A>, the result is the list of
the pairs <C>[weight, group]</C> whose group is not zero, in ascending order of the weights. For a
list of degrees, it has such a list for each degree. The form of a group, the default for <A>d</A>
and the options are as in Section <Ref Sect="groups"/>.
<P/>
The example is a Heisenberg Lie ring with two gradings. Its second cohomology is <M>Z/3 + Z^2</M>,
and each summand has a weight of its own.
<Example><![CDATA[
gap> H := CDGA([1, 1, 1], [0, 0, "3 x1 x2"], rec(grading := "cohomological",
>              weights := [[1, 0], [0, 1], [1, 1]]));;
gap> HomologyByWeight(H, 2);
[ [ [ 1, 1 ], [ 3 ] ], [ [ 1, 2 ], [ 0 ] ], [ [ 2, 1 ], [ 0 ] ] ]
]]></Example>
Limits:
<List>
<Item>It is an error if <A>A</A> has no weights and no positive ones can be found. With the option
<C>weight</C>, none are looked for, so <A>A</A> must have them already.</Item>
<Item>Each degree must have finite rank. Otherwise ask for one weight at a time, as the next section
explains.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section Label="one-weight"><Heading>One weight at a time</Heading>
An algebra with generators of degree 0 may have infinite rank in each degree, and yet have finite
rank in each weight. The option <C>weight := w</C> restricts a question to the weight <M>w</M>.
Every function that returns or shows the groups of an algebra takes this option. So do
<Ref Oper="HomologyGenerators"/>, <Ref Oper="HomologyClass"/>, <Ref Oper="MonomialsOfCDGA"/> and
<Ref Oper="SparseChainComplexOfCDGA"/>.
<P/>
For example, the de Rham complex of <M>Z[x]</M> has finite rank in each weight. Since
<M>d(x^4) = 4 x^3 dx</M>, its first cohomology in weight 4 is <M>Z/4</M>.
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
The last call needs no option: if the whole degree has infinite rank, <Ref Oper="HomologyClass"/>
uses the weight of the cycle. <Ref Oper="BoundingChain"/> and division by a number need no option
either, since they treat each weight of their argument in turn.
<P/>
Limits:
<List>
<Item>The algebra must have weights, since the option does not make the package look for them. Give
them with the option <C>weights</C>, or find them with <Ref Attr="WeightedCDGA"/>. The tables of
Chapter <Ref Chap="rings"/> are an exception, and find the weights of a ring themselves.</Item>
<Item>Without the option <C>weight</C>, each degree must have finite rank. That means that the
relations leave only finitely many monomials in the generators of degree 0.</Item>
<Item>With the option, only finitely many of those monomials may have the weight zero. That holds,
for example, if all generators of degree 0 have positive weights.</Item>
<Item>Any other question is refused, with an error that names a generator at fault.</Item>
</List>
</Section>
