<Chapter Label="parameters"><Heading>Families with parameters</Heading>
<Index>parameter</Index><Index>family</Index>
Classifications of Lie algebras and of Sullivan models contain families whose coefficients depend on
parameters. This chapter computes the cohomology of a general member of such a family. For one
parameter, it also finds all values at which the cohomology changes. The answer is exact, and
includes the irrational and complex values, which no trial of rational numbers would find.

<Section><Heading>Making a family</Heading>
A <E>family</E> is an algebra that is made with the option <C>parameters</C>, which
<Ref Func="CDGA"/>, <Ref Func="QuotientRingCDGA"/> and <Ref Oper="ChevalleyEilenbergCDGA"/> all
take. The option gives the names of the parameters, in the same way as <C>names</C> gives those of
the generators. The coefficients of the differentials and the relations may then be polynomials over
<M>Q</M> in the parameters. The ground ring is <C>Rationals</C>. Substituting numbers for the
parameters gives a <E>member</E> of the family.
<P/>
In Salamon's notation a coefficient stands before its basis vectors, as in <C>t*25</C>,
<C>[1-lambda]*34</C>, <C>(1-\lambda) e^{34}</C> or <C>\frac{a^2-b}{2} e^{12}</C>. In an encoding the
parameters are numbered after the generators.
<P/>
The dimension of the homology is the same for all values of the parameters outside the zeros of some
polynomial. We call it the <E>generic</E> dimension. For a family,
<Ref Oper="Homology" Label="for a CDGA"/>, <Ref Oper="Cohomology" Label="for a CDGA"/>,
<Ref Oper="HomologyByWeight"/> and <Ref Oper="HomologyTable"/> give the generic dimensions. The
example is a family of nilpotent Lie algebras of dimension 7.
<Example><![CDATA[
gap> notation := "(0,0,12,13,14+23,15+24,16+t*25+(1-t)*34)";;
gap> L := ChevalleyEilenbergCDGA(notation : parameters := "t");;
gap> Cohomology(L);
[ 1, 2, 3, 4, 4, 3, 2, 1 ]
]]></Example>
These dimensions are proved. With the option <C>proof := false</C>, the package instead computes
those of one member at random values. That is faster for a large algebra or for many parameters, and
gives the generic dimensions unless the random values happen to be special.
<P/>
A family can be printed, pickled and compared. You can form its quotients and tensor products, and
in a tensor product the parameters with the same name are identified. <Ref Oper="CDGAModule"/>,
<Ref Oper="ChevalleyEilenbergModule"/>, <Ref Attr="DerivationModule"/> and
<Ref Attr="ResidueModule"/> take a family and return a family of modules, to which this whole
chapter applies. The entries of the matrices of a representation may then be polynomials in the
parameters.
<P/>
Limits:
<List>
<Item>Everything else, including elements and cycles, needs a member of the family. Choose one with
<Ref Oper="SpecializedCDGA"/>.</Item>
<Item>The axioms, such as <M>d^2 = 0</M>, must hold for all values of the parameters.</Item>
<Item>A parameter in a denominator is an error. Rescale the basis to clear the denominator.</Item>
<Item>Each degree must have finite rank, or its part in the weight that the option <C>weight</C>
gives. Only the relations that contain no parameter count towards this.</Item>
<Item>The proof costs more with each parameter. If three or more parameters occur in all
coefficients, it can take minutes. A proof that would take far longer is refused.</Item>
</List>

<ManSection>
<Attr Name="ParametersOfCDGA" Arg="A"/>
<Description>
This tells whether an algebra or module <A>A</A> is a family, and in which order its parameters
come. It returns the list of their names, which is empty if <A>A</A> is not a family.
<Example><![CDATA[
gap> F := ChevalleyEilenbergCDGA("(0,a*12,b*13)" : parameters := "a, b");;
gap> ParametersOfCDGA(F);
[ "a", "b" ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="SpecializedCDGA" Arg="A, values"/>
<Description>
This picks one member of a family <A>A</A> of algebras or modules. The list <A>values</A> has a
rational number for each parameter, in the order of <Ref Attr="ParametersOfCDGA"/>. For a single
parameter you may give the number without a list. The result is an ordinary algebra or module over
<M>Q</M>. The solvable Lie algebra below has a top cohomology class only if it is unimodular, that
is, if <M>a + b = 0</M>.
<Example><![CDATA[
gap> F := ChevalleyEilenbergCDGA("(0,a*12,b*13)" : parameters := "a, b");;
gap> Cohomology(F);
[ 1, 1, 0, 0 ]
gap> Cohomology(SpecializedCDGA(F, [1, -1]));
[ 1, 1, 1, 1 ]
]]></Example>
Limits:
<List>
<Item>The values must be rational. For the dimensions at an irrational value, use
<Ref Oper="HomologyJumps"/>.</Item>
<Item>All parameters get a value at once. To keep one of them free, enter the family again with
numbers for the others.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>Where the dimensions jump</Heading>
<ManSection>
<Oper Name="HomologyJumps" Arg="A, d[, options]"/>
<Description>
This finds all values of the parameter at which the homology of a family differs from the generic
one. In cohomological grading it does so for the cohomology.
<P/>
<A>A</A> is a family of algebras or modules with one parameter. For a single degree <A>d</A>, the
result is a list of pairs <C>[f, dimension]</C>. Here <C>f</C> is a monic irreducible polynomial
over <M>Q</M>, and the dimension is that of the homology at each root of <C>f</C>. At all other
values the dimension is the generic one. The pairs are sorted by the degree of <C>f</C>, and then by
its coefficients, starting with the constant one. For a list of degrees, the result has such a list
for each degree. The option <C>weight</C> restricts the question to one weight.
<P/>
In the first example the third Betti number is 4 in general. It rises to 5 at <M>t = 3</M> and at
the two primitive sixth roots of unity.
<Example><![CDATA[
gap> notation := "(0,0,12,13,14+23,15+24,16+t*25+(1-t)*34)";;
gap> L := ChevalleyEilenbergCDGA(notation : parameters := "t");;
gap> HomologyJumps(L, 3);
[ [ t-3, 5 ], [ t^2-t+1, 5 ] ]
gap> Cohomology(SpecializedCDGA(L, 3));
[ 1, 2, 4, 5, 5, 4, 2, 1 ]
]]></Example>
The second example counts the outer derivations of a family of solvable Lie algebras.
<Example><![CDATA[
gap> solvable := ChevalleyEilenbergCDGA("(0,12,t*13)" : parameters := "t");;
gap> adjoint := ChevalleyEilenbergModule(solvable, "adjoint");;
gap> [Cohomology(adjoint, 1), HomologyJumps(adjoint, 1)];
[ 1, [ [ t-1, 3 ], [ t, 2 ] ] ]
]]></Example>
The dimension at a root is greater than the generic one, unless the parameter occurs in the
relations.
<P/>
The method uses the elementary divisors of the matrices of the differential over <M>Q[t]</M>. At a
root of <M>f</M>, the rank of such a matrix drops by the number of its elementary divisors that
<M>f</M> divides. The package splits the complex into blocks, and cancels the constant entries. It
diagonalizes what is left over <M>F_p[t]</M> for several primes <M>p</M>, where the coefficients
cannot grow. A bound on the minors tells how many primes prove the result. So the option
<C>proof</C> changes nothing here.
<P/>
Limits:
<List>
<Item>The family must have exactly one parameter.</Item>
<Item>The minors of a block must have a degree of at most 100000 in the parameter.</Item>
<Item>A proof of the jumps that would take more than <M>10^{13}</M> steps is refused. You can still
compute single members with <Ref Oper="SpecializedCDGA"/>.</Item>
<Item>What is left of a matrix after the constant entries are cancelled is treated as a dense
matrix. If it has 1,000 to 3,000 rows, the call can take hours without being refused.</Item>
</List>
</Description>
</ManSection>
</Section>
</Chapter>
