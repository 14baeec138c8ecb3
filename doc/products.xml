<Chapter Label="products"><Heading>Homology algebras and Massey products</Heading>
These functions work in either grading. Homology is that of the algebra's own differential, so for a
cochain algebra it is cohomology.

<Section><Heading>The homology as an algebra</Heading>
<ManSection>
<Oper Name="HomologyAlgebra" Arg="A[, top][, options]"/>
<Oper Name="HomologyRepresentatives" Arg="H"/>
<Description>
The homology of <A>A</A>, over a field or <M>Z</M>, as a CDGA with <M>d = 0</M> that is valid through
degree <A>top</A>; and a cycle of <A>A</A> for each of its generators. It has as few generators and
relations as serve that far, and so none of a higher degree. <C>h2_3</C> is the third generator of
degree 2. The option <C>ring</C> changes the ground ring first. The representatives are pickled, but
not printed.
<Example><![CDATA[
gap> N := CDGA([1, 1, 1], [0, 0, "2 x1 x2"],
>              rec(grading := "cohomological"));;
gap> H := HomologyAlgebra(N, 2);; Display(H);
h1_1  degree 1  exterior    d = 0
h1_2  degree 1  exterior    d = 0
h2_1  degree 2  polynomial  d = 0
h2_2  degree 2  polynomial  d = 0
relation  2*h1_1*h1_2 = 0
valid through degree 2
gap> HomologyRepresentatives(H);
[ x1, x2, x1*x3, x2*x3 ]
]]></Example>
Beyond <A>top</A> the result lacks relations, so its products there, and its <C>Dimension</C>, are not
those of the homology. For an algebra of finite rank, leave out <A>top</A> to get the whole ring.
<Example><![CDATA[
gap> Cohomology(HomologyAlgebra(N));
[ [ 0 ], [ 0, 0 ], [ 2, 0, 0 ], [ 0 ] ]
]]></Example>
Weights are inherited, and each generator and relation lies in one weight. If the homology of degree
0 is more than the ground ring, some grading must be positive on the generators of degree 0: the
weights, or else one that the function finds.
<P/>
If a degree has infinite rank, the weights need a bound. For the Koszul complex of a ring it is found
from the Gröbner basis, and the result is complete. Otherwise give the option <C>weight := w</C>. The
result is then right in the weights up to <M>w</M> only, and records that
(Section <Ref Sect="validity"/>).
<Example><![CDATA[
gap> K := CDGA([0, 0, 1, 1], [0, 0, "x1", "x2"],
>       rec(weights := [1, 1, 1, 1], relations := ["x1^2", "x1 x2"]));;
gap> H := HomologyAlgebra(K, 2);;
gap> DegreesOfCDGA(H); WeightsOfCDGA(H); H.1 * H.2;
[ 1, 1, 2 ]
[ 2, 2, 3 ]
0
]]></Example>
</Description>
</ManSection>
</Section>

<Section><Heading>Massey products</Heading>
<ManSection>
<Oper Name="MasseyProduct" Arg="[A, ]a, b, c"/>
<Oper Name="TripleMasseyProduct" Arg="[A, ]a, b, c"/>
<Description>
The triple product of three homogeneous cycles, over any ground ring. The second name serves where
another package owns the first. After <A>A</A> they may be in any
form of input. If <M>ab = du</M> and <M>bc = dv</M>, it is the class of
<M>uc - (-1)^{|a|} av</M> modulo <M>aH + Hc</M>. If there are no such <M>u</M> and <M>v</M> the
result is <K>fail</K>, and otherwise a record:
<List>
<Mark><C>representative</C></Mark><Item>that cycle;</Item>
<Mark><C>indeterminacy</C></Mark>
<Item>cycles whose classes generate <M>aH + Hc</M> in its degree, and are a basis over a field;</Item>
<Mark><C>vanishes</C></Mark><Item>whether the product holds 0.</Item>
</List>
This product has order 2, so no computation over <M>Q</M> sees it:
<Example><![CDATA[
gap> A := CDGA([3, 3, 5, 7], [0, 0, "x1 x2", "2 x1 x3"],
>              rec(grading := "cohomological"));;
gap> m := MasseyProduct(A.1, A.1, A.2);
rec( indeterminacy := [  ], representative := x1*x3, vanishes := false )
gap> BoundingChain(2 * m.representative);
x4
]]></Example>
An algebra with a degree of infinite rank needs weights. Unless it is the Koszul complex of a ring, each
cycle must then lie in one weight, and the indeterminacy is listed only in the weight of the product,
which is all that decides whether it vanishes. If the algebra is valid at one prime only, the question
is asked there, and the representative may be multiplied by a unit at that prime.
</Description>
</ManSection>
</Section>
</Chapter>
