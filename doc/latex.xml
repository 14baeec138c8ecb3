<Section><Heading>LaTeX</Heading>
<ManSection>
<Oper Name="LaTeXOfCDGA" Arg="A"/>
<Description>
A string for math mode, which needs no LaTeX package. A weight follows the degree, after a semicolon.
<A>A</A> may also be an Ext algebra. Its generators are marked <M>T</M>, for the tensor algebra, and are
followed by its relations.
<Example><![CDATA[
gap> M := HomologicalModel(CDGA([1, 2], [0, "2x1"]));;
gap> Print(LaTeXOfCDGA(M), "\n");
\begin{array}{ll}
\Gamma(\mathit{sx}_{1}, 2) & d\,\mathit{sx}_{1} = 0 \\
E(\mathit{sx}_{2}, 3) & d\,\mathit{sx}_{2} = 2\,\mathit{sx}_{1}
\end{array}
]]></Example>
</Description>
</ManSection>
</Section>
