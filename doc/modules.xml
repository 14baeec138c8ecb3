<Chapter Label="modules"><Heading>Modules</Heading>
A <E>module</E> is a differential graded module over a CDGA, given by finitely many generators and
relations. It has the ground ring and the grading of its algebra, and its degrees may have either
sign. Modules give the cohomology of a Lie algebra with coefficients, the derivations of a model,
and Tor and Ext. Where a function takes two modules, the algebra itself may stand for either.

<Section><Heading>Making modules</Heading>
<ManSection>
<Oper Name="CDGAModule" Arg="A, degrees, differentials[, options]"/>
<Filt Name="IsCDGAModule" Arg="M" Type="Category"/>
<Description>
The module over <A>A</A> with one generator for each of the <A>degrees</A>, and these
<A>differentials</A>. The generators are called <C>e1</C>, <C>e2</C> and so on, with another letter if
<A>A</A> has such names. Elements are typed as for an algebra, and each term holds exactly one
generator of the module. Coefficients stand on the left, so that
<M>d(a e) = d(a) e + (-1)^{|a|} a\,d(e)</M>. These are the options.
<List>
<Mark><C>names</C></Mark>
<Item>The names of the generators, which must differ from those of <A>A</A>.</Item>
<Mark><C>relations</C></Mark>
<Item>Homogeneous elements that generate a submodule, which <M>d</M> must preserve. The result is the
quotient. <C>M / relations</C> imposes further ones on a module <C>M</C>.</Item>
<Mark><C>weights</C></Mark>
<Item>A weight for each generator, if <A>A</A> has weights. By default they are found if there are any,
so that the least is 0 among the generators that differentials and relations link. With <K>false</K>
the module has none.</Item>
<Mark><C>validThrough</C>, <C>format</C></Mark>
<Item>A printed module records in these how far it is valid, and the version of its form, which is
1.</Item>
</List>
<Example><![CDATA[
gap> S2 := CDGA([2, 3], [0, "x1^2"] : grading := "cohomological");;
gap> hopf := CDGAModule(S2, [0, 1], [0, "3 x1 e1"]);;
gap> Display(hopf);
e1  degree 0  d = 0
e2  degree 1  d = 3*x1*e1
gap> Cohomology(hopf, [0 .. 3]);
[ [ 0 ], [  ], [ 3 ], [ 0 ] ]
]]></Example>
An error names a differential that is not linear or whose square is not 0, and a relation that is
not homogeneous or not preserved.
</Description>
</ManSection>

<ManSection>
<Oper Name="CokernelModule" Arg="R, matrix[, options]"/>
<Description>
The module over a ring that a matrix presents. It lies in degree 0, and has a generator for each row
and a relation for each column. The options are <C>names</C> and <C>weights</C>.
<Example><![CDATA[
gap> S := QuotientRingCDGA("x, y", [] : ring := Rationals);;
gap> M := CokernelModule(S, [["x", "y", 0], [0, "x^2", "y^2"]]);;
gap> [WeightsOfCDGA(M), Dimension(M)];
[ [ 1, 0 ], 7 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="ResidueModule" Arg="A"/>
<Description>
The ground ring, in degree 0 and weight 0. All generators of <A>A</A>, and all their divided powers, act
on it as zero.
</Description>
</ManSection>

<ManSection>
<Oper Name="ChevalleyEilenbergModule" Arg="A, V[, options]"/>
<Description>
The cochains of a Lie algebra with values in a representation, as a module over the result <A>A</A> of
<Ref Oper="ChevalleyEilenbergCDGA"/>. It has a generator of degree 0 for each basis vector <M>v</M>, with
<M>d(v) = \sum_i x_i (e_i v)</M>. The options are <C>names</C> and <C>weights</C>. <A>V</A> is one of these.
<List>
<Item><C>"adjoint"</C> or <C>"coadjoint"</C>. If <A>A</A> has weights, the coadjoint module has the
same ones, and the adjoint module their negatives.</Item>
<Item>A matrix for each generator of <A>A</A>, which acts on columns. The commutators must be the
matrices of the brackets. Since <M>(dx)(a,b) = -x([a,b])</M>, the notation <C>"(0,0,12)"</C> has
<M>[e_1,e_2] = -e_3</M>.</Item>
<Item>A GAP module of the Lie algebra that <A>A</A> came from. For a subalgebra, apply
<C>ModuleByRestriction</C> first.</Item>
</List>
The second example shows Kostant's theorem: the dimensions count the elements of each length in the
Weyl group.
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
</Description>
</ManSection>

<ManSection>
<Attr Name="DerivationModule" Arg="A"/>
<Description>
The derivations of <A>A</A>, with the commutator with <M>d</M> as their differential. A derivation has
the degree and the weight that it adds. The generator <C>Dx1</C> takes <C>x1</C> to 1 and the other
generators to 0. For a Sullivan model and <M>k > 0</M>, the dimension in degree <M>-k</M> is the rank of
the <M>k</M>-th homotopy group of the space of self-equivalences. <A>A</A> must have no relations and no
divided powers, and must not be truncated.
<Example><![CDATA[
gap> CP2 := CDGA([2, 5], [0, "x1^3"] : grading := "cohomological");;
gap> Cohomology(DerivationModule(CP2), -[1 .. 5] : ring := Rationals);
[ 0, 0, 1, 0, 1 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section><Heading>Elements, groups and cycles</Heading>
Elements of a module can be added, and multiplied by numbers and by elements of the algebra. They are
made as those of an algebra are: by <C>M.1</C>, <C>M.e1</C>, <C>ElementOfCDGA</C>,
<C>GeneratorsOfCDGA</C> and <C>MonomialsOfCDGA</C>. A module also has <C>DegreesOfCDGA</C>,
<C>NamesOfCDGA</C>, <C>WeightsOfCDGA</C>, <C>GroundRingOfCDGA</C>, <C>CDGAOverRing</C> and
<C>Dimension</C>.
<P/>
<C>Homology</C>, <C>Cohomology</C>, <C>HomologyByWeight</C>, <C>HomologyTable</C>, <C>HomologyChart</C>,
<C>HomologyGenerators</C>, <C>HomologyClass</C> and <C>BoundingChain</C> take a module, with their usual
options. Where no degrees are given, they begin at 0, or at the lowest degree of a generator if that
is negative. The option <C>ring</C> reads the same presentation over another ring.
<Example><![CDATA[
gap> z := S2.1 * hopf.e2 - 3 * S2.2 * hopf.e1;;
gap> [Degree(z), Differential(z), HomologyClass(z)];
[ 3, 0, [ 1 ] ]
gap> BoundingChain(hopf, "6 x1 e1");
2*e2
]]></Example>
A module over a truncated algebra is truncated too, and questions beyond its validity are refused. An
algebra that is valid only up to a weight has no modules.
<ManSection>
<Attr Name="AlgebraOfCDGAModule" Arg="M"/>
<Attr Name="RelationsOfCDGAModule" Arg="M"/>
<Description>
The algebra that <A>M</A> is a module over, and the relations of <A>M</A> as strings.
</Description>
</ManSection>
</Section>

<#Include SYSTEM "derived.xml">
</Chapter>
