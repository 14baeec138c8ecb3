<Chapter Label="output"><Heading>Output, charts and storage</Heading>
This chapter shows how to get results out of &GAP;. You can read an algebra or its homology on the
screen, typeset an algebra for a paper, draw the homology as a chart, and save your objects for a
later session.

<Section><Heading>Text</Heading>
<C>Display(A)</C> lists the generators of an algebra with their differentials, and then its
relations. <C>Print(A)</C> and <C>String(A)</C> give a call of <Ref Func="CDGA"/>, which &GAP; reads
back as an equal algebra. An element prints as a string that <Ref Oper="ElementOfCDGA"/> reads back.
<Example><![CDATA[
gap> A := CDGA([1, 2], [0, "2a"], rec(names := "a, b"));;
gap> Display(A);
a  degree 1  exterior    d = 0
b  degree 2  polynomial  d = 2*a
gap> Print(A, "\n");
CDGA([1, 2], ["0", "2*a"], rec(names := ["a", "b"]))
]]></Example>
<ManSection>
<Oper Name="HomologyTable" Arg="A[, d][, options]"/>
<Description>
This prints the homology in the usual notation, with one line for each degree. In cohomological
grading it prints the cohomology.
<P/>
<A>A</A> is an algebra, a bar construction or a module. The degrees <A>d</A> and the options
<C>ring</C> and <C>weight</C> are as in Section <Ref Sect="groups"/>. Each group is written as a sum
of cyclic groups of infinite or prime power order, so <M>Z/12</M> appears as <C>Z/3 + Z/4</C>. If
<A>A</A> is valid only at the prime 2, say, then a free summand appears as <C>Z_(2)</C>.
<Example><![CDATA[
gap> A := CDGA([1, 1, 1, 2, 2], [0, 0, 0, "4x1", "12x2"]);;
gap> HomologyTable(A, [0, 1]);
H_0 = Z
H_1 = Z + Z/3 + (Z/4)^2
]]></Example>
Limits:
<List>
<Item>The function only prints. To compute with the groups, use
<Ref Oper="Homology" Label="for a CDGA"/>.</Item>
<Item>You may leave out <A>d</A> only if <A>A</A>, or its part in the given weight, has finite
rank.</Item>
</List>
</Description>
</ManSection>
</Section>
<#Include SYSTEM "latex.xml">
<#Include SYSTEM "chart.xml">
<#Include SYSTEM "storage.xml">
</Chapter>
