<Chapter Label="coming_from"><Heading>Coming from Sage or Macaulay2</Heading>
The ground ring is <M>Z</M> unless the option <C>ring</C> says otherwise. A group is then a list of
orders, with 0 for <M>Z</M>; over a field it is a dimension. Polynomials are &GAP; polynomials or
strings, and generators are reached as <C>A.1</C> or <C>A.x</C>, counted from 1.

<Section><Heading>Sage</Heading>
<Table Align="ll">
<Row><Item><E>Sage 9.5</E></Item><Item><E>Here</E></Item></Row>
<HorLine/>
<Row><Item><C>A.cdg_algebra({y: x^3})</C></Item><Item><C>CDGA([2, 5], [0, "x1^3"], options)</C></Item></Row>
<Row><Item><C>A.quotient(I)</C></Item><Item><C>A / relations</C></Item></Row>
<Row><Item><C>A.basis(n)</C></Item><Item><C>MonomialsOfCDGA(A, n)</C></Item></Row>
<Row><Item><C>x.differential()</C></Item><Item><C>Differential(x)</C></Item></Row>
<Row><Item><C>A.cohomology(n).dimension()</C></Item><Item><C>Cohomology(A, n)</C></Item></Row>
<Row><Item><C>A.cohomology(n).basis()</C></Item><Item><C>HomologyGenerators(A, n)</C></Item></Row>
<Row><Item><C>x.cohomology_class()</C></Item><Item><C>HomologyClass(x)</C></Item></Row>
<Row><Item><C>x.is_coboundary()</C></Item><Item><C>BoundingChain(x) &lt;> fail</C></Item></Row>
<Row><Item><C>A.cohomology_algebra(n)</C></Item><Item><C>HomologyAlgebra(A, n)</C></Item></Row>
<Row><Item><C>A.cohomology_generators(n)</C></Item><Item><C>HomologyRepresentatives(H)</C></Item></Row>
<Row><Item><C>A.minimal_model(n)</C></Item><Item><C>FreeModelMap(SullivanModel(A, n))</C></Item></Row>
<Row><Item><C>A.is_formal(n)</C></Item><Item><C>IsFormalThrough(A, n)</C></Item></Row>
<Row><Item><C>A.hom(images)</C></Item><Item><C>CDGAHomomorphism(A, B, images)</C></Item></Row>
</Table>
<List>
<Item>The differential lowers the degree, unless the options include
<C>grading := "cohomological"</C>.</Item>
<Item>A multigraded algebra has one degree here, and the other gradings are <C>weights</C>. The
differential must preserve them.</Item>
<Item>A class is a list of coordinates, and a cohomology ring is a CDGA with <M>d = 0</M> that knows
how far it is valid.</Item>
<Item>An odd generator has square 0, also in characteristic 2. For a polynomial generator of degree 1
over <C>GF(2)</C>, use degree 0 and weight 1.</Item>
<Item><C>f * g</C> applies <C>f</C> first, as everywhere in &GAP;.</Item>
</List>
Sage can also call the package, if that is built for Sage's &GAP; and lies in one of its <F>pkg</F>
directories. Sage's rings serve as rings, and a dictionary serves as the record of options. Ctrl-C and
<C>alarm</C> stop a computation and free its memory.
<Log><![CDATA[
sage: libgap.LoadPackage("cdga")
sage: A = libgap.CDGA([1, 2], [0, "2x1"])
sage: libgap.Homology(A, 2, {"ring": GF(2)}).sage()
1
]]></Log>
</Section>

<Section><Heading>Macaulay2</Heading>
The last seven names are those of the package <C>DGAlgebras</C>. The two before them are from
<C>AssociativeAlgebras</C> and <C>HomotopyLieAlgebra</C>.
<Table Align="ll">
<Row><Item><E>Macaulay2 1.21</E></Item><Item><E>Here</E></Item></Row>
<HorLine/>
<Row><Item><C>QQ[x,y] / ideal(x^2, x*y)</C></Item><Item><C>QuotientRingCDGA("x, y", ["x^2", "x y"])</C></Item></Row>
<Row><Item><C>hilbertFunction(w, R)</C></Item><Item><C>Homology(R, 0 : weight := w)</C></Item></Row>
<Row><Item><C>hilbertSeries R</C></Item><Item><C>HilbertSeriesOfCDGA(R)</C></Item></Row>
<Row><Item><C>betti res I, minimalBetti I</C></Item><Item><C>KoszulBettiTable(R)</C></Item></Row>
<Row><Item><C>betti res coker vars R</C></Item><Item><C>ResidueBettiTable(R, n)</C></Item></Row>
<Row><Item><C>gens gb I</C></Item><Item><C>GroebnerBasisOfCDGA(R)</C></Item></Row>
<Row><Item><C>coker matrix {{x, y}}</C></Item><Item><C>CokernelModule(R, [["x", "y"]])</C></Item></Row>
<Row><Item><C>res(M, LengthLimit => n)</C></Item><Item><C>FreeModel(M, n - 1)</C></Item></Row>
<Row><Item><C>betti res M</C></Item><Item><C>ResidueBettiTable(M, n)</C></Item></Row>
<Row><Item><C>Tor_i(M, N)</C></Item><Item><C>TorOfModules(M, N, i)</C></Item></Row>
<Row><Item><C>Ext^i(M, N)</C></Item><Item><C>ExtOfModules(M, N, i)</C></Item></Row>
<Row><Item><C>extAlgebra(R, z)</C></Item><Item><C>ExtAlgebra(R, n)</C></Item></Row>
<Row><Item><C>bracketMatrix(A, i, j)</C></Item><Item><C>HomotopyBracketMatrix(R, i, j)</C></Item></Row>
<Row><Item><C>koszulComplexDGA R</C></Item><Item><C>KoszulCDGA(R)</C></Item></Row>
<Row><Item><C>deviations R</C></Item><Item><C>DeviationsOfCDGA(R, n)</C></Item></Row>
<Row><Item><C>isGolod R</C></Item><Item><C>IsGolodCDGA(R)</C></Item></Row>
<Row><Item><C>homologyAlgebra K</C></Item><Item><C>HomologyAlgebra(K, n)</C></Item></Row>
<Row><Item><C>homologyClass(K, z)</C></Item><Item><C>HomologyClass(z)</C></Item></Row>
<Row><Item><C>getBoundaryPreimage(K, z)</C></Item><Item><C>BoundingChain(z)</C></Item></Row>
<Row><Item><C>masseyTripleProduct(K, a, b, c)</C></Item><Item><C>MasseyProduct(a, b, c)</C></Item></Row>
</Table>
<List>
<Item>What Macaulay2 calls the degree of a ring element is its <E>weight</E> here. The <E>degree</E>
is the homological one, and alone decides the signs.</Item>
<Item>A table is a list of <C>[i, weight, group]</C>; <Ref Oper="DisplayBettiTable"/> gives the
usual layout. Tor and Ext are given as groups, not as modules.</Item>
<Item>Normal forms are in the order <C>GLex</C>, not <C>GRevLex</C>.</Item>
</List>
</Section>
</Chapter>
