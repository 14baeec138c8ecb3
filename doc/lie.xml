<Chapter Label="lie"><Heading>Lie algebras</Heading>
The cohomology of a Lie algebra is that of a CDGA, its Chevalley-Eilenberg complex. For a nilpotent
Lie algebra over <M>Q</M>, this complex is also the minimal model of the associated nilmanifold.
This chapter shows how to make the complex from a &GAP; Lie algebra, from a table of brackets, or
from the notation of the classification tables. All functions on algebras then apply, so you can
compute Betti numbers, torsion, the cohomology ring and Massey products. For coefficients in a
representation see <Ref Oper="ChevalleyEilenbergModule"/>, and for families of Lie algebras see
Chapter <Ref Chap="parameters"/>.

<Section><Heading>The Chevalley-Eilenberg complex</Heading>
<ManSection>
<Oper Name="ChevalleyEilenbergCDGA" Arg="L[, options]"/>
<Description>
This makes the cochain algebra of a Lie algebra with trivial coefficients.
<P/>
<A>L</A> is a &GAP; Lie algebra, or a string in Salamon's notation (Section <Ref Sect="salamon"/>).
The result is a cohomological CDGA with one generator of degree 1 for each basis vector. For a &GAP;
Lie algebra the generators are dual to <C>Basis(L)</C>. The differential of a generator <M>x</M> is
given by <M>(dx)(a,b) = -x([a,b])</M>.
<P/>
The options are <C>ring</C>, <C>names</C>, <C>weights</C>, <C>relations</C> and <C>parameters</C>,
as for <Ref Func="CDGA"/>. By default the ground ring is the field of a &GAP; Lie algebra, and
<M>Z</M> for a string. You may choose any other ring that contains the structure constants.
<P/>
The first example is the simple Lie algebra of type <M>A_2</M>, which has the cohomology of
<M>S^3 \times S^5</M>.
<Example><![CDATA[
gap> L := SimpleLieAlgebra("A", 2, Rationals);;
gap> Cohomology(ChevalleyEilenbergCDGA(L));
[ 1, 0, 0, 1, 0, 1, 0, 0, 1 ]
]]></Example>
If your source lists brackets, enter them as structure constants. The next example has
<M>[e_1,e_2] = e_3</M> and <M>[e_1,e_3] = 2e_4</M>. Its second cohomology over the integers is
<M>Z/2 + Z^2</M>.
<Example><![CDATA[
gap> table := EmptySCTable(4, 0, "antisymmetric");;
gap> SetEntrySCTable(table, 1, 2, [1, 3]);
gap> SetEntrySCTable(table, 1, 3, [2, 4]);
gap> L := LieAlgebraByStructureConstants(Rationals, table);;
gap> Cohomology(ChevalleyEilenbergCDGA(L : ring := Integers), 2);
[ 2, 0, 0 ]
]]></Example>
Limits:
<List>
<Item>The Lie algebra must have a finite dimension <M>n</M>. The complex has the rank <M>2^n</M>, so
for a large <M>n</M> ask only for the degrees that you need.</Item>
<Item>The Jacobi identity must hold over the ground ring. If it fails, the error names three basis
vectors for which it does.</Item>
<Item>The ground ring must be one that <Ref Func="CDGA"/> takes. For a Lie algebra over another
field, give the option <C>ring</C>.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section Label="salamon"><Heading>Salamon's notation</Heading>
<Index>Salamon's notation</Index>
Salamon's notation lists the differentials of the generators, and writes <C>13</C> for the product
<C>x1*x3</C>. So <C>"(0,0,12)"</C> is the Heisenberg algebra, in which <M>dx_1 = dx_2 = 0</M> and
<M>dx_3 = x_1 x_2</M>. By the sign rule above, its bracket is <M>[e_1,e_2] = -e_3</M>. The order of
the digits counts, so <C>52</C> is minus <C>25</C>. The Lie algebra need not be nilpotent.
<P/>
You may type the string, or copy it from TeX or from a PDF file. Remember that a backslash must be
doubled in a &GAP; string.
<Table Align="ll">
<Row><Item>A product</Item>
<Item><C>13</C>, <C>e^{13}</C>, <C>e13</C>, <C>e_{13}</C>, <C>e^1 \wedge e^3</C></Item></Row>
<Row><Item>Beyond nine generators</Item>
<Item><C>e^{1,10}</C>, <C>e^{1} \wedge e^{10}</C></Item></Row>
<Row><Item>Coefficients</Item>
<Item><C>2*13</C>, <C>2e^{13}</C>, <C>(1-3)*13</C>, <C>1/2 (13 + 24)</C>, <C>\frac12 e^{13}</C></Item></Row>
<Row><Item>Four zeros</Item><Item><C>0^4</C></Item></Row>
</Table>
In place of <C>e</C>, the letter may be <C>f</C>, <C>E</C>, <C>x</C>, <C>\omega</C>, <C>\theta</C>
or <C>\eta</C>. A coefficient in brackets may contain sums, products, powers and quotients of
numbers. It may also contain parameters, as Chapter <Ref Chap="parameters"/> describes.
<Example><![CDATA[
gap> N := ChevalleyEilenbergCDGA("(0,0,12,13,14+23,34+52)");;
gap> Differential(N.6);
-x2*x5 + x3*x4
gap> Cohomology(N : ring := Rationals);
[ 1, 2, 2, 2, 2, 2, 1 ]
gap> Cohomology(N, 3);
[ 2, 0, 0 ]
gap> Differential(ChevalleyEilenbergCDGA("(0^3, e^{12} - \\frac12 e^{31})"
>                                        : ring := Rationals).4);
x1*x2 + 1/2*x1*x3
]]></Example>
Limits:
<List>
<Item>The string lists only the differentials. An equation such as <C>[e1,e2] = e3</C> is
refused.</Item>
<Item>The default ground ring is <M>Z</M>, so a fraction needs the option <C>ring</C>.</Item>
</List>
</Section>
</Chapter>
