<Chapter Label="maps"><Heading>Homomorphisms</Heading>
A map of spaces or of rings gives a homomorphism of algebras. This chapter shows how to enter one by
the images of the generators, how to find the matrix that it induces on homology, and how to test
whether it is a quasi-isomorphism. Chapter <Ref Chap="two_sided"/> uses homomorphisms to compute
fibres and derived tensor products.

<Section><Heading>Making and applying maps</Heading>
<ManSection>
<Oper Name="CDGAHomomorphism" Arg="A, B, images"/>
<Filt Name="IsCDGAHomomorphism" Arg="f" Type="Category"/>
<Description>
<C>CDGAHomomorphism</C> makes a map of differential graded algebras, and checks that it is well
defined. <C>IsCDGAHomomorphism</C> tests whether an object is such a map.
<P/>
The list <A>images</A> has the image of each generator of <A>A</A>. An image is an element of
<A>B</A>, or has any form of Chapter <Ref Chap="input"/>. The result is a &GAP; mapping from
<A>A</A> to <A>B</A>, with the attributes <C>Source</C>, <C>Range</C> and
<C>MappingGeneratorsImages</C>. You apply it to an element as <C>Image(f, x)</C> or <C>x^f</C>. The
product <C>f * g</C> applies <C>f</C> first, and <C>IdentityMapping(A)</C> is the identity. Maps can
be compared with <C>=</C>, printed and pickled.
<P/>
The example is the self-map of complex projective 3-space that doubles the generator. It has degree
8, so its square has degree 64.
<Example><![CDATA[
gap> CP3 := CDGA([2], [0], rec(names := ["x"], relations := ["x^4"],
>                              grading := "cohomological"));;
gap> f := CDGAHomomorphism(CP3, CP3, ["2x"]);
[ x ] -> [ 2*x ]
gap> (CP3.x ^ 3) ^ (f * f);
64*x^3
]]></Example>
If a generator <C>y</C> has divided powers and its image is <M>u</M>, then <C>y^[n]</C> goes to the
divided power <M>u^n/n!</M>.
<Example><![CDATA[
gap> G := CDGA([2], [0], rec(names := ["y"], dividedPowers := [1]));;
gap> GG := TensorProduct(G, G);;
gap> (G.y ^ [2]) ^ CDGAHomomorphism(G, GG, ["y_1 + y_2"]);
y_1^[2] + y_1*y_2 + y_2^[2]
]]></Example>
Limits:
<List>
<Item><A>A</A> and <A>B</A> must have the same ground ring and the same grading.</Item>
<Item>The map must preserve degrees, take the relations of <A>A</A> to 0, and commute with <M>d</M>.
If both algebras have weights, it must preserve those too.</Item>
<Item>Inverses, kernels, preimages and the image of the whole algebra are not computed.</Item>
<Item>Over a ring other than <M>Q</M>, the image <M>u</M> of a generator with divided powers must
have divided powers itself. So each term of <M>u</M> needs a factor that is exterior or has divided
powers.</Item>
<Item>Those divided powers are formed from <M>u</M> as you wrote it, before the relations of
<A>B</A> are applied. That matters, because a relation <C>a - b</C> does not make <C>a^[2]</C> equal
to <C>b^[2]</C>.</Item>
<Item>If two maps write such an image in different ways, <C>=</C> compares the first 16 divided
powers. If these all agree, it cannot decide, and raises an error.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="FreeModelMap" Arg="F" Label="as a homomorphism"/>
<Description>
This gives the map that makes an algebra a model of another. <A>F</A> is a result of
<Ref Oper="FreeModel"/> or <Ref Oper="SullivanModel"/>. The result is the homomorphism from <A>F</A>
to the algebra from which <A>F</A> was made.
<Example><![CDATA[
gap> S2 := CDGA([2], [0], rec(names := ["x"], relations := ["x^2"],
>                             grading := "cohomological"));;
gap> f := FreeModelMap(SullivanModel(S2, 5));
[ g2_1, g3_1 ] -> [ x, 0 ]
gap> IsHomologyIsomorphism(f, 5);
true
]]></Example>
Limits:
<List>
<Item>The map is an isomorphism on homology only as far as <A>F</A> is valid (Section
<Ref Sect="validity"/>).</Item>
<Item>A model that was printed and read back has lost its map. A pickle keeps it.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>The map on homology</Heading>
<ManSection>
<Oper Name="InducedHomologyMatrix" Arg="f, d[, options]"/>
<Description>
This computes the map that a homomorphism <A>f</A> induces on homology, or in cohomological grading
on cohomology.
<P/>
For a degree <A>d</A> the result is a matrix, and for a list of degrees it is a list of matrices.
The bases on both sides are those of <Ref Oper="HomologyGenerators"/>. Row <M>i</M> holds the
coordinates of the image of the <M>i</M>-th generator, as <Ref Oper="HomologyClass"/> gives them. So
the matrix of <C>f * g</C> is the product of the matrices of <C>f</C> and <C>g</C>, with each column
taken modulo the order of its generator. The option <C>weight</C> restricts the map to one weight.
<P/>
The example is a self-map of the torus. It acts on the top cohomology by its determinant.
<Example><![CDATA[
gap> T2 := CDGA([1, 1], [0, 0], rec(grading := "cohomological"));;
gap> f := CDGAHomomorphism(T2, T2, ["2x1 + x2", "x1 + 2x2"]);;
gap> InducedHomologyMatrix(f, [1, 2]);
[ [ [ 2, 1 ], [ 1, 2 ] ], [ [ 3 ] ] ]
]]></Example>
Limits:
<List>
<Item>The matrix is over the ground ring. For other coefficients, apply <Ref Oper="CDGAOverRing"/>
to both algebras and make the map again.</Item>
<Item>If a degree has infinite rank, both algebras need weights, and the option <C>weight</C> must
be given.</Item>
<Item>Both algebras must be valid in the degrees <A>d</A>.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="IsHomologyIsomorphism" Arg="f, top[, options]"/>
<Description>
This tests whether a homomorphism <A>f</A> is a quasi-isomorphism in a range of degrees. The result
is <K>true</K> if the induced map is bijective in every degree through <A>top</A>, and otherwise
<K>false</K>. The option <C>ring</C> changes the coefficients, and the option <C>weight</C>
restricts the test to one weight. If either algebra is valid at one prime only, the test is made
after localizing at that prime.
<P/>
The map below has the determinant 3, so it is an isomorphism modulo 2 but not over <M>Z</M>.
<Example><![CDATA[
gap> T2 := CDGA([1, 1], [0, 0], rec(grading := "cohomological"));;
gap> f := CDGAHomomorphism(T2, T2, ["2x1 + x2", "x1 + 2x2"]);;
gap> IsHomologyIsomorphism(f, 2);
false
gap> IsHomologyIsomorphism(f, 2 : ring := GF(2));
true
]]></Example>
Limits:
<List>
<Item>Both algebras must be valid through degree <A>top</A>.</Item>
<Item>Each degree of both algebras must have finite rank. Otherwise, as for a Koszul complex over a
polynomial ring, both algebras need weights, and you must test one weight at a time (Section
<Ref Sect="one-weight"/>).</Item>
</List>
</Description>
</ManSection>
</Section>
</Chapter>
