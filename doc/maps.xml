<Chapter Label="maps"><Heading>Homomorphisms</Heading>
<Section><Heading>Making and applying maps</Heading>
<ManSection>
<Oper Name="CDGAHomomorphism" Arg="A, B, images"/>
<Filt Name="IsCDGAHomomorphism" Arg="f" Type="Category"/>
<Description>
The map that takes the generators of <A>A</A> to <A>images</A>, which are elements of <A>B</A> in any
form of input. The two algebras must have the same ground ring and grading. The map must keep degrees,
keep weights if both algebras have them, take the relations to 0, and commute with <M>d</M>.
<P/>
The result is a GAP mapping. It has a <C>Source</C>, a <C>Range</C> and
<C>MappingGeneratorsImages</C>, and is applied by <C>Image(f, x)</C> or <C>x^f</C>. The product
<C>f * g</C> applies <C>f</C> first, and <C>IdentityMapping(A)</C> is the identity. Maps can be
compared with <C>=</C>, printed and pickled. Inverses, kernels and preimages are not offered.
<Example><![CDATA[
gap> CP3 := CDGA([2], [0], rec(names := ["x"], relations := ["x^4"]));;
gap> f := CDGAHomomorphism(CP3, CP3, ["2x"]);
[ x ] -> [ 2*x ]
gap> (CP3.x ^ 3) ^ (f * f);
64*x^3
]]></Example>
If a generator <C>y</C> has divided powers and the image <M>u</M>, then <C>y^[n]</C> goes to
<M>u^n/n!</M>. Over a ring other than <M>Q</M>, each term of <M>u</M> must therefore have a factor that
is exterior or has divided powers. The divided power is then formed from <M>u</M> as it is written,
before the relations of <A>B</A> apply: a relation <C>a - b</C> does not make <C>a^[2]</C> equal to
<C>b^[2]</C>. If two maps write such an image in two ways, and the first 16 divided powers do not tell
them apart, <C>=</C> gives an error.
<Example><![CDATA[
gap> G := CDGA([2], [0], rec(names := ["y"], dividedPowers := [1]));;
gap> GG := TensorProduct(G, G);;
gap> (G.y ^ [2]) ^ CDGAHomomorphism(G, GG, ["y_1 + y_2"]);
y_1^[2] + y_1*y_2 + y_2^[2]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="FreeModelMap" Arg="F" Label="as a homomorphism"/>
<Description>
The map from a free model or a Sullivan model to the algebra of which it is a model.
<Example><![CDATA[
gap> f := FreeModelMap(FreeModel(G, 5));;
gap> IsHomologyIsomorphism(f, 5);
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section><Heading>The map on homology</Heading>
<ManSection>
<Oper Name="InducedHomologyMatrix" Arg="f, d[, options]"/>
<Description>
The matrix of <A>f</A> on homology, or in cohomological grading on cohomology, in the degree <A>d</A>;
for a list of degrees, a list of matrices. Row <M>i</M> is the <C>HomologyClass</C> of the image of
the <M>i</M>-th of the <C>HomologyGenerators</C> of the source. So the matrix of <C>f * g</C> is the
product of the two matrices, modulo the orders of the generators. The option <C>weight</C> restricts
it to one weight, as algebras of infinite rank need.
<Example><![CDATA[
gap> T2 := CDGA([1, 1], [0, 0], rec(grading := "cohomological"));;
gap> f := CDGAHomomorphism(T2, T2, ["2x1 + x2", "x1 + 2x2"]);;
gap> InducedHomologyMatrix(f, [1, 2]);
[ [ [ 2, 1 ], [ 1, 2 ] ], [ [ 3 ] ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="IsHomologyIsomorphism" Arg="f, top[, options]"/>
<Description>
Whether that map is bijective in every degree through <A>top</A>. If either algebra is valid at one
prime only, the question is asked at that prime. The option <C>ring</C> changes the coefficients, and
<C>weight</C> asks about one weight.
<Example><![CDATA[
gap> IsHomologyIsomorphism(f, 2);
false
gap> IsHomologyIsomorphism(f, 2 : ring := GF(2));
true
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
