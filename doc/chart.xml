<Section><Heading>Charts</Heading>
<ManSection>
<Oper Name="HomologyChart" Arg="file, A, degrees[, options]"/>
<Oper Name="HomologyChart" Arg="file, groups, degrees[, options]" Label="for groups"/>
<Description>
Writes an SVG file with the degrees across, a row for <M>Z</M> and for each prime, and a box for the
summands of each order. It shows the groups of <Ref Oper="HomologyTable"/>, or the given
<A>groups</A>, collected or not. The &GAP; option <C>title</C> sets the heading. With an
algebra, the option <C>ring</C> is that of Section <Ref Sect="groups"/>.
<Example><![CDATA[
gap> file := Filename(DirectoryTemporary(), "kz3.svg");;
gap> groups := EilenbergMacLaneHomology([0], 3, [0 .. 26]);;
gap> HomologyChart(file, groups, [0 .. 26]
>                  : title := "Homology of K(Z,3)");
]]></Example>
<Alt Only="HTML"><![CDATA[<img src="kz3.svg" alt="The homology of K(Z,3) through degree 26" style="max-width:100%"/>]]></Alt>
<Alt Only="LaTeX"><![CDATA[\IfFileExists{kz3.pdf}{\par\noindent\includegraphics[width=\linewidth]{kz3.pdf}}{}]]></Alt>
</Description>
</ManSection>
</Section>
