<Section><Heading>Resolutions, Tor and Ext</Heading>
Degrees, groups and the options <C>ring</C>, <C>weight</C>, <C>collected</C> and <C>proof</C> are as in
Section <Ref Sect="groups"/>. A map has the weight that it adds, so Ext of a graded ring's residue field
with itself lies in negative weights.
<ManSection>
<Oper Name="TorOfModules" Arg="M, N, d[, options]"/>
<Oper Name="ExtOfModules" Arg="M, N, d[, options]"/>
<Description>
The homology of the derived tensor product of two modules over one algebra, and that of the derived
maps from <A>M</A> to <A>N</A>. Both are derived also where a module has torsion. Tor has the grading of
the algebra. For Ext, <A>d</A> is a cohomological degree in either grading.
<P/>
The first example is the cohomology of the cyclic group of order 4, which acts on <M>Z</M> by the sign.
The second finds the depth of a polynomial ring.
<Example><![CDATA[
gap> C4 := QuotientRingCDGA("t", ["(1 + t)^4 - 1"]);;
gap> sign := CokernelModule(C4, [["t + 2"]]);;
gap> ExtOfModules(ResidueModule(C4), sign, [0 .. 3]);
[ [  ], [ 2 ], [  ], [ 2 ] ]
gap> ExtOfModules(ResidueModule(S), S, [0 .. 2] : weight := -2);
[ 0, 0, 1 ]
gap> TorOfModules(M, M, [0 .. 2]);
[ 8, 15, 7 ]
]]></Example>
A module without relations, whose generators can be ordered so that each differential uses only
earlier ones, is <E>semifree</E>, and serves as its own resolution. Any other is resolved as far as the
question needs, and then these limits apply.
<List>
<Item>Without the option <C>weight</C>, <A>N</A> must have finite rank in each degree. For Tor either
module will do.</Item>
<Item>If the algebra has infinite rank in degree 0, there must be positive weights in which the modules
are homogeneous; the package looks for them. Otherwise the relations of the algebra must be a regular
sequence, and both modules must have finite rank in each degree.</Item>
<Item>A cochain algebra must have <M>H^1 = 0</M> and no torsion in <M>H^2</M>, and over <M>Z/p^k</M> the
module that is resolved must be free over that ring. Otherwise the algebra needs positive weights, and
the option <C>weight</C>.</Item>
<Item>For Ext, <A>N</A> must be bounded in degree, unless the algebra is a polynomial ring. If <A>M</A>
has finite rank, and the algebra's relations are a regular sequence, it is enough that only finitely many
maps have the degree and the weight that are asked for.</Item>
<Item>For Ext, <A>N</A> must not be truncated.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Meth Name="FreeModel" Arg="M, top" Label="for a module"/>
<Meth Name="FreeModelMap" Arg="F[, x]" Label="for a module"/>
<Description>
A semifree resolution <A>F</A> of a module, and the image in <A>M</A> of an element <A>x</A> of it.
Without <A>x</A> the result is the map <C>f</C> itself, which is applied as <C>x^f</C>. The map is an
isomorphism on homology through degree <A>top</A>, so in homological grading <A>F</A> has generators
through degree <A>top</A> + 1. The second generator of degree 1 is called <C>f1_2</C>, and that of degree
<M>-1</M> is <C>fm1_2</C>. Over a field, for a ring with weights, the resolution is minimal.
<Example><![CDATA[
gap> F := FreeModel(M, 2);;
gap> Display(F);
f0_1  degree 0  weight 0  d = 0
f0_2  degree 0  weight 1  d = 0
f1_1  degree 1  weight 2  d = x^2*f0_1 + y*f0_2
f1_2  degree 1  weight 2  d = y^2*f0_1
f1_3  degree 1  weight 2  d = x*f0_2
f2_1  degree 2  weight 5  d = -x^3*f1_2 + x*y^2*f1_1 - y^3*f1_3
gap> FreeModelMap(F, S.2 * F.f0_2);
y*e1
]]></Example>
Unless <A>M</A> is semifree itself, these limits apply.
<List>
<Item>An algebra of infinite rank in degree 0 needs positive weights in which <A>M</A> is
homogeneous.</Item>
<Item>A cochain algebra must be over a field or <M>Z</M>, with <M>H^1 = 0</M> and no torsion in
<M>H^2</M>.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Meth Name="KoszulBettiTable" Arg="M[, options]" Label="for a module"/>
<Meth Name="ResidueBettiTable" Arg="M, n[, options]" Label="for a module"/>
<Description>
The Betti tables of a module over a ring <M>R = S/I</M>, in the form of Chapter <Ref Chap="rings"/>: Tor of
<A>M</A> and the ground ring over the polynomial ring <M>S</M>, and over <M>R</M> through degree
<A>n</A>. The module must lie in degree 0, and have weights.
<Example><![CDATA[
gap> R := QuotientRingCDGA("x, y", ["x^2", "y^2"] : ring := GF(3));;
gap> N := CokernelModule(R, [["x"], ["y"]]);;
gap> DisplayBettiTable(KoszulBettiTable(N));
       0 1 2
total: 2 5 3
    0: 2 1 .
    1: . 4 3
gap> DisplayBettiTable(ResidueBettiTable(N, 4));
       0 1 2 3 4
total: 2 1 1 2 3
    0: 2 1 . . .
    1: . . 1 2 3
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="HochschildCohomology" Arg="A, d[, options]"/>
<Description>
Ext of <A>A</A> with itself as a bimodule, derived as <Ref Oper="HochschildHomology"/> is. The degree
<A>d</A> is cohomological in either grading. For the cochains of a simply connected closed manifold of
dimension <M>m</M>, degree <M>m - k</M> is the <M>k</M>-th homology group of the free loop space.
<Example><![CDATA[
gap> sphere := CDGA([2], [0], rec(grading := "cohomological",
>                                 relations := ["x1^2"]));;
gap> HochschildCohomology(sphere, 2 - [0 .. 4]);
[ [ 0 ], [ 0 ], [ 2, 0 ], [ 0 ], [ 2, 0 ] ]
gap> HochschildCohomology(S, [0 .. 2] : weight := 0);
[ 1, 4, 3 ]
]]></Example>
<List>
<Item>The limits of <Ref Oper="HochschildHomology"/> apply, and <A>A</A> must not be truncated.</Item>
<Item><A>A</A> must be bounded in degree, or else its relations must be a regular sequence, and only
finitely many cochains may have the degree and the weight that are asked for. So the Sullivan model of
an even sphere needs the option <C>weight</C>, and its cohomology ring does not.</Item>
</List>
</Description>
</ManSection>
</Section>
