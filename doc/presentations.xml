<Chapter Label="presentations"><Heading>Relations and weights</Heading>
<Section Label="relations"><Heading>Relations</Heading>
The option <C>relations</C> of <Ref Func="CDGA"/> works in both gradings, and with generators of
degree 0. A relation is homogeneous in degree and in weight. The relations generate an ordinary ideal, which <M>d</M>
must preserve, and <M>d^2</M> need only be 0 in the quotient. The quotient may have torsion.
<Example><![CDATA[
gap> RP4 := CDGA([2], [0], rec(grading := "cohomological",
>                              relations := ["2x1", "x1^3"]));;
gap> Cohomology(RP4);
[ [ 0 ], [  ], [ 2 ], [  ], [ 2 ] ]
]]></Example>
Wherever a list of relations is expected, one string may hold them all, such as the text of a file. It
is split at its commas and semicolons or, if it has none, at its line ends. A line goes on in the next
if it ends in an operator or inside brackets, or if the next begins with <C>+</C>, <C>*</C>, <C>/</C> or
<C>^</C>. Blank lines are dropped, and so is what other systems print around an ideal.
<Table Align="ll">
<Row><Item><E>System</E></Item><Item><E>What to paste</E></Item></Row>
<HorLine/>
<Row><Item>Macaulay2</Item><Item>the result of <C>toString gens I</C> or of <C>toString ideal I_*</C></Item></Row>
<Row><Item>Singular</Item><Item>the output of <C>I;</C> or of <C>print(I);</C>, after <C>short = 0;</C></Item></Row>
<Row><Item>Sage</Item><Item>the output of <C>I</C> or of <C>I.gens()</C></Item></Row>
</Table>
Exponents on a line of their own, and the short form <C>x2y</C>, get an error that says so. The ground
ring is never taken from the text.
<Example><![CDATA[
gap> Dimension(QuotientRingCDGA("x, y", "x^2\ny^3\n"));
6
gap> Dimension(QuotientRingCDGA("x, y", "ideal(x^2, x*y, y^3)"));
4
]]></Example>

<ManSection>
<Meth Name="\/" Arg="A, relations" Label="for a CDGA and relations"/>
<Description>
The quotient by one further relation or by a list of them, in any form of Chapter <Ref Chap="input"/>.
An encoding must stand in a list, and an <C>Ideal</C> of a polynomial ring stands for its
generators. The other options of <A>A</A> are kept.
<Example><![CDATA[
gap> A := CDGA([2, 2], [0, 0]);;
gap> Dimension(A / [A.1 * A.2, "x1^2 - x2^2"]);
4
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="QuotientRingCDGA" Arg="R, relations[, options]"/>
<Description>
An ordinary commutative ring, as an algebra in degree 0. <A>R</A> is a polynomial ring or a list of
names, which may hold ranges such as <C>"x_1..x_9"</C>, the relations are a list, one string or an <C>Ideal</C>, and the options are those of
<Ref Func="CDGA"/>. Unless <C>weights</C> is given, each generator
has weight 1 if the relations are then homogeneous, and otherwise there are no weights.
<Example><![CDATA[
gap> R := QuotientRingCDGA(["x", "y"], ["x^2", "x y"] : ring := Rationals);;
gap> List([0 .. 4], w -> Homology(R, 0 : weight := w));
[ 1, 2, 1, 1, 1 ]
gap> G := QuotientRingCDGA("g", ["g^4 - 1"]);;
gap> [WeightsOfCDGA(G), Dimension(G), G.g ^ 1001];
[ fail, 4, g ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="WeightedCDGA" Arg="A"/>
<Description>
The same algebra with the least positive weights for which the ideal is homogeneous and <M>d</M>
preserves weights, or <K>fail</K> if there are none. An algebra that has weights is returned as it is.
Least means that their sum is least, and then that they come first in lexicographic order. If the
relations as given are not homogeneous for them, the result has those of the Gröbner basis.
<Example><![CDATA[
gap> R := QuotientRingCDGA("x, y, z", "y^2 - x z, x^3 - y z, z^2 - x^2 y");;
gap> [WeightsOfCDGA(R), WeightsOfCDGA(WeightedCDGA(R))];
[ fail, [ 3, 4, 5 ] ]
]]></Example>
<List>
<Item>Only the given generators get weights. No change of coordinates is tried.</Item>
<Item>The search stops after 10000 of Gomory's cuts. The weights are then positive, but may not be least.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section Label="constants"><Heading>Constant terms</Heading>
<Index>augmentation</Index>
A relation of degree 0 may have a constant term, and so may the differential of a generator of degree
1 in homological grading. The ideal may even hold 1, which gives the zero ring. Arithmetic, groups,
cycles, tensor products, homomorphisms, modules and Hochschild homology work as for any algebra.
<Example><![CDATA[
gap> gaussian := QuotientRingCDGA("i", ["i^2 + 1"]);;
gap> HochschildHomology(gaussian, [0 .. 3]);
[ [ 0, 0 ], [ 2, 2 ], [  ], [ 2, 2 ] ]
gap> Homology(CDGA([1], [6]));
[ [ 6 ], [  ] ]
]]></Example>
The bar construction, and all that is built on it, needs an <E>augmentation</E>. That is always the map
which sends each generator to 0, so these functions refuse a constant term. To use another point,
move it to the origin. For a group ring, write <M>g = 1 + t</M>.
<Example><![CDATA[
gap> BarHomology(QuotientRingCDGA("t", ["(1 + t)^3 - 1"]), [0 .. 3]);
[ [ 0 ], [ 3 ], [  ], [ 3 ] ]
]]></Example>
</Section>

<Section Label="normal-forms"><Heading>Normal forms</Heading>
<Index>Gröbner basis</Index>
Monomials are ordered by the sum of their exponents, and then lexicographically with the first
generator largest. An element of a quotient is the remainder by a reduced Gröbner basis in this order.
Over <M>Z</M> and <M>Z/m</M> the basis is a strong one: if <M>c</M> times a monomial leads an element of
the ideal, and <M>c</M> is least, the monomial keeps a coefficient from 0 to <M>c - 1</M>. Those with
<M>c = 1</M> are never listed, so a quotient costs what its own size suggests.
<P/>
The basis is found by Faugère's algorithm F4, only as far as a question needs it. It is kept between
calls, and made again after a workspace or a pickle. Over <M>Q</M> each matrix is reduced modulo primes
and the result is verified. Over <M>Z</M> the coefficients can grow much faster than over a field.
With many more generators than relations, a basis in this order can be far larger than the reverse
lexicographic one of other systems.
Divided powers of degree 0 may occur in relations only over <M>Q</M>, or if weights or the lengths of the
terms grade them positively.

<ManSection>
<Attr Name="GroebnerBasisOfCDGA" Arg="A"/>
<Description>
The reduced Gröbner basis behind the normal forms, in ascending order. Its elements lie in the free
algebra on the generators of <A>A</A>. That has the differential of <A>A</A> if this squares to zero
without the relations, and otherwise none. The squares of odd generators are not listed.
<Example><![CDATA[
gap> GroebnerBasisOfCDGA(QuotientRingCDGA("x, y", "32, 16 x^2 y - 10 x y + x"));
[ 32, x ]
]]></Example>
Relations with divided powers are refused unless the ground ring is <M>Q</M>, since they need have no
finite basis.
</Description>
</ManSection>
</Section>

<#Include SYSTEM "weights.xml">
</Chapter>
