<Chapter Label="lie"><Heading>Lie algebras</Heading>
<Section><Heading>The Chevalley-Eilenberg complex</Heading>
<ManSection>
<Oper Name="ChevalleyEilenbergCDGA" Arg="L[, options]"/>
<Description>
The cochains of a Lie algebra with trivial coefficients: a cohomological CDGA with a generator of
degree 1 for each basis vector. The options are <C>ring</C>, <C>names</C>, <C>weights</C>,
<C>relations</C> and <C>parameters</C>, as for <Ref Func="CDGA"/>. If the Jacobi identity fails over the ground ring, the
error names three basis vectors for which it does.
<P/>
If <A>L</A> is a GAP Lie algebra, the generators are dual to <C>Basis(L)</C>, and
<M>(dx)(a,b) = -x([a,b])</M>. The ground ring is the field of <A>L</A> by default. Any other ring that
holds the structure constants will do.
<Example><![CDATA[
gap> L := SimpleLieAlgebra("A", 2, Rationals);;
gap> Cohomology(ChevalleyEilenbergCDGA(L));
[ 1, 0, 0, 1, 0, 1, 0, 0, 1 ]
]]></Example>
A table that lists brackets, here <M>[e_1,e_2] = e_3</M> and <M>[e_1,e_3] = 2e_4</M>, is entered by its
structure constants.
<Example><![CDATA[
gap> table := EmptySCTable(4, 0, "antisymmetric");;
gap> SetEntrySCTable(table, 1, 2, [1, 3]);
gap> SetEntrySCTable(table, 1, 3, [2, 4]);
gap> L := LieAlgebraByStructureConstants(Rationals, table);;
gap> Cohomology(ChevalleyEilenbergCDGA(L : ring := Integers), 2);
[ 2, 0, 0 ]
]]></Example>
<A>L</A> may also be a string in Salamon's notation, which lists the differentials of the generators
and writes <C>13</C> for <C>x1*x3</C>. The ground ring is then <M>Z</M> by default. The algebra need
not be nilpotent.
<Example><![CDATA[
gap> N := ChevalleyEilenbergCDGA("(0,0,12,13,14+23,34+52)");;
gap> Cohomology(N, 3);
[ 2, 0, 0 ]
gap> Differential(ChevalleyEilenbergCDGA("(0^3, e^{12} - \\frac12 e^{31})"
>                                        : ring := Rationals).4);
x1*x2 + 1/2*x1*x3
]]></Example>
The string may be typed, or copied from TeX or a PDF file. A backslash is doubled in a GAP string.
<Table Align="ll">
<Row><Item>A product</Item>
<Item><C>13</C>, <C>e^{13}</C>, <C>e13</C>, <C>e_{13}</C>, <C>e^1 \wedge e^3</C></Item></Row>
<Row><Item>Beyond nine generators</Item>
<Item><C>e^{1,10}</C>, <C>e^{1} \wedge e^{10}</C></Item></Row>
<Row><Item>Coefficients</Item>
<Item><C>2*13</C>, <C>2e^{13}</C>, <C>(1-3)*13</C>, <C>1/2 (13 + 24)</C>, <C>\frac12 e^{13}</C></Item></Row>
<Row><Item>Four zeros</Item><Item><C>0^4</C></Item></Row>
</Table>
In place of <C>e</C> the letter may be <C>f</C>, <C>E</C>, <C>x</C>, <C>\omega</C>, <C>\theta</C> or
<C>\eta</C>. A coefficient in brackets may hold sums, products, powers and quotients of numbers.
It may also hold parameters, as Chapter <Ref Chap="parameters"/> describes.
</Description>
</ManSection>
</Section>
</Chapter>
