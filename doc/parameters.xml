<Chapter Label="parameters"><Heading>Families with parameters</Heading>
<Index>parameter</Index>
Tables of Lie algebras and of Sullivan models hold families, and the question is at which values of
the parameters the cohomology changes. The package answers it exactly, irrational values included.

<Section><Heading>Making a family</Heading>
The option <C>parameters</C> of <Ref Func="CDGA"/>, <Ref Func="QuotientRingCDGA"/> and
<Ref Oper="ChevalleyEilenbergCDGA"/> takes names, written as those of generators are. The coefficients
of the differentials and the relations are then polynomials in these over <M>Q</M>, and the ground ring
is <C>Rationals</C>. The axioms must hold for all values.
<Example><![CDATA[
gap> notation := "(0,0,12,13,14+23,15+24,16+t*25+(1-t)*34)";;
gap> L := ChevalleyEilenbergCDGA(notation : parameters := "t");;
gap> Cohomology(L);
[ 1, 2, 3, 4, 4, 3, 2, 1 ]
]]></Example>
In Salamon's notation a coefficient stands before its basis vectors, as in <C>t*25</C>,
<C>[1-lambda]*34</C>, <C>(1-\lambda) e^{34}</C> or <C>\frac{a^2-b}{2} e^{12}</C>. A parameter in a
denominator is an error; rescale the basis to clear it. In an encoding the parameters are numbered
after the generators.
<P/>
The groups of a family are its dimensions for <E>generic</E> values: those outside the zeros of some
polynomial. <Ref Oper="Homology" Label="for a CDGA"/>, <Ref Oper="Cohomology" Label="for a CDGA"/>,
<Ref Oper="HomologyByWeight"/> and
<Ref Oper="HomologyTable"/> return them, and they are proved. With the option <C>proof := false</C> they
are those of one member at random values, which is faster for a large algebra or many parameters.
<P/>
A family can be printed, pickled and compared. It has quotients and tensor products, in which
parameters of one name are the same parameter. The modules that <Ref Oper="CDGAModule"/>,
<Ref Oper="ChevalleyEilenbergModule"/>, <Ref Attr="DerivationModule"/> and <Ref Attr="ResidueModule"/> make
of it are families too, and the functions of this chapter take them. The matrices of a representation
may have polynomials in the parameters as entries. Everything else, elements
included, needs a member of the family.
<List>
<Item>The relations without parameters, and the option <C>weight</C> if it is given, must leave each
degree a finite rank.</Item>
<Item>A proof costs more with each parameter. If three or more fill all coefficients it can take minutes,
and one that would take far longer is refused.</Item>
</List>

<ManSection>
<Attr Name="ParametersOfCDGA" Arg="A"/>
<Description>
The names of the parameters of an algebra or module. The list is empty unless it is a family.
</Description>
</ManSection>

<ManSection>
<Oper Name="SpecializedCDGA" Arg="A, values"/>
<Description>
The member of the family at a list of rational numbers, one for each parameter. A single parameter needs
no list.
<Example><![CDATA[
gap> Cohomology(SpecializedCDGA(L, [3]));
[ 1, 2, 4, 5, 5, 4, 2, 1 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section><Heading>Where the dimensions jump</Heading>
<ManSection>
<Oper Name="HomologyJumps" Arg="A, d[, options]"/>
<Description>
The special values of a family with one parameter, in the degree or degrees <A>d</A> of its own grading.
The result has a pair for each monic irreducible polynomial over <M>Q</M> at whose roots the dimension
is not the generic one: that polynomial, and the dimension there. The pairs are sorted by degree, and
then by the coefficients from the constant one on. The option <C>weight</C> asks for one weight.
<Example><![CDATA[
gap> HomologyJumps(L, 3);
[ [ t-3, 5 ], [ t^2-t+1, 5 ] ]
gap> solvable := ChevalleyEilenbergCDGA("(0,12,t*13)" : parameters := "t");;
gap> adjoint := ChevalleyEilenbergModule(solvable, "adjoint");;
gap> [Cohomology(adjoint, 1), HomologyJumps(adjoint, 1)];
[ 1, [ [ t-1, 3 ], [ t, 2 ] ] ]
]]></Example>
The dimension at a root is greater than the generic one, unless the relations hold the parameter.
<P/>
At a root of <M>f</M> the rank of a boundary drops by the number of its elementary divisors over
<M>Q[t]</M> that <M>f</M> divides. The package splits the complex into blocks and cancels the entries
that are constant. It diagonalizes the rest over <M>F_p[t]</M> for several primes, where coefficients
cannot grow. A bound on the minors tells how many primes prove the result, so the option <C>proof</C>
changes nothing here.
<List>
<Item>The minors of a block must have a degree of at most 100000 in the parameter.</Item>
</List>
</Description>
</ManSection>
</Section>
</Chapter>
