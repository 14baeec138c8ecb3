<Chapter Label="bar"><Heading>The bar construction</Heading>
<Section><Heading>Words</Heading>
<ManSection>
<Attr Name="BarConstruction" Arg="A"/>
<Oper Name="BarWord" Arg="B, letters"/>
<Filt Name="IsCDGABarConstruction" Arg="obj" Type="Category"/>
<Filt Name="IsCDGABarElement" Arg="obj" Type="Category"/>
<Description>
The reduced bar construction, and the word with those letters in it. A word is multilinear in its
letters. They are elements of <A>A</A>, or have any form of Chapter <Ref Chap="input"/>, and must have
no constant term.
<P/>
Elements have the arithmetic of Chapter <Ref Chap="elements"/>, in which <C>*</C> is the shuffle
product. In an encoding, a word is a list of monomials. Section <Ref Sect="signs"/> gives the signs.
The functions of Chapter <Ref Chap="homology"/> work on the bar construction itself, in low degrees.
<A>A</A> may have relations, as long as they leave a basis of monomials.
<Example><![CDATA[
gap> A := CDGA([1, 2], [0, "2a"], rec(names := ["a", "b"]));;
gap> B := BarConstruction(A);;
gap> x := BarWord(B, ["b", "a*b"]);
[b|a*b]
gap> Differential(x);
2*[a|a*b] + [a*b^2]
gap> BarWord(B, ["a"]) * BarWord(B, ["b"]);
[a|b] + [b|a]
gap> Homology(B, 4);
[ 4 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section><Heading>The contraction</Heading>
<ManSection>
<Attr Name="BarContraction" Arg="A"/>
<Oper Name="ContractionProjection" Arg="c, x"/>
<Oper Name="ContractionInclusion" Arg="c, y"/>
<Oper Name="ContractionHomotopy" Arg="c, x"/>
<Filt Name="IsCDGABarContraction" Arg="obj" Type="Category"/>
<Description>
The paper's perturbed contraction, and its maps <M>f</M>, <M>g</M> and <M>\phi</M>. <C>Source(c)</C>
is the bar construction and <C>Range(c)</C> the model. Both <M>f</M> and <M>g</M> are chain maps,
<M>g</M> is multiplicative, <M>fg = 1</M> and <M>\phi d + d \phi + gf = 1</M>; and <M>f\phi</M>,
<M>\phi g</M> and <M>\phi\phi</M> are 0. The number of words grows exponentially with their length.
<Example><![CDATA[
gap> c := BarContraction(A);;
gap> x := BarWord(B, ["a*b"]);;
gap> ContractionProjection(c, x);
-2*sa^[2]
gap> ContractionInclusion(c, "sa^[2]");
[a|a]
gap> ContractionHomotopy(c, x);
[b|a]
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
