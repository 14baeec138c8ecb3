<Section><Heading>LaTeX</Heading>
<ManSection>
<Oper Name="LaTeXOfCDGA" Arg="A"/>
<Description>
This typesets an algebra for a paper. The result is a string for LaTeX's math mode, which needs no
LaTeX package.
<P/>
The string is an array with a row for each generator of <A>A</A>, followed by the relations and the
validity. A generator <M>x</M> of degree <M>n</M> appears as <M>E(x, n)</M> if it is exterior, as
<M>P(x, n)</M> if it is polynomial, and as <M>\Gamma(x, n)</M> if it has divided powers. A weight
follows the degree, after a semicolon. Digits at the end of a name become a subscript.
<P/>
<A>A</A> may also be an Ext algebra (Chapter <Ref Chap="ext"/>). Its generators are marked <M>T</M>,
for the tensor algebra, and are followed by its relations.
<Example><![CDATA[
gap> M := HomologicalModel(CDGA([1, 2], [0, "2x1"]));;
gap> Print(LaTeXOfCDGA(M), "\n");
\begin{array}{ll}
\Gamma(\mathit{sx}_{1}, 2) & d\,\mathit{sx}_{1} = 0 \\
E(\mathit{sx}_{2}, 3) & d\,\mathit{sx}_{2} = 2\,\mathit{sx}_{1}
\end{array}
]]></Example>
Limits:
<List>
<Item>A long differential is not broken into lines.</Item>
<Item>&GAP;'s <C>Print</C> breaks long lines with a backslash. Write the string to a file with
<C>FileString</C>, which leaves it as it is.</Item>
</List>
</Description>
</ManSection>
</Section>
