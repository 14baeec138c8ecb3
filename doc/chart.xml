<Section><Heading>Charts</Heading>
<ManSection>
<Oper Name="HomologyChart" Arg="file, A, degrees[, options]"/>
<Oper Name="HomologyChart" Arg="file, groups, degrees[, options]" Label="for groups"/>
<Description>
This draws the homology in many degrees at once, so that patterns in the torsion can be seen. The
chart has a column for each of the <A>degrees</A>, a row for the free part, and a row for each
prime. A box shows the order of a cyclic summand, and how often that summand occurs.
<P/>
The chart is written in the SVG format to the file with the name <A>file</A>, and nothing is
returned. In the first form, it shows the groups that <Ref Oper="HomologyTable"/> would print for
<A>A</A>, and takes the options <C>ring</C> and <C>weight</C> of Section <Ref Sect="groups"/>. In
the second form, it shows the given list of <A>groups</A>, which has one group for each degree. Each
is a list of orders, or of <C>[order, multiplicity]</C> pairs. In both forms, the option
<C>title</C> sets the heading.
<Example><![CDATA[
gap> file := Filename(DirectoryTemporary(), "kz3.svg");;
gap> groups := EilenbergMacLaneHomology([0], 3, [0 .. 26]);;
gap> HomologyChart(file, groups, [0 .. 26]
>                  : title := "Homology of K(Z,3)");
]]></Example>
<Alt Only="HTML"><![CDATA[<img src="kz3.svg" alt="The homology of K(Z,3) through degree 26" style="max-width:100%"/>]]></Alt>
<Alt Only="LaTeX"><![CDATA[\IfFileExists{kz3.pdf}{\par\noindent\includegraphics[width=\linewidth]{kz3.pdf}}{}]]></Alt>
<P/>
Limits:
<List>
<Item>An existing file of that name is overwritten.</Item>
<Item>The second form is for groups over <M>Z</M>. It does not take dimensions over a field, or
another <C>ring</C>.</Item>
</List>
</Description>
</ManSection>
</Section>
