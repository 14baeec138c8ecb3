<Chapter Label="bar"><Heading>The bar construction</Heading>
The model of Chapter <Ref Chap="models"/> is enough to find the homology of a bar construction.
Sometimes you need the bar construction itself, for instance to write a class as an explicit cycle
of words, or to check a calculation made by hand. This chapter shows how to compute with words, and
how to carry elements between the bar construction and the model.

<Section><Heading>Words</Heading>
<ManSection>
<Attr Name="BarConstruction" Arg="A"/>
<Oper Name="BarWord" Arg="B, letters"/>
<Filt Name="IsCDGABarConstruction" Arg="obj" Type="Category"/>
<Filt Name="IsCDGABarElement" Arg="obj" Type="Category"/>
<Description>
These functions make the reduced bar construction of an algebra <A>A</A>, and its elements. The two
filters test whether an object is a bar construction or an element of one.
<P/>
<C>BarWord</C> takes a bar construction <A>B</A> and a list of <A>letters</A>
<M>a_1, \ldots, a_n</M>, and returns the word <M>[a_1|\ldots|a_n]</M>. Each letter is an element of
<A>A</A>, or is written in any form of Chapter <Ref Chap="input"/>. A word is linear in each of its
letters. Its degree is the sum of their degrees plus <M>n</M>, or minus <M>n</M> in cohomological
grading. The empty word is the unit.
<P/>
Elements have the arithmetic of Chapter <Ref Chap="elements"/>, where <C>*</C> is the shuffle
product. Section <Ref Sect="signs"/> gives the signs of the product and of the differential. In the
encoding of an element, which <C>ExtRepOfObj</C> returns, each word is a list of monomials. The
functions of Chapter <Ref Chap="homology"/> accept <A>B</A> in place of an algebra.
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
Limits:
<List>
<Item>A letter must have no constant term.</Item>
<Item><A>A</A> may have divided powers and relations, but the relations must leave a basis of
monomials over the ground ring. Over <M>Z</M>, the relation <C>x^2</C> does so and <C>2*x</C> does
not.</Item>
<Item>The homology of <A>B</A> is within reach only in low degrees. For higher ones use
<Ref Oper="BarHomology"/>.</Item>
</List>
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
These functions give an explicit homotopy equivalence between the bar construction of <A>A</A> and
its model. It is the perturbed contraction of the paper.
<P/>
<C>BarContraction</C> returns the contraction <A>c</A>, and the filter tests for such an object.
<C>Source(c)</C> is the bar construction, and <C>Range(c)</C> is the model. The other functions
apply the three maps of the contraction.
<List>
<Item>The projection <M>f</M> takes an element <A>x</A> of the bar construction to the model.</Item>
<Item>The inclusion <M>g</M> takes an element <A>y</A> of the model to the bar construction. You may
write <A>y</A> in any form of Chapter <Ref Chap="input"/>.</Item>
<Item>The homotopy <M>\phi</M> takes an element <A>x</A> of the bar construction to another
one.</Item>
</List>
Both <M>f</M> and <M>g</M> are chain maps, and <M>g</M> is multiplicative. They satisfy
<M>fg = 1</M> and <M>\phi d + d \phi + gf = 1</M>. The composites <M>f\phi</M>, <M>\phi g</M> and
<M>\phi\phi</M> are 0.
<Example><![CDATA[
gap> A := CDGA([1, 2], [0, "2a"], rec(names := ["a", "b"]));;
gap> c := BarContraction(A);;
gap> x := BarWord(Source(c), ["a*b"]);;
gap> ContractionProjection(c, x);
-2*sa^[2]
gap> ContractionInclusion(c, "sa^[2]");
[a|a]
gap> ContractionHomotopy(c, x);
[b|a]
]]></Example>
Limits:
<List>
<Item><A>A</A> must be within the limits of <Ref Attr="HomologicalModel"/>.</Item>
<Item>The number of words in a result grows exponentially with the length of the words.</Item>
</List>
</Description>
</ManSection>
</Section>
</Chapter>
