<Chapter Label="products"><Heading>Homology algebras and Massey products</Heading>
Chapter <Ref Chap="homology"/> computes homology as a list of groups. This chapter finds its ring
structure, by generators and relations, and its triple Massey products. The functions work in either
grading. <Q>Homology</Q> always means that of the algebra's own differential, so for a cochain
algebra it is the cohomology.

<Section><Heading>The homology as an algebra</Heading>
<ManSection>
<Oper Name="HomologyAlgebra" Arg="A[, top][, options]"/>
<Oper Name="HomologyRepresentatives" Arg="H"/>
<Description>
<C>HomologyAlgebra</C> finds generators and relations for the homology ring of <A>A</A>.
<P/>
The result <A>H</A> is a CDGA with <M>d = 0</M>, which agrees with the homology ring through degree
<A>top</A>, and is valid that far (Section <Ref Sect="validity"/>). It has as few generators and
relations as that requires, so none of them has a degree above <A>top</A>. The third generator of
degree 2 is called <C>h2_3</C>. The option <C>ring</C> changes the ground ring of <A>A</A> first.
<P/>
<C>HomologyRepresentatives</C> returns a list with a cycle of <A>A</A> for each generator of
<A>H</A>. The example has the cohomology of a circle bundle over the torus with Euler number 2.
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
If <A>A</A> has finite rank, you can leave out <A>top</A>. The result is then the whole homology
ring.
<Example><![CDATA[
gap> Cohomology(HomologyAlgebra(N));
[ [ 0 ], [ 0, 0 ], [ 2, 0, 0 ], [ 0 ] ]
]]></Example>
The result inherits the weights of <A>A</A>, and each generator and relation lies in one weight. If
<A>A</A> has infinite rank in some degree, only finitely many weights can be searched. For the
Koszul complex of a ring, whether you make it with <Ref Oper="KoszulCDGA"/> or by hand, the package
derives a bound on the weights from the Gröbner basis, and the result is complete. The next example
is the Koszul complex of <M>Z[x,y]/(x^2, xy)</M>.
<Example><![CDATA[
gap> K := KoszulCDGA(QuotientRingCDGA("x, y", ["x^2", "x y"]));;
gap> H := HomologyAlgebra(K, 2);;
gap> DegreesOfCDGA(H); WeightsOfCDGA(H); H.1 * H.2;
[ 1, 1, 2 ]
[ 2, 2, 3 ]
0
]]></Example>
Limits:
<List>
<Item>The ground ring must be a field or <M>Z</M>.</Item>
<Item>The result lacks the relations above degree <A>top</A>. So its products in higher degrees, and
its <C>Dimension</C>, are not those of the homology.</Item>
<Item>An algebra with a degree of infinite rank needs the option <C>weight := w</C>, unless it is
the Koszul complex of a ring. Here <M>w</M> is an upper bound. The result is right only in the
weights up to <M>w</M>, and records that in its validity.</Item>
<Item>If the homology in degree 0 is larger than the ground ring, some grading must be positive on
the generators of degree 0. The function uses the weights of <A>A</A>, or else looks for such a
grading.</Item>
<Item>The printed form of <A>H</A> does not include the representatives, but a pickle of <A>H</A>
does.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>Massey products</Heading>
<ManSection>
<Oper Name="MasseyProduct" Arg="[A, ]a, b, c"/>
<Oper Name="TripleMasseyProduct" Arg="[A, ]a, b, c"/>
<Description>
This function computes a triple Massey product, over any ground ring. A product that does not vanish
shows that the algebra is not formal. The second name is a synonym, for use when another package has
taken the first (Section <Ref Sect="names"/>).
<P/>
The arguments <A>a</A>, <A>b</A> and <A>c</A> are homogeneous cycles. If you give the algebra
<A>A</A> first, you may write them in any form of Chapter <Ref Chap="input"/>. The product is
defined if there are chains <M>u</M> and <M>v</M> with <M>du = ab</M> and <M>dv = bc</M>. It is then
the class of the cycle <M>uc - (-1)^{|a|} av</M> modulo <M>aH + Hc</M>, where <M>H</M> is the
homology. The result is <K>fail</K> if the product is not defined, and otherwise a record with three
components.
<List>
<Mark><C>representative</C></Mark>
<Item>This is the cycle <M>uc - (-1)^{|a|} av</M>.</Item>
<Mark><C>indeterminacy</C></Mark>
<Item>This is a list of cycles whose classes generate <M>aH + Hc</M> in the degree of the product.
Over a field they are a basis.</Item>
<Mark><C>vanishes</C></Mark>
<Item>This is <K>true</K> if the product contains 0, that is, if the class of the representative
lies in <M>aH + Hc</M>.</Item>
</List>
The following product has order 2, so no computation over <M>Q</M> can detect it.
<Example><![CDATA[
gap> A := CDGA([3, 3, 5, 7], [0, 0, "x1 x2", "2 x1 x3"],
>              rec(grading := "cohomological"));;
gap> m := MasseyProduct(A.1, A.1, A.2);
rec( indeterminacy := [  ], representative := x1*x3, vanishes := false )
gap> BoundingChain(2 * m.representative);
x4
]]></Example>
Limits:
<List>
<Item>Only triple products are computed. For more factors see <Ref Func="HigherProduct"/>.</Item>
<Item>An algebra with a degree of infinite rank must have weights. Unless it is the Koszul complex
of a ring, each cycle must then lie in one weight, and the indeterminacy is listed only in the
weight of the product. That is enough to decide whether the product vanishes.</Item>
<Item>If the algebra is valid at one prime only (Section <Ref Sect="validity"/>), the product is
computed after localizing at that prime. The representative may then be multiplied by an integer
that the prime does not divide.</Item>
</List>
</Description>
</ManSection>
</Section>
</Chapter>
