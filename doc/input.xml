<Chapter Label="input"><Heading>Polynomials, strings and encodings</Heading>
A differential, a relation, an element or a letter may be a number or take any of these forms.
In each of them the square of an odd generator is 0, and gets a warning through <C>InfoWarning</C>.
For a polynomial ring, double the degrees.

<Section><Heading>Strings</Heading>
In a string the order of the factors counts. <C>y^[3]</C> is a divided power and <C>y^3</C> an
ordinary one. Text may be typed as usual, or pasted from TeX or a PDF file. It may be in UTF-8 or
UTF-16.
<Table Align="ll">
<Row><Item>Products</Item><Item><C>2*x1*x2</C>, <C>2x1x2</C>, <C>2 x1 x2</C>, <C>\cdot</C>, <C>\times</C>, <C>\wedge</C>, their Unicode signs</Item></Row>
<Row><Item>Powers</Item><Item><C>x^2</C>, <C>x**2</C>, <C>x^{2}</C>, superscript digits</Item></Row>
<Row><Item>Names</Item><Item><C>x1</C>, <C>x_1</C>, <C>x_{1}</C>, <C>x(1)</C>, subscript digits, <C>\mathit{sx}_1</C></Item></Row>
<Row><Item>Greek</Item><Item><C>\alpha_1</C> or the letter itself, for a generator named <C>alpha1</C></Item></Row>
<Row><Item>Fractions</Item><Item><C>1/2*x</C>, <C>x/2</C>, <C>\frac{1}{2}x</C>, <C>\frac12 x</C>, where the ground ring has them</Item></Row>
<Row><Item>Layout</Item><Item>brackets, a leading <C>+</C>, typographic minus signs, line ends, <C>$</C>, TeX's spaces</Item></Row>
</Table>
A line break between two factors multiplies them, and gets a warning, since two polynomials may have
been meant; Section <Ref Sect="relations"/> says how to give several relations in one string.
Singular's <C>x(1)</C> means <C>x_1</C> unless <C>x</C> is a name itself.
A word that is a name means that generator. Any other word is split into names, and is refused if
that can be done in two ways. So is <C>y^(3)</C> if <C>y</C> has divided powers. In a &GAP; string
a backslash must be doubled. <C>\varphi</C> means <C>phi</C> unless a generator is named <C>varphi</C>.
<Example><![CDATA[
gap> A := CDGA([1, 1, 2], [0, 0, 0], rec(dividedPowers := [3]));;
gap> ElementOfCDGA(A, "x_2 x_1 + 3(x3^2 - x3^[2])");
-x1*x2 + 3*x3^[2]
gap> ElementOfCDGA(A, "\\frac{4 x_2 \\wedge x_1}{2}");
-2*x1*x2
gap> ElementOfCDGA(A, "x1 + (x2");
Error, ElementOfCDGA: <x>: at character 6: a bracket that is not closed
  x1 + (x2
       ^
]]></Example>
</Section>

<#Include SYSTEM "encodings.xml">

<Section><Heading>Polynomials</Heading>
&GAP; polynomials commute, so each monomial is read in the order of the indeterminates of the ring
given to <Ref Func="CDGA"/>. Any other indeterminate must have the name of a generator.
Exponents mean what they mean in an encoding.
<ManSection>
<Oper Name="PolynomialsOfCDGA" Arg="A[, R]"/>
<Attr Name="PolynomialRingOfCDGA" Arg="A"/>
<Description>
The differentials as polynomials in <A>R</A>, by default in a ring whose indeterminates have the
names of the generators. Making that ring renames no indeterminate.
<Example><![CDATA[
gap> A := CDGA([1, 2, 6], [0, "-2x1", "x1 x2^2"]);;
gap> PolynomialsOfCDGA(HomologicalModel(A));
[ 0, -2*sx1, 8*sx1^3 ]
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
