<Chapter Label="modules"><Heading>Modules</Heading>
This chapter computes with modules over an algebra. They give the cohomology of a Lie algebra with
coefficients in a representation, the derivations of a Sullivan model, Tor and Ext of two modules,
and Hochschild cohomology.
<P/>
A <E>module</E> here is a differential graded module over a CDGA, given by finitely many generators
and relations. It has the ground ring and the grading of its algebra. Its degrees may be negative.

<Section><Heading>Making modules</Heading>
<ManSection>
<Oper Name="CDGAModule" Arg="A, degrees, differentials[, options]"/>
<Filt Name="IsCDGAModule" Arg="M" Type="Category"/>
<Description>
<C>CDGAModule</C> makes a module over the algebra <A>A</A> from its generators and their
differentials. The filter tests whether an object is a module.
<P/>
The lists <A>degrees</A> and <A>differentials</A> have an entry for each generator. The generators
are called <C>e1</C>, <C>e2</C> and so on, or get another letter if <A>A</A> uses those names. You
write an element of the module as you write one of an algebra (Chapter <Ref Chap="input"/>), with
exactly one generator of the module in each term. The algebra acts from the left, so that
<M>d(a e) = d(a) e + (-1)^{|a|} a\,d(e)</M>. These are the options.
<List>
<Mark><C>names</C></Mark>
<Item>This gives the names of the generators, which must differ from those of <A>A</A>.</Item>
<Mark><C>relations</C></Mark>
<Item>This is a list of elements, and the result is the quotient by the submodule that they
generate. To impose further relations on a module <C>M</C>, write <C>M / relations</C>.</Item>
<Mark><C>weights</C></Mark>
<Item>If <A>A</A> has weights, this gives a weight for each generator. By default the package looks
for weights that the differentials and relations preserve. These fix only the differences between
the weights of the generators that they link, so in each linked set the least weight is made 0. With
the value <K>false</K>, the module gets no weights.</Item>
<Mark><C>validThrough</C>, <C>format</C></Mark>
<Item>These occur in a printed module. They record how far it is valid (Section
<Ref Sect="validity"/>), and the version of the printed form, which is 1.</Item>
</List>
The example is the circle bundle with Euler number 3 over the 2-sphere, as a module over the
cochains of the sphere. Its total space is a lens space.
<Example><![CDATA[
gap> S2 := CDGA([2, 3], [0, "x1^2"] : grading := "cohomological");;
gap> lens := CDGAModule(S2, [0, 1], [0, "3 x1 e1"]);;
gap> Display(lens);
e1  degree 0  d = 0
e2  degree 1  d = 3*x1*e1
gap> Cohomology(lens, [0 .. 3]);
[ [ 0 ], [  ], [ 3 ], [ 0 ] ]
]]></Example>
Limits:
<List>
<Item>Each differential must be linear in the generators of the module, and <M>d^2</M> must be
0.</Item>
<Item>Each relation must be homogeneous, and <M>d</M> must preserve the submodule of the
relations.</Item>
<Item>A module over a truncated algebra is truncated too, and questions beyond its validity are
refused.</Item>
<Item>An algebra that is valid only up to a weight has no modules.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="CokernelModule" Arg="R, matrix[, options]"/>
<Description>
This function makes a module over an ordinary ring from a presentation matrix.
<P/>
The entries of <A>matrix</A> are elements of the ring <A>R</A>, in any form of Chapter
<Ref Chap="input"/>. The result is the cokernel. It lies in degree 0, and has a generator for each
row and a relation for each column. The options <C>names</C> and <C>weights</C> are those of
<Ref Oper="CDGAModule"/>. In the example, the second column forces the first generator to have
weight 1.
<Example><![CDATA[
gap> S := QuotientRingCDGA("x, y", [] : ring := Rationals);;
gap> M := CokernelModule(S, [["x", "y", 0], [0, "x^2", "y^2"]]);;
gap> [WeightsOfCDGA(M), Dimension(M)];
[ [ 1, 0 ], 7 ]
]]></Example>
Limits:
<List>
<Item>If no weights make the columns homogeneous, the module has no weights, and hence no Betti
tables.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Attr Name="ResidueModule" Arg="A"/>
<Description>
This function returns the ground ring as a module over <A>A</A>. It is the residue field of a graded
ring, or the trivial module of a group ring.
<P/>
The result has one generator, of degree 0 and weight 0. All generators of <A>A</A>, and all their
divided powers, act on it as zero. Over a polynomial ring, its Tor with itself is an exterior
algebra.
<Example><![CDATA[
gap> S := QuotientRingCDGA("x, y", [] : ring := Rationals);;
gap> k := ResidueModule(S);;
gap> TorOfModules(k, k, [0 .. 3]);
[ 1, 2, 1, 0 ]
]]></Example>
Limits:
<List>
<Item>The relations and differentials of <A>A</A> must have no constant terms (Section
<Ref Sect="constants"/>).</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="ChevalleyEilenbergModule" Arg="A, V[, options]"/>
<Description>
This function makes the cochains of a Lie algebra with values in a representation <A>V</A>. The
cohomology of the result is the cohomology of the Lie algebra with those coefficients.
<P/>
<A>A</A> is a result of <Ref Oper="ChevalleyEilenbergCDGA"/>. Write <M>x_i</M> for its generators,
and <M>e_i</M> for the dual basis of the Lie algebra. The result is a module over <A>A</A>, with a
generator of degree 0 for each basis vector <M>v</M> of the representation, and with
<M>d(v) = \sum_i x_i (e_i v)</M>. The options <C>names</C> and <C>weights</C> are those of
<Ref Oper="CDGAModule"/>. You can give <A>V</A> in three ways.
<List>
<Item>It may be <C>"adjoint"</C> or <C>"coadjoint"</C>. If <A>A</A> has weights, the generators of
the coadjoint module have the same weights, and those of the adjoint module have their
negatives.</Item>
<Item>It may be a list of matrices, one for each <M>e_i</M>, which act on column vectors.</Item>
<Item>It may be a &GAP; module over the Lie algebra from which <A>A</A> was made. If that is a
subalgebra of the one that acts, apply <C>ModuleByRestriction</C> first.</Item>
</List>
The first example is the adjoint cohomology of the Heisenberg Lie algebra. The second illustrates
Kostant's theorem: the dimensions count the elements of each length in the Weyl group.
<Example><![CDATA[
gap> H := ChevalleyEilenbergCDGA("(0,0,12)" : ring := Rationals);;
gap> Cohomology(ChevalleyEilenbergModule(H, "adjoint"));
[ 1, 4, 5, 2 ]
gap> g := SimpleLieAlgebra("B", 2, Rationals);;
gap> n := Subalgebra(g, PositiveRootVectors(RootSystem(g)));;
gap> V := ModuleByRestriction(HighestWeightModule(g, [1, 1]), n);;
gap> Cohomology(ChevalleyEilenbergModule(ChevalleyEilenbergCDGA(n), V));
[ 1, 2, 2, 2, 1 ]
]]></Example>
Limits:
<List>
<Item>The commutator of two of the matrices must be the matrix of the bracket. Mind the sign
convention <M>(dx)(a,b) = -x([a,b])</M>, by which the notation <C>"(0,0,12)"</C> means
<M>[e_1,e_2] = -e_3</M>.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Attr Name="DerivationModule" Arg="A"/>
<Description>
This function makes the complex of derivations of <A>A</A>. If <A>A</A> is the Sullivan model of a
space and <M>k > 0</M>, its cohomology in degree <M>-k</M> gives the rank of the <M>k</M>-th
homotopy group of the space of self-equivalences.
<P/>
The result is a module over <A>A</A>, whose differential is the commutator with <M>d</M>. The degree
and the weight of a derivation are the amounts that it adds to those of an element. For each
generator <C>x</C> of <A>A</A> the module has a generator <C>Dx</C>, which is the derivation that
takes <C>x</C> to 1 and the other generators to 0. The self-equivalences of the complex projective
plane have rational homotopy in degrees 3 and 5.
<Example><![CDATA[
gap> CP2 := CDGA([2, 5], [0, "x1^3"] : grading := "cohomological");;
gap> Cohomology(DerivationModule(CP2), -[1 .. 5] : ring := Rationals);
[ 0, 0, 1, 0, 1 ]
]]></Example>
Limits:
<List>
<Item><A>A</A> must have neither relations nor divided powers.</Item>
<Item><A>A</A> must not be truncated. So a result of <Ref Oper="SullivanModel"/> is refused. If you
know that it is the whole model, enter its generators and differentials with
<Ref Func="CDGA"/>.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>Elements, groups and cycles</Heading>
You make the elements of a module <C>M</C> as you make those of an algebra: with <C>M.1</C>,
<C>M.e1</C>, <C>ElementOfCDGA</C>, <C>GeneratorsOfCDGA</C> or <C>MonomialsOfCDGA</C>. They can be
added, and multiplied by numbers and by elements of the algebra. The functions <C>DegreesOfCDGA</C>,
<C>NamesOfCDGA</C>, <C>WeightsOfCDGA</C>, <C>GroundRingOfCDGA</C>, <C>CDGAOverRing</C> and
<C>Dimension</C> accept a module too.
<P/>
So do <C>Homology</C>, <C>Cohomology</C>, <C>HomologyByWeight</C>, <C>HomologyTable</C>,
<C>HomologyChart</C>, <C>HomologyGenerators</C>, <C>HomologyClass</C> and <C>BoundingChain</C>, with
their usual options. The option <C>ring</C> reads the same generators and relations over another
ring. If you give no degrees, the list of groups begins in degree 0, or in the lowest degree of a
generator if that is negative.
<P/>
For the lens space above, <C>z</C> is a cocycle of degree 3 that does not bound.
<Example><![CDATA[
gap> z := S2.x1 * lens.e2 - 3 * S2.x2 * lens.e1;;
gap> [Degree(z), Differential(z), BoundingChain(z)];
[ 3, 0, fail ]
gap> BoundingChain(lens, "6 x1 e1");
2*e2
]]></Example>
<ManSection>
<Attr Name="AlgebraOfCDGAModule" Arg="M"/>
<Attr Name="RelationsOfCDGAModule" Arg="M"/>
<Description>
These functions read back the data of a module <A>M</A>. The first returns the algebra over which it
is a module. The second returns its relations, as a list of strings.
<Example><![CDATA[
gap> S := QuotientRingCDGA("x, y", [] : ring := Rationals);;
gap> M := CokernelModule(S, [["x", "y", 0], [0, "x^2", "y^2"]]);;
gap> AlgebraOfCDGAModule(M) = S;
true
gap> RelationsOfCDGAModule(M);
[ "x*e1", "x^2*e2 + y*e1", "y^2*e2" ]
]]></Example>
</Description>
</ManSection>
</Section>

<#Include SYSTEM "derived.xml">
</Chapter>
