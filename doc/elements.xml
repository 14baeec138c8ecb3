<Chapter Label="elements"><Heading>Elements</Heading>
<Section><Heading>Making elements</Heading>
<ManSection>
<Attr Name="GeneratorsOfCDGA" Arg="A"/>
<Oper Name="ElementOfCDGA" Arg="A, x"/>
<Filt Name="IsCDGAElement" Arg="obj" Type="Category"/>
<Description>
A generator is also <C>A.1</C> or <C>A.name</C>, and <C>AssignGeneratorVariables(A)</C> puts each in
a variable of its name. <A>x</A> has any form of Chapter <Ref Chap="input"/>. <C>Zero(A)</C> and
<C>One(A)</C> work as usual.
<Example><![CDATA[
gap> A := CDGA([1, 1, 2], [0, 0, "a"],
>              rec(names := ["a", "b", "y"], dividedPowers := [3]));;
gap> ElementOfCDGA(A, "b a") = -A.a * A.2;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="MonomialsOfCDGA" Arg="A, n[, options]"/>
<Description>
The basis in degree <A>n</A>, as elements. With relations these are the monomials that are not
combinations of smaller ones. They generate, and are a basis over a field. With the option <C>weight</C>,
only those of that weight are listed.
<Example><![CDATA[
gap> MonomialsOfCDGA(A, 4);
[ y^[2], a*b*y ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section><Heading>Arithmetic</Heading>
Elements have <C>+</C>, <C>-</C>, <C>*</C>, <C>^</C> and <C>=</C>, with each other and with numbers.
<C>y^[n]</C> is the divided power of a linear combination of generators that have them. In a quotient,
results are in a normal form (<Ref Sect="normal-forms"/>). An element can be divided by a unit, and over <M>Z</M> by any number
that leaves exactly one quotient; with relations that needs finite rank in its degree and weight.
<ManSection>
<Oper Name="Differential" Arg="[A, ]x"/>
<Meth Name="Degree" Arg="x" Label="for an element"/>
<Meth Name="ExtRepOfObj" Arg="x" Label="for an element"/>
<Description>
The differential, the degree and the encoding. The degree of 0 is <K>fail</K>, and asking for that
of an element that is not homogeneous is an error. After its algebra, <A>x</A> may have any form of
Chapter <Ref Chap="input"/>.
<Example><![CDATA[
gap> x := A.y^[2] * A.y;
3*y^[3]
gap> [Differential(x), Degree(x), ExtRepOfObj(x)];
[ 3*a*y^[2], 6, [ [ 3, 3 ], 3 ] ]
]]></Example>
</Description>
</ManSection>
</Section>

<#Include SYSTEM "coefficients.xml">
</Chapter>
