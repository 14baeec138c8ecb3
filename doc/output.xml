<Chapter Label="output"><Heading>Output, charts and storage</Heading>
<Section><Heading>Text</Heading>
<C>Display(A)</C> lists the generators. <C>Print(A)</C> and <C>String(A)</C> give text that &GAP; reads
back as an equal algebra. An element prints as a string that <Ref Oper="ElementOfCDGA"/> reads.
<ManSection>
<Oper Name="HomologyTable" Arg="A[, d][, options]"/>
<Description>
Prints the groups by their primary summands; in cohomological grading, the cohomology. The degrees
and the options <C>ring</C> and <C>weight</C> are as in Section <Ref Sect="groups"/>.
<Example><![CDATA[
gap> A := CDGA([1, 1, 1, 2, 2], [0, 0, 0, "4x1", "12x2"]);;
gap> HomologyTable(A, [0, 1]);
H_0 = Z
H_1 = Z + Z/3 + (Z/4)^2
]]></Example>
</Description>
</ManSection>
</Section>
<#Include SYSTEM "latex.xml">
<#Include SYSTEM "chart.xml">
<#Include SYSTEM "storage.xml">
</Chapter>
