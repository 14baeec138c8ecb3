<Chapter Label="coming_from"><Heading>Coming from Sage or Macaulay2</Heading>
If you know how to do something in Sage or Macaulay2, this chapter tells you the name for it here,
and where the conventions differ. To use the package without leaving Sage, see Chapter
<Ref Chap="sage"/>.
<P/>
Three differences hold for both systems.
<List>
<Item>The ground ring is <M>Z</M>, unless the option <C>ring</C> says otherwise.</Item>
<Item>A homology group over <M>Z</M> is the list of the orders of its cyclic summands, with 0 for
<M>Z</M>. Over a field it is just the dimension.</Item>
<Item>Making an algebra <C>A</C> does not define variables for its generators. Write polynomials as
strings or as &GAP; polynomials, and get a generator as <C>A.x</C> or <C>A.1</C>. Positions are
counted from 1.</Item>
</List>

<Section><Heading>Sage</Heading>
The first table is for Sage's commutative differential graded algebras. In it, <C>H</C> is the
result of <Ref Oper="HomologyAlgebra"/>.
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
In the second table, <C>L</C> is a Lie algebra and <C>K</C> is a simplicial complex. <C>R</C> is a
commutative ring, and <C>I</C> is the ideal of its relations. On the right, <C>A</C> is the result
of the first line.
<Table Align="ll">
<Row><Item><E>Sage 9.5</E></Item><Item><E>Here</E></Item></Row>
<HorLine/>
<Row><Item><C>L.chevalley_eilenberg_complex()</C></Item><Item><C>ChevalleyEilenbergCDGA(L)</C></Item></Row>
<Row><Item><C>L.cohomology(n).dimension()</C></Item><Item><C>Cohomology(A, n)</C></Item></Row>
<Row><Item><C>K.stanley_reisner_ring()</C></Item><Item><C>StanleyReisnerCDGA(facets)</C></Item></Row>
<Row><Item><C>I.groebner_basis()</C></Item><Item><C>GroebnerBasisOfCDGA(R)</C></Item></Row>
<Row><Item><C>I.hilbert_series()</C></Item><Item><C>HilbertSeriesOfCDGA(R)</C></Item></Row>
<Row><Item><C>R.hochschild_complex(R).homology(n)</C></Item><Item><C>HochschildHomology(R, n)</C></Item></Row>
<Row><Item><C>R.hochschild_complex(R).cohomology(n)</C></Item><Item><C>HochschildCohomology(R, n)</C></Item></Row>
</Table>
These conventions differ from Sage's.
<List>
<Item>The differential lowers the degree, unless the options include
<C>grading := "cohomological"</C>.</Item>
<Item>An algebra has only one degree. Enter the other gradings of a multigraded algebra with the
option <C>weights</C>. The differential must preserve them.</Item>
<Item>A cohomology class is a list of coordinates. A cohomology ring is a CDGA with <M>d = 0</M>,
which knows through which degree it is right (Section <Ref Sect="validity"/>).</Item>
<Item>A generator of odd degree has square 0, also in characteristic 2. For a polynomial generator
of degree 1 over <C>GF(2)</C>, use the degree 0 and the weight 1.</Item>
<Item>The product <C>f * g</C> of two maps applies <C>f</C> first, as everywhere in &GAP;.</Item>
</List>
</Section>

<Section><Heading>Macaulay2</Heading>
The first table is for rings and modules. In it, <C>R</C> is the quotient of a polynomial ring
<C>S</C> by an ideal <C>I</C>, and <C>f</C> is the map from <C>S</C> to <C>R</C>. <C>M</C> and
<C>N</C> are modules over <C>R</C>.
<P/>
The call in the first line makes the ring over <M>Z</M>. Add the option <C>ring := Rationals</C> to
get it over <M>Q</M>, since some functions, such as those for the Hilbert series and the Golod test,
need a field. The second line needs the ring over <M>Z</M>, because a ring over <M>Q</M> cannot be
reduced modulo a prime.
<Table Align="ll">
<Row><Item><E>Macaulay2 1.21</E></Item><Item><E>Here</E></Item></Row>
<HorLine/>
<Row><Item><C>ZZ[x,y] / ideal(x^2, x*y)</C></Item><Item><C>QuotientRingCDGA("x, y", ["x^2", "x y"])</C></Item></Row>
<Row><Item><C>sub(I, ZZ/2[x,y])</C></Item><Item><C>CDGAOverRing(R, GF(2))</C></Item></Row>
<Row><Item><C>hilbertFunction(w, R)</C></Item><Item><C>Homology(R, 0 : weight := w)</C></Item></Row>
<Row><Item><C>hilbertSeries R</C></Item><Item><C>HilbertSeriesOfCDGA(R)</C></Item></Row>
<Row><Item><C>gens gb I</C></Item><Item><C>GroebnerBasisOfCDGA(R)</C></Item></Row>
<Row><Item><C>betti res I, minimalBetti I</C></Item><Item><C>KoszulBettiTable(R)</C></Item></Row>
<Row><Item><C>betti res coker vars R</C></Item><Item><C>ResidueBettiTable(R, n)</C></Item></Row>
<Row><Item><C>coker matrix {{x, y}}</C></Item><Item><C>CokernelModule(R, [["x", "y"]])</C></Item></Row>
<Row><Item><C>coker vars R</C></Item><Item><C>ResidueModule(R)</C></Item></Row>
<Row><Item><C>ring M</C></Item><Item><C>AlgebraOfCDGAModule(M)</C></Item></Row>
<Row><Item><C>relations M</C></Item><Item><C>RelationsOfCDGAModule(M)</C></Item></Row>
<Row><Item><C>res(M, LengthLimit => n)</C></Item><Item><C>FreeModel(M, n - 1)</C></Item></Row>
<Row><Item><C>betti res M</C></Item><Item><C>ResidueBettiTable(M, n)</C></Item></Row>
<Row><Item><C>betti res pushForward(f, M)</C></Item><Item><C>KoszulBettiTable(M)</C></Item></Row>
<Row><Item><C>Tor_i(M, N)</C></Item><Item><C>TorOfModules(M, N, i)</C></Item></Row>
<Row><Item><C>Ext^i(M, N)</C></Item><Item><C>ExtOfModules(M, N, i)</C></Item></Row>
</Table>
The next table has the names of the package <C>DGAlgebras</C>. In it, <C>K</C> is a differential
graded algebra.
<Table Align="ll">
<Row><Item><E>Macaulay2 1.21</E></Item><Item><E>Here</E></Item></Row>
<HorLine/>
<Row><Item><C>koszulComplexDGA R</C></Item><Item><C>KoszulCDGA(R)</C></Item></Row>
<Row><Item><C>deviations R</C></Item><Item><C>DeviationsOfCDGA(R, n)</C></Item></Row>
<Row><Item><C>isGolod R</C></Item><Item><C>IsGolodCDGA(R)</C></Item></Row>
<Row><Item><C>homologyAlgebra K</C></Item><Item><C>HomologyAlgebra(K, n)</C></Item></Row>
<Row><Item><C>homologyClass(K, z)</C></Item><Item><C>HomologyClass(z)</C></Item></Row>
<Row><Item><C>getBoundaryPreimage(K, z)</C></Item><Item><C>BoundingChain(z)</C></Item></Row>
<Row><Item><C>masseyTripleProduct(K, a, b, c)</C></Item><Item><C>MasseyProduct(a, b, c)</C></Item></Row>
</Table>
In the last table, the first four lines are from the package <C>AssociativeAlgebras</C>, and
<C>Y</C> is the result of the first. The fifth line is from <C>HomotopyLieAlgebra</C>. The sixth is
from <C>SimplicialComplexes</C>, and <C>D</C> is a simplicial complex.
<Table Align="ll">
<Row><Item><E>Macaulay2 1.21</E></Item><Item><E>Here</E></Item></Row>
<HorLine/>
<Row><Item><C>extAlgebra(R, z)</C></Item><Item><C>ExtAlgebra(R, n)</C></Item></Row>
<Row><Item><C>gens Y</C></Item><Item><C>GeneratorsOfAlgebra(Y)</C></Item></Row>
<Row><Item><C>ideal Y</C></Item><Item><C>ExtRelations(Y)</C></Item></Row>
<Row><Item><C>ncBasis(i, Y)</C></Item><Item><C>ExtBasis(Y, i)</C></Item></Row>
<Row><Item><C>bracketMatrix(A, i, j)</C></Item><Item><C>HomotopyBracketMatrix(R, i, j)</C></Item></Row>
<Row><Item><C>S / ideal D</C></Item><Item><C>StanleyReisnerCDGA(facets)</C></Item></Row>
</Table>
These conventions differ from Macaulay2's.
<List>
<Item>What Macaulay2 calls the degree of a ring element is its <E>weight</E> here (Section
<Ref Sect="weights"/>). The <E>degree</E> is the homological one, and it alone decides the
signs.</Item>
<Item>A Betti table is a list of triples <C>[i, weight, group]</C>. <Ref Oper="DisplayBettiTable"/>
prints it in the usual layout.</Item>
<Item>Tor and Ext are given as groups, and not as modules. With the option <C>weight := w</C> you
get what <C>hilbertFunction(w, Ext^i(M, N))</C> counts. Ext needs that option if <C>N</C> has
infinite rank over the ground ring, and Tor needs it if both modules have.</Item>
<Item>Where a result would be infinite, the argument <C>n</C> says through which homological degree
to compute it.</Item>
<Item>Normal forms are in the order <C>GLex</C>, and not in <C>GRevLex</C>.</Item>
</List>
The example takes the ring from the first table over <M>Q</M>. It computes its Betti table, and then
the dimension in weight <M>-1</M> of the first Ext group of its residue field.
<Example><![CDATA[
gap> R := QuotientRingCDGA("x, y", ["x^2", "x y"] : ring := Rationals);;
gap> DisplayBettiTable(KoszulBettiTable(R));
       0 1 2
total: 1 2 1
    0: 1 . .
    1: . 2 1
gap> k := ResidueModule(R);;
gap> ExtOfModules(k, k, 1 : weight := -1);
2
]]></Example>
</Section>

<Section><Heading>Further functions</Heading>
The following tasks have no line in the tables above.
<List>
<Mark>Differential graded modules</Mark>
<Item><Ref Oper="CDGAModule"/> makes one by generators and relations.
<Ref Oper="ChevalleyEilenbergModule"/> gives the cochains of a Lie algebra with coefficients in a
representation, and <Ref Attr="DerivationModule"/> gives the derivations of a model.</Item>
<Mark>Computing in an Ext algebra</Mark>
<Item><Ref Oper="ExtGroup"/> gives the group in one degree, and <Ref Oper="ExtCoordinates"/> writes
an element in its basis. <Ref Oper="EilenbergMacLaneRing"/> gives the cohomology ring of
<M>K(G,n)</M>, and <Ref Oper="ModelCoproduct"/> shows the coproduct from which these products
come.</Item>
<Mark>Higher products</Mark>
<Item><Ref Func="HigherProduct"/>, also named <C>HigherProductOfCDGA</C>, computes the
<M>A_\infty</M>-structure on homology. <Ref Oper="TripleMasseyProduct"/> is a second name for
<C>MasseyProduct</C>.</Item>
<Mark>Moment-angle complexes</Mark>
<Item><Ref Oper="MomentAngleCDGA"/> gives their cochains.</Item>
<Mark>Finding a grading</Mark>
<Item><Ref Attr="WeightedCDGA"/> finds weights for which an ideal is homogeneous.</Item>
<Mark>Families</Mark>
<Item>The option <C>parameters</C> makes a family of algebras, and <Ref Attr="ParametersOfCDGA"/>
lists its parameters. <Ref Oper="SpecializedCDGA"/> picks a member, and <Ref Oper="HomologyJumps"/>
finds the values at which the homology changes.</Item>
<Mark>Long computations</Mark>
<Item><Ref Func="PrepareCDGAJob"/> divides a computation into tasks for a cluster, and
<Ref Func="RunCDGATask"/> runs one of them. <Ref Func="CDGAJobStatus"/> says which are done, and
<Ref Func="CDGAJobResult"/> collects the answer.</Item>
<Mark>Clashes of names</Mark>
<Item><Ref Var="CDGAOperations"/> holds our functions if another &GAP; package has taken their
names.</Item>
</List>
</Section>
</Chapter>
