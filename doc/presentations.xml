<Chapter Label="presentations"><Heading>Relations and weights</Heading>
A cohomology ring, a group ring or the coordinate ring of a variety is given by generators and
relations. This chapter shows how to enter such a quotient, and how the package decides when two of
its elements are equal. It then introduces weights, which are a second grading. Weights split the
homology into smaller pieces, and make it computable for an algebra such as a polynomial ring, which
has infinite rank in a single degree.

<Section Label="relations"><Heading>Relations</Heading>
The option <C>relations</C> of <Ref Func="CDGA"/> takes a list of elements, and divides the algebra
by the ideal that they generate. It works in both gradings, and also with generators of degree 0.
The square of the differential need only be 0 in the quotient. The quotient may have torsion, as the
integral cohomology ring of the real projective space of dimension 4 does.
<Example><![CDATA[
gap> RP4 := CDGA([2], [0], rec(grading := "cohomological",
>                              relations := ["2x1", "x1^3"]));;
gap> Cohomology(RP4);
[ [ 0 ], [  ], [ 2 ], [  ], [ 2 ] ]
]]></Example>
Limits:
<List>
<Item>Each relation must be homogeneous in degree, and also in weight if there are weights.</Item>
<Item>The differential must map the ideal into itself. The package checks that, and does not add the
differentials of the relations for you.</Item>
<Item>The ideal is an ordinary one. It need not contain the divided powers of its elements.</Item>
</List>

<Subsection><Heading>Several relations in one string</Heading>
Wherever a list of relations is expected, you may give one string that holds them all, such as the
text of a file. The string is split at its commas and semicolons. If it has none, it is split at its
line ends instead. A relation then continues on the next line if its line ends in an operator or
inside brackets, or if the next line begins with <C>+</C>, <C>*</C>, <C>/</C> or <C>^</C>. A line
that begins with a minus sign therefore starts a new relation.
<P/>
Blank lines are dropped, and so is the text that other systems print around an ideal. So you can
paste an ideal from these systems.
<Table Align="ll">
<Row><Item><E>System</E></Item><Item><E>What to paste</E></Item></Row>
<HorLine/>
<Row><Item>Macaulay2</Item><Item>the result of <C>toString gens I</C> or of <C>toString ideal I_*</C></Item></Row>
<Row><Item>Singular</Item><Item>the output of <C>I;</C> or of <C>print(I);</C>, after <C>short = 0;</C></Item></Row>
<Row><Item>Sage</Item><Item>the output of <C>I</C> or of <C>I.gens()</C></Item></Row>
</Table>
<Example><![CDATA[
gap> Dimension(QuotientRingCDGA("x, y", "x^2\ny^3\n"));
6
gap> Dimension(QuotientRingCDGA("x, y", "ideal(x^2, x*y, y^3)"));
4
]]></Example>
Limits:
<List>
<Item>Macaulay2's display with the exponents on a line of their own is refused, and so is Singular's
short form <C>x2y</C>. The error says which of these it has found.</Item>
<Item>The ground ring is never taken from the text. Give it with the option <C>ring</C>.</Item>
</List>
</Subsection>

<ManSection>
<Meth Name="\/" Arg="A, relations" Label="for a CDGA and relations"/>
<Description>
The expression <C>A / relations</C> imposes further relations on an algebra that you already have.
<P/>
The argument <A>relations</A> is one relation or a list of them. Each is an element of <A>A</A>, or
has any form of Chapter <Ref Chap="input"/>. An <C>Ideal</C> of a &GAP; polynomial ring stands for
the list of its generators. The result is the quotient, which keeps the relations and all other
options of <A>A</A>. The example is the cohomology ring of the connected sum of two complex
projective planes.
<Example><![CDATA[
gap> A := CDGA([2, 2], [0, 0], rec(grading := "cohomological"));;
gap> Q := A / [A.1 * A.2, "x1^2 - x2^2"];;
gap> Cohomology(Q);
[ [ 0 ], [  ], [ 0, 0 ], [  ], [ 0 ] ]
]]></Example>
Limits:
<List>
<Item>If <A>A</A> has weights, each new relation must lie in one weight. A polynomial ring from
<Ref Func="QuotientRingCDGA"/> has weights by default, so it refuses the relation
<C>y - x^2</C>.</Item>
<Item>An encoding is itself a list, and would be taken for a list of relations. So for a single
encoding <C>e</C>, write <C>A / [e]</C>.</Item>
<Item>The quotient is a new algebra, and the elements of <A>A</A> do not belong to it. The
projection is <C>CDGAHomomorphism(A, Q, GeneratorsOfCDGA(Q))</C>.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Func Name="QuotientRingCDGA" Arg="R, relations[, options]"/>
<Description>
This enters an ordinary commutative ring, for example to compute its Betti tables (Chapter
<Ref Chap="rings"/>).
<P/>
<A>R</A> is a &GAP; polynomial ring, or else gives the names of the variables, as a list or as one
string. The names may include ranges such as <C>"x_1..x_9"</C>. The <A>relations</A> are a list, one
string or an <C>Ideal</C>. The options are those of <Ref Func="CDGA"/>.
<P/>
The result is an algebra with <M>d = 0</M> whose generators all have degree 0. The usual grading of
the ring becomes its weight (Section <Ref Sect="weights"/>): if all relations are homogeneous
polynomials, each generator gets the weight 1. Otherwise the result has no weights. The option
<C>weights</C> overrides this choice. For a ring without weights, pass <C>rec(weights := fail)</C>.
This needs the record, because after a colon &GAP; treats the value <K>fail</K> as no option at all.
The example computes a Hilbert function, and then works in the group ring of a cyclic group.
<Example><![CDATA[
gap> R := QuotientRingCDGA(["x", "y"], ["x^2", "x y"] : ring := Rationals);;
gap> List([0 .. 4], w -> Homology(R, 0 : weight := w));
[ 1, 2, 1, 1, 1 ]
gap> G := QuotientRingCDGA("g", ["g^4 - 1"]);;
gap> [WeightsOfCDGA(G), Dimension(G), G.g ^ 1001];
[ fail, 4, g ]
]]></Example>
Limits:
<List>
<Item>If <A>R</A> gives only names, the ground ring is <M>Z</M> by default. Many computations are
much faster over a field, so give the option <C>ring</C> unless you want the torsion.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Attr Name="WeightedCDGA" Arg="A"/>
<Description>
This finds weights for an algebra that was entered without them, such as the ring of a
quasi-homogeneous singularity.
<P/>
The result is <A>A</A> with the least positive integer weights for which the ideal is homogeneous
and <M>d</M> preserves the weight. Here <E>least</E> means that the sum of the weights is least, and
that a tie goes to the lexicographically first list. If the given relations are not homogeneous for
these weights, the result has the Gröbner basis as its relations. If no such weights exist, the
result is <K>fail</K>. An algebra that already has weights is returned as it is. The example is the
monomial curve <M>(t^3, t^4, t^5)</M>.
<Example><![CDATA[
gap> R := QuotientRingCDGA("x, y, z", "y^2 - x z, x^3 - y z, z^2 - x^2 y");;
gap> [WeightsOfCDGA(R), WeightsOfCDGA(WeightedCDGA(R))];
[ fail, [ 3, 4, 5 ] ]
]]></Example>
Limits:
<List>
<Item>Only the given generators get weights. No change of coordinates is tried.</Item>
<Item>The least weights solve an integer program, and the search stops after 10000 of Gomory's cuts.
The weights are then still positive, but may not be the least.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section Label="constants"><Heading>Constant terms</Heading>
<Index>augmentation</Index>
A relation of degree 0 may have a constant term. In homological grading, so may the differential of
a generator of degree 1. The ideal may even contain 1, which gives the zero ring. Arithmetic,
groups, cycles, tensor products, homomorphisms, modules and Hochschild homology all work for such
algebras. The examples are the Gaussian integers, and the Koszul complex of the number 6.
<Example><![CDATA[
gap> gaussian := QuotientRingCDGA("i", ["i^2 + 1"]);;
gap> HochschildHomology(gaussian, [0 .. 3]);
[ [ 0, 0 ], [ 2, 2 ], [  ], [ 2, 2 ] ]
gap> Homology(CDGA([1], [6]));
[ [ 6 ], [  ] ]
]]></Example>
The bar construction needs an <E>augmentation</E>, which is a map of algebras to the ground ring.
The package always takes the map that sends each generator to 0. A constant term rules that map out,
so the bar construction and all functions that rest on it refuse one. To use another augmentation,
shift the generators so that it sends them to 0. In a group ring, write each generator of the group
as <M>g = 1 + t</M>. This gives the homology of the cyclic group of order 3.
<Example><![CDATA[
gap> BarHomology(QuotientRingCDGA("t", ["(1 + t)^3 - 1"]), [0 .. 3]);
[ [ 0 ], [ 3 ], [  ], [ 3 ] ]
]]></Example>
</Section>

<Section Label="normal-forms"><Heading>Normal forms</Heading>
<Index>Gröbner basis</Index>
An element of a quotient is stored and printed in its <E>normal form</E>, which is its remainder on
division by the reduced Gröbner basis of the ideal. Monomials are ordered first by the sum of their
exponents, and then lexicographically, with the first generator as the largest.
<P/>
Over <M>Z</M> and <M>Z/m</M> the Gröbner basis is a strong one, so the coefficients are reduced too.
Suppose that <M>c</M> is the least positive number for which <M>c</M> times a given monomial is the
leading term of an element of the ideal. In a normal form, the coefficient of that monomial then
lies between 0 and <M>c - 1</M>. The monomials with <M>c = 1</M> never occur and are never listed.
So the cost of a computation follows the size of the quotient, and not that of the free algebra.
<Example><![CDATA[
gap> R := QuotientRingCDGA("x, y", ["x^2 - y^2", "4 x y"]);;
gap> (R.x - R.y) ^ 2;
2*x*y + 2*y^2
]]></Example>
The package finds the basis by Faugère's algorithm F4, and only as far as a question needs it. Over
<M>Q</M> it reduces each matrix modulo primes, and verifies the result. The basis is kept between
calls. It is not saved in a workspace or a pickle, but is computed again when it is needed.
<P/>
Limits:
<List>
<Item>The order of the monomials is fixed. If there are many more generators than relations, the
basis can be far larger than the reverse lexicographic one of other systems.</Item>
<Item>Over <M>Z</M> the coefficients can grow much faster than over a field.</Item>
<Item>A generator of degree 0 with divided powers may occur in the relations in three cases only: if
the ground ring is <M>Q</M>, if the weights are positive on such generators, or if the terms of each
relation have the same length, so that the length can serve as a weight.</Item>
</List>

<ManSection>
<Attr Name="GroebnerBasisOfCDGA" Arg="A"/>
<Description>
This shows the reduced Gröbner basis from which the normal forms of <A>A</A> come. The result is a
list in ascending order. It omits the squares of the generators of odd degree.
<P/>
The members of the list would be 0 in <A>A</A>, so they are elements of the algebra with the same
generators and no relations. That algebra has the differential of <A>A</A> if its square is 0
without the relations, and otherwise has <M>d = 0</M>.
<Example><![CDATA[
gap> GroebnerBasisOfCDGA(QuotientRingCDGA("x, y", "x y, x^2 - y^2"));
[ x*y, x^2 - y^2, y^3 ]
gap> GroebnerBasisOfCDGA(QuotientRingCDGA("x, y", "32, 16 x^2 y - 10 x y + x"));
[ 32, x ]
]]></Example>
Limits:
<List>
<Item>Relations with divided powers are refused unless the ground ring is <M>Q</M>, since their
ideal need not have a finite basis.</Item>
</List>
</Description>
</ManSection>
</Section>

<#Include SYSTEM "weights.xml">
</Chapter>
