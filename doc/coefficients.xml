<Section><Heading>Coefficients</Heading>
<ManSection>
<Meth Name="Coefficients" Arg="[monomials, ]x" Label="for an element"/>
<Meth Name="LeadingMonomial" Arg="x" Label="for an element"/>
<Meth Name="LeadingCoefficient" Arg="x" Label="for an element"/>
<Description>
<C>Coefficients</C> turns an element into a vector, so that you can do linear algebra with it. It
returns the coefficient in <A>x</A> of each of the <A>monomials</A>, or <K>fail</K> if <A>x</A> has
a term that is not among them. By default the monomials are those that <Ref Oper="MonomialsOfCDGA"/>
lists in the degree of <A>x</A>. The option <C>weight</C> after a colon restricts that list to one
weight.
<P/>
The leading term of <A>x</A> is the one that is printed first. <C>LeadingMonomial</C> returns its
monomial, as an element of the algebra, and <C>LeadingCoefficient</C> returns its coefficient.
<Example><![CDATA[
gap> A := CDGA([1, 1, 2], [0, 0, "a"], rec(names := "a, b, y"));;
gap> x := 3 * A.a * A.b - 2 * A.y;;
gap> MonomialsOfCDGA(A, 2); Coefficients(x);
[ y, a*b ]
[ -2, 3 ]
gap> [LeadingMonomial(x), LeadingCoefficient(x)];
[ a*b, 3 ]
]]></Example>
Limits:
<List>
<Item>The <A>monomials</A> must be distinct, and each must have the coefficient 1.</Item>
<Item>Without <A>monomials</A>, the element must be homogeneous. Give them also if it may be 0,
since a zero need not know its degree, and then gets an empty list.</Item>
<Item>The element 0 has no leading monomial.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Meth Name="Characteristic" Arg="A" Label="for a CDGA"/>
<Meth Name="LeftActingDomain" Arg="A" Label="for a CDGA"/>
<Meth Name="GeneratorsOfAlgebraWithOne" Arg="A" Label="for a CDGA"/>
<Meth Name="GeneratorsOfAlgebra" Arg="A" Label="for a CDGA"/>
<Description>
These methods let code that is written for &GAP;'s own algebras ask the same questions of a CDGA.
<C>Characteristic</C> returns the characteristic of <A>A</A>, and also takes an element of <A>A</A>.
<C>LeftActingDomain</C> returns the ground ring. <C>GeneratorsOfAlgebraWithOne</C> returns the
generators, and <C>GeneratorsOfAlgebra</C> returns 1 followed by the generators.
<Example><![CDATA[
gap> A := CDGA([1, 2], [0, 0], rec(ring := GF(3)));;
gap> [Characteristic(A), LeftActingDomain(A)];
[ 3, GF(3) ]
gap> GeneratorsOfAlgebraWithOne(A); GeneratorsOfAlgebra(A);
[ x1, x2 ]
[ 1, x1, x2 ]
]]></Example>
Limits:
<List>
<Item>The last two methods refuse an algebra with divided powers, unless it is over <M>Q</M>. Over
other rings the divided powers are not polynomials in the generators. Use
<Ref Attr="GeneratorsOfCDGA"/> instead.</Item>
</List>
</Description>
</ManSection>
</Section>
