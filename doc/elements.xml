<Chapter Label="elements"><Heading>Elements</Heading>
This chapter shows how to compute inside an algebra. You can multiply elements with the right signs,
apply the differential, list a basis in one degree, and turn an element into a vector of
coefficients. To find out whether an element is a boundary, or which class it represents, see
Section <Ref Sect="cycles"/>.

<Section><Heading>Making elements</Heading>
<ManSection>
<Attr Name="GeneratorsOfCDGA" Arg="A"/>
<Oper Name="ElementOfCDGA" Arg="A, x"/>
<Filt Name="IsCDGAElement" Arg="obj" Type="Category"/>
<Description>
These give the elements with which a computation starts. <C>GeneratorsOfCDGA</C> returns the list of
the generators of <A>A</A>. <C>ElementOfCDGA</C> returns the element of <A>A</A> that <A>x</A>
describes, in any form of Chapter <Ref Chap="input"/>. <C>IsCDGAElement</C> tests whether an object
is an element of some algebra.
<P/>
You can also get a generator by its position, as <C>A.1</C>, or by its name, as <C>A.y</C>. The call
<C>AssignGeneratorVariables(A)</C> puts each generator into a global variable of its name.
<C>Zero(A)</C> and <C>One(A)</C> work as usual.
<Example><![CDATA[
gap> A := CDGA([1, 1, 2], [0, 0, "a"],
>              rec(names := "a, b, y", dividedPowers := [3]));;
gap> GeneratorsOfCDGA(A);
[ a, b, y ]
gap> ElementOfCDGA(A, "b a") = -A.a * A.2;
true
]]></Example>
Limits:
<List>
<Item><C>AssignGeneratorVariables</C> refuses a name to which &GAP; cannot assign, such as <C>E</C>
or <C>Z</C>.</Item>
<Item>A family with parameters has no elements. Choose a member with
<Ref Oper="SpecializedCDGA"/>.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="MonomialsOfCDGA" Arg="A, n[, options]"/>
<Description>
This lists a basis of an algebra in one degree. The result is the list of the monomials of degree
<A>n</A>, as elements of <A>A</A>. If <A>A</A> has relations, a monomial is left out if it equals a
combination of smaller monomials, in the order of Section <Ref Sect="normal-forms"/>. With the
option <C>weight</C>, only the monomials of that weight are listed.
<Example><![CDATA[
gap> A := CDGA([1, 1, 2], [0, 0, "a"],
>              rec(names := "a, b, y", dividedPowers := [3]));;
gap> MonomialsOfCDGA(A, 4);
[ y^[2], a*b*y ]
gap> R := QuotientRingCDGA("x, y", ["x^2 - y^2"]);;
gap> MonomialsOfCDGA(R, 0 : weight := 3);
[ y^3, x*y^2 ]
]]></Example>
Limits:
<List>
<Item>With relations, the monomials always span the degree, and over a field they are a basis. Over
<M>Z</M> or <M>Z/m</M> they may be dependent, as <C>x</C> is after the relation <C>2*x</C>.</Item>
<Item>The degree, or its part in the given weight, must have finite rank (Section
<Ref Sect="one-weight"/>).</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>Arithmetic</Heading>
The operators <C>+</C>, <C>-</C>, <C>*</C> and <C>=</C> take two elements, or an element and a
number. The power is <C>x^n</C>, and the divided power is <C>x^[n]</C>. In an algebra with
relations, each result is reduced to its normal form (Section <Ref Sect="normal-forms"/>).
<P/>
You can divide an element by a unit of the ground ring. Over <M>Z</M> you can also divide it by any
other number, if there is exactly one quotient.
<Example><![CDATA[
gap> A := CDGA([1, 1, 2], [0, 0, "a"],
>              rec(names := "a, b, y", dividedPowers := [3]));;
gap> (1 + A.b) * (1 + A.a);
-a*b + a + b + 1
gap> A.y ^ 3;
6*y^[3]
gap> A.y ^ 3 / 6 = A.y ^ [3];
true
]]></Example>
Limits:
<List>
<Item>Both operands must lie in the same algebra. Move an element to another algebra with a
homomorphism (Chapter <Ref Chap="maps"/>), or read it there with
<C>ElementOfCDGA(B, String(x))</C>.</Item>
<Item>An exponent must not be negative.</Item>
<Item>In <C>x^[n]</C>, the element <C>x</C> must be a linear combination of generators that have
divided powers.</Item>
<Item>Over <M>Z</M>, division in an algebra with relations needs finite rank in the degree and
weight of the element.</Item>
</List>
<ManSection>
<Oper Name="Differential" Arg="[A, ]x"/>
<Meth Name="Degree" Arg="x" Label="for an element"/>
<Meth Name="ExtRepOfObj" Arg="x" Label="for an element"/>
<Description>
<C>Differential</C> applies <M>d</M> to the element <A>x</A> by the Leibniz rule, and returns an
element of the same algebra. If you give the algebra <A>A</A> first, then <A>x</A> may have any form
of Chapter <Ref Chap="input"/>. <C>Degree</C> returns the degree of <A>x</A>, and <C>ExtRepOfObj</C>
returns its encoding (Section <Ref Sect="encodings"/>).
<Example><![CDATA[
gap> A := CDGA([1, 1, 2], [0, 0, "a"],
>              rec(names := "a, b, y", dividedPowers := [3]));;
gap> x := A.y^[2] * A.y;
3*y^[3]
gap> [Differential(x), Degree(x), ExtRepOfObj(x)];
[ 3*a*y^[2], 6, [ [ 3, 3 ], 3 ] ]
gap> Differential(A, "b y");
a*b
]]></Example>
Limits:
<List>
<Item><C>Degree</C> returns <K>fail</K> for 0, and raises an error for an element that is not
homogeneous.</Item>
</List>
</Description>
</ManSection>
</Section>

<#Include SYSTEM "coefficients.xml">
</Chapter>
