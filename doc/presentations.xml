<Chapter Label="presentations"><Heading>Relations and weights</Heading>
<Section Label="relations"><Heading>Relations</Heading>
The option <C>relations</C> of <Ref Func="CDGA"/> works in both gradings, and with generators of
degree 0. A relation is homogeneous in degree and in weight, and has no constant term: write the group
ring of a cyclic group in <M>t = g - 1</M>. The relations generate an ordinary ideal, which <M>d</M>
must preserve, and <M>d^2</M> need only be 0 in the quotient. The quotient may have torsion.
<Example><![CDATA[
gap> RP4 := CDGA([2], [0], rec(grading := "cohomological",
>                              relations := ["2x1", "x1^3"]));;
gap> Cohomology(RP4);
[ [ 0 ], [  ], [ 2 ], [  ], [ 2 ] ]
]]></Example>

<ManSection>
<Meth Name="\/" Arg="A, relations" Label="for a CDGA and relations"/>
<Description>
The quotient by one further relation or by a list of them, in any form of Chapter <Ref Chap="input"/>.
An encoding must stand in a list. The other options of <A>A</A> are kept.
<Example><![CDATA[
gap> A := CDGA([2, 2], [0, 0]);;
gap> Dimension(A / [A.1 * A.2, "x1^2 - x2^2"]);
4
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="QuotientRingCDGA" Arg="R, relations[, options]"/>
<Description>
An ordinary commutative ring, as an algebra in degree 0. <A>R</A> is a polynomial ring or a list of
names, and the options are those of <Ref Func="CDGA"/>. Unless <C>weights</C> is given, each generator
has weight 1 if the relations are then homogeneous, and otherwise there are no weights.
<Example><![CDATA[
gap> R := QuotientRingCDGA(["x", "y"], ["x^2", "x y"] : ring := Rationals);;
gap> List([0 .. 4], w -> Homology(R, 0 : weight := w));
[ 1, 2, 1, 1, 1 ]
gap> G := QuotientRingCDGA(["t"], ["(1 + t)^4 - 1"]);;
gap> [WeightsOfCDGA(G), Dimension(G), (1 + G.t) ^ 1001];
[ fail, 4, t + 1 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="normal-forms"><Heading>Normal forms</Heading>
<Index>Gröbner basis</Index>
Monomials are ordered by the sum of their exponents, and then lexicographically with the first
generator largest. An element of a quotient is the remainder by a reduced Gröbner basis in this order.
Over <M>Z</M> and <M>Z/m</M> the basis is a strong one: if <M>c</M> times a monomial leads an element of
the ideal, and <M>c</M> is least, the monomial keeps a coefficient from 0 to <M>c - 1</M>. Those with
<M>c = 1</M> are never listed, so a quotient costs what its own size suggests.
<P/>
The basis is found by Faugère's algorithm F4, only as far as a question needs it. It is kept between
calls, and made again after a workspace or a pickle. Over <M>Q</M> each matrix is reduced modulo primes
and the result is verified. Over <M>Z</M> the coefficients can grow much faster than over a field.
With many more generators than relations, a basis in this order can be far larger than the reverse
lexicographic one of other systems.
Divided powers of degree 0 may occur in relations only over <M>Q</M>, or if weights or the lengths of the
terms grade them positively.
</Section>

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
<Oper Name="HomologyByWeight" Arg="A[, d]"/>
<Description>
The pairs <C>[weight, group]</C> of the groups that are not zero, in ascending order; in cohomological
grading, of the cohomology. <A>A</A> is an algebra with weights or its bar construction. Degrees, groups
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
</Chapter>
