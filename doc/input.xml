<Chapter Label="input"><Heading>Polynomials, strings and encodings</Heading>
This chapter explains how to write down an element of an algebra. You need that for a differential,
a relation, the image of a generator, or a letter of a word in the bar construction. In all these
places you may give a number, or use any of three forms.
<List>
<Item>A <E>string</E> is the easiest to type, and can be pasted from a paper.</Item>
<Item>An <E>encoding</E> is a list of integers and coefficients, which suits a program.</Item>
<Item>A &GAP; <E>polynomial</E> suits input that you have computed in a polynomial ring.</Item>
</List>
In each form the square of a generator of odd degree is 0. Since such a square is usually a mistake,
it gets a warning through <C>InfoWarning</C>. If you meant a polynomial ring, double the degrees.

<Section><Heading>Strings</Heading>
A string is read in the algebra, so the order of the factors counts: <C>"x2 x1"</C> is minus
<C>"x1 x2"</C> if both generators have odd degree. The ordinary power is <C>y^3</C>, and the divided
power is <C>y^[3]</C>.
<P/>
You may type the text as usual, or paste it from TeX or from a PDF file. It may be in UTF-8 or
UTF-16. Remember that a backslash must be doubled in a &GAP; string. The table lists what is
understood.
<Table Align="ll">
<Row><Item>Products</Item><Item><C>2*x1*x2</C>, <C>2x1x2</C>, <C>2 x1 x2</C>, <C>\cdot</C>, <C>\times</C>, <C>\wedge</C>, their Unicode signs</Item></Row>
<Row><Item>Powers</Item><Item><C>x^2</C>, <C>x**2</C>, <C>x^{2}</C>, superscript digits</Item></Row>
<Row><Item>Names</Item><Item><C>x1</C>, <C>x_1</C>, <C>x_{1}</C>, <C>x(1)</C>, subscript digits, <C>\mathit{sx}_1</C></Item></Row>
<Row><Item>Greek</Item><Item><C>\alpha_1</C> or the letter itself, for a generator named <C>alpha1</C></Item></Row>
<Row><Item>Fractions</Item><Item><C>1/2*x</C>, <C>x/2</C>, <C>\frac{1}{2}x</C>, <C>\frac12 x</C>, where the ground ring has them</Item></Row>
<Row><Item>Layout</Item><Item>brackets, a leading <C>+</C>, typographic minus signs, line ends, <C>$</C>, TeX's spaces</Item></Row>
</Table>
A word that is the name of a generator means that generator. Any other word is split into names, so
<C>ab</C> is a product if the generators are <C>a</C> and <C>b</C>. Singular's <C>x(1)</C> means
<C>x_1</C>, unless <C>x</C> is a name itself. TeX's <C>\varphi</C> means <C>phi</C>, unless a
generator is named <C>varphi</C>.
<P/>
The example uses <Ref Oper="ElementOfCDGA"/> to show how a string is read. An error points to the
character at fault.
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
Limits:
<List>
<Item>A word that can be split into names in two ways is refused. Put spaces between its
factors.</Item>
<Item>If <C>y</C> has divided powers, then <C>y^(3)</C> is refused, since it could mean either kind
of power.</Item>
<Item>A line break between two factors multiplies them. It gets a warning, since you may have meant
two polynomials. Section <Ref Sect="relations"/> says how to give several relations in one
string.</Item>
</List>
</Section>

<#Include SYSTEM "encodings.xml">

<Section><Heading>Polynomials</Heading>
If you pass a polynomial ring to <Ref Func="CDGA"/>, its indeterminates stand for the generators, in
order. Any other indeterminate must have the name of a generator, and then stands for that
generator.
<P/>
&GAP; polynomials commute, so they do not record the order in which you wrote the factors. Each
monomial is read with its factors in the order of the generators. Thus <C>b*a</C> below means
<M>ab</M>, whereas the string <C>"b a"</C> means <M>-ab</M>. As in an encoding, a power of a
generator with divided powers means the divided power.
<Example><![CDATA[
gap> R := PolynomialRing(Integers, ["a", "b", "c"]);;
gap> a := R.1;; b := R.2;;
gap> Differential(CDGA(R, [1, 1, 3], [0, 0, b*a]).c);
a*b
gap> Differential(CDGA(R, [1, 1, 3], [0, 0, "b a"]).c);
-a*b
]]></Example>
<ManSection>
<Oper Name="PolynomialsOfCDGA" Arg="A[, R]"/>
<Attr Name="PolynomialRingOfCDGA" Arg="A"/>
<Description>
These hand the differentials of an algebra to &GAP;'s functions for polynomials.
<P/>
<C>PolynomialsOfCDGA</C> returns the list of the differentials of <A>A</A>, as elements of the
polynomial ring <A>R</A>. By default <A>R</A> is the result of <C>PolynomialRingOfCDGA</C>, whose
indeterminates have the names of the generators. Making that ring does not rename any indeterminate
that you already use. In the example, <C>sx1^3</C> stands for the divided power <C>sx1^[3]</C>.
<Example><![CDATA[
gap> M := HomologicalModel(CDGA([1, 2, 6], [0, "-2x1", "x1 x2^2"]));;
gap> PolynomialsOfCDGA(M);
[ 0, -2*sx1, 8*sx1^3 ]
gap> PolynomialRingOfCDGA(M);
Integers[sx1,sx2,sx3]
]]></Example>
Limits:
<List>
<Item><A>R</A> must have one indeterminate for each generator, and the characteristic of the ground
ring.</Item>
<Item>Products of these polynomials ignore signs and divided powers. To compute in <A>A</A>, use its
elements (Chapter <Ref Chap="elements"/>).</Item>
<Item>A family with parameters is refused, and an algebra without generators has no polynomial
ring.</Item>
</List>
</Description>
</ManSection>
</Section>
</Chapter>
