<Chapter Label="rings"><Heading>Rings</Heading>
A <E>ring</E> in this chapter is a quotient <M>R = S/I</M> of a polynomial ring over the ground ring
<M>k</M>, in degree 0 and with positive weights, as <Ref Func="QuotientRingCDGA"/> makes it from
homogeneous relations. A ring without weights gets the least positive ones that make its ideal
homogeneous, as from <Ref Attr="WeightedCDGA"/>. The relations may be redundant or have linear terms.
A weight may also be a list of
integers that are not negative, and not all zero.
<P/>
A <E>table</E> is an ascending list of <C>[i, weight, group]</C>, without the trivial groups. It is
complete in the weights, over every ground ring. Groups, and the options <C>ring</C>, <C>weight</C>,
<C>collected</C> and <C>proof</C>, are as in Section <Ref Sect="groups"/>. With <C>ring</C> the
relations are read over that ring.

<Section><Heading>The Hilbert series</Heading>
<ManSection>
<Oper Name="HilbertSeriesOfCDGA" Arg="R[, options]"/>
<Description>
The sum of the dimensions of <A>R</A> in each weight <M>w</M> times <M>t^w</M>, as a rational function
in an indeterminate named <C>t</C>; the entries of a list are added up. It needs a field, which the
option <C>ring</C> may choose, and the whole Gröbner basis. One group, over any ground ring, is
<C>Homology(R, 0 : weight := w)</C>.
<Example><![CDATA[
gap> R := QuotientRingCDGA("x, y", ["x^2", "x y"] : ring := Rationals);;
gap> t := Indeterminate(Rationals, "t");;
gap> HilbertSeriesOfCDGA(R) = t + 1 / (1 - t);
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section><Heading>Betti tables</Heading>
<ManSection>
<Oper Name="KoszulBettiTable" Arg="R[, options]"/>
<Oper Name="DisplayBettiTable" Arg="table"/>
<Description>
The table of <M>\mathrm{Tor}^S(R, k)</M>: over a field, the graded Betti numbers of <A>R</A> over the
polynomial ring. The display is that of Macaulay2, with <M>i</M> across and the weight minus <M>i</M>
down. Section <Ref Sect="ring-routes"/> says how it is found, and what that costs.
<P/>
Over <M>Z</M> the display shows the rank and then the torsion, as here for the triangulation of the
projective plane with six vertices.
<Example><![CDATA[
gap> P := QuotientRingCDGA("a, b, c, d, e, f",
>      ["a b c", "a b d", "a c e", "a d f", "a e f",
>       "b c f", "b d e", "b e f", "c d e", "c d f"]);;
gap> DisplayBettiTable(KoszulBettiTable(P));
       0  1  2     3
total: 1 10 15 6+Z/2
    0: 1  .  .     .
    1: .  .  .     .
    2: . 10 15     6
    3: .  .  .   Z/2
gap> KoszulBettiTable(P : ring := GF(2), weight := 6);
[ [ 3, 6, 1 ], [ 4, 6, 1 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="ResidueBettiTable" Arg="R, n[, options]"/>
<Oper Name="DeviationsOfCDGA" Arg="R, n[, options]"/>
<Description>
The table of <M>\mathrm{Tor}^R(k, k)</M> through degree <A>n</A> and, over a field, that of the
deviations. These count the generators of the minimal free model, one degree up, so the variables
have <M>i = 1</M> and the relations <M>i = 2</M>. The Betti numbers count the monomials in them.
<P/>
Any <A>n</A> is quick for a complete intersection, a Golod ring, or a ring with a quadratic Gröbner
basis. Through degree 4 these tables cost about as much as the same degrees of the Koszul table.
Beyond that the work grows exponentially with <A>n</A>; it is least over a small prime field.
<Example><![CDATA[
gap> R := QuotientRingCDGA(["x", "y"], ["x^2", "x y^2"],
>                          rec(ring := Rationals));;
gap> DisplayBettiTable(ResidueBettiTable(R, 5));
       0 1 2 3 4  5
total: 1 2 3 5 8 13
    0: 1 2 2 2 2  2
    1: . . 1 3 5  7
    2: . . . . 1  4
gap> DeviationsOfCDGA(R, 3);
[ [ 1, 1, 2 ], [ 2, 2, 1 ], [ 2, 3, 1 ], [ 3, 4, 1 ] ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section><Heading>Golod and Koszul rings</Heading>
<ManSection>
<Oper Name="IsGolodCDGA" Arg="R[, options]"/>
<Oper Name="IsKoszulThrough" Arg="R, n[, options]"/>
<Description>
Over a field, which the option <C>ring</C> may choose. A ring is Golod if the Betti numbers of its
residue field meet Serre's bound, for as few variables as generate it. The answer holds for all
degrees: the first number to fall short has a degree and weight that the Koszul table limits.
<P/>
A ring is Koszul through <A>n</A> if <M>\mathrm{Tor}^R_i(k, k)</M> lies in weight <M>i</M> for all
<M>i \leq n</M>; the entries of a list are added up. So the variables that it needs must have weight 1.
No one degree decides this for all rings:
<Example><![CDATA[
gap> R := QuotientRingCDGA("a, b, c, d",
>      ["a^2 - b^2", "a b", "b c", "c d", "a c + d^2", "a d"],
>      rec(ring := GF(32003)));;
gap> [IsKoszulThrough(R, 5), IsKoszulThrough(R, 6), IsGolodCDGA(R)];
[ true, false, false ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="KoszulCDGA" Arg="R"/>
<Description>
The Koszul complex: the generators of <A>R</A>, and for each of them one of degree 1 and of the same
weight, whose differential it is. That has <C>s</C> before the name, and a further <C>s</C> if the name
is taken. Its homology is the Koszul table. A ring is Golod exactly if all products and higher Massey
products in it vanish, so <Ref Oper="HomologyAlgebra"/> and <Ref Oper="MasseyProduct"/> can show why
one is not. Katthän's ring has no products, but a triple Massey product:
<Example><![CDATA[
gap> R := QuotientRingCDGA("a, b, c, d, e",
>      ["a b^2", "c d^2", "e^3", "a b c d", "d^2 e^2", "b^2 e^2",
>       "a c e", "b^2 d^2 e"], rec(ring := Rationals));;
gap> K := KoszulCDGA(R);;
gap> IsGolodCDGA(R);
false
gap> MasseyProduct(K.b ^ 2 * K.sa, K.d ^ 2 * K.sc, K.e ^ 2 * K.se).vanishes;
false
]]></Example>
</Description>
</ManSection>
</Section>

<#Include SYSTEM "face_rings.xml">

<Section Label="ring-routes"><Heading>How the tables are found</Heading>
The package chooses among several routes, which all give the same table. It first finds a Gröbner
basis in the reverse lexicographic order, which leaves the normal forms of <A>R</A> as they are. A
variable that occurs in no leading term is regular, and is set to zero. A Koszul table is found for
each tensor factor of the ring on its own.
<Table Align="ll">
<Row><Item>Route to the Koszul table</Item><Item>Taken for</Item></Row>
<HorLine/>
<Row><Item>The exterior algebra on the relations</Item><Item>a regular sequence</Item></Row>
<Row><Item>Schreyer's resolution</Item><Item>most rings</Item></Row>
<Row><Item>A few blocks of the Koszul complex</Item><Item>a small ring with a large table</Item></Row>
<Row><Item>The whole Koszul complex</Item><Item>the rest, over <M>Z</M> and <M>Z/m</M></Item></Row>
</Table>
The ranks of Schreyer's resolution follow from the leading terms. Its maps are needed only where two
adjacent degrees share a multidegree, in the finest grading that the relations allow. Over <M>Q</M>
they are found modulo a prime, and again exactly wherever that leaves a rank in doubt.
<P/>
The third route applies if the ring has finite rank without its regular variables. The rows of its
table end, the Euler characteristic gives one group in each multidegree, and blocks that a
permutation of the variables exchanges are computed once.
<P/>
The deviations through degree 4 follow from the Koszul table and the ranks of the products
<M>H_1 H_1</M> and <M>H_1 H_2</M>, which the resolution also gives. Higher ones come from Schreyer's
resolution of the residue field, or from the minimal model of the Koszul complex if that is smaller.
<P/>
These are the limits.
<List>
<Item>Over <M>Z</M> a resolution needs a Gröbner basis whose leading coefficients are 1, as for
monomials, toric ideals and generic minors. Other ideals over <M>Z</M>, and those over a <M>Z/m</M> that
is no field, take the whole Koszul complex unless they are regular sequences. Its work grows as <M>2^e</M> in the
number of variables, so choose a field with the option <C>ring</C> unless you want the torsion.</Item>
<Item>A resolution is at least as large as its table, and is refused if it cannot fit into memory.</Item>
<Item>The maps of a resolution are found on one thread.</Item>
</List>
</Section>
</Chapter>
