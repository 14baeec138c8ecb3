<Section><Heading>Coefficients</Heading>
<ManSection>
<Meth Name="Coefficients" Arg="[monomials, ]x" Label="for an element"/>
<Meth Name="LeadingMonomial" Arg="x" Label="for an element"/>
<Meth Name="LeadingCoefficient" Arg="x" Label="for an element"/>
<Description>
The coefficient in <A>x</A> of each of the <A>monomials</A>, or <K>fail</K> if <A>x</A> has others. By
default they are the <Ref Oper="MonomialsOfCDGA"/> in the degree of <A>x</A>, with the option
<C>weight</C> if it is given. The leading term is the
one that is printed first, and its monomial is an element.
<Example><![CDATA[
gap> x := (6 * A.a * A.b - 4 * A.y) / 2;
3*a*b - 2*y
gap> [Coefficients(x), LeadingMonomial(x), LeadingCoefficient(x)];
[ [ -2, 3 ], a*b, 3 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Meth Name="Characteristic" Arg="A" Label="for a CDGA"/>
<Meth Name="LeftActingDomain" Arg="A" Label="for a CDGA"/>
<Meth Name="GeneratorsOfAlgebraWithOne" Arg="A" Label="for a CDGA"/>
<Meth Name="GeneratorsOfAlgebra" Arg="A" Label="for a CDGA"/>
<Description>
The characteristic, which an element has too; the ground ring; the generators; and 1 followed by the
generators. The last two refuse divided powers, which the generators yield only over <M>Q</M>.
</Description>
</ManSection>
</Section>
