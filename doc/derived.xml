<Section><Heading>Resolutions, Tor and Ext</Heading>
A module is <E>semifree</E> if it has no relations, and its generators can be ordered so that the
differential of each involves only earlier ones. Semifree modules play the part of free resolutions.
A module that is not semifree is resolved by one, as far as the question needs.
<P/>
In this section the degrees, the groups and the options are as in Section <Ref Sect="groups"/>. The
weight of a map is the amount that it adds to the weight of an element. So Ext of the residue field
of a graded ring with itself has negative weights in its positive degrees.
<ManSection>
<Oper Name="TorOfModules" Arg="M, N, d[, options]"/>
<Oper Name="ExtOfModules" Arg="M, N, d[, options]"/>
<Description>
These functions compute Tor and Ext of two modules over one algebra. Tor is the homology of their
derived tensor product, and Ext is that of the derived complex of maps from <A>M</A> to <A>N</A>.
Both are correct also for modules with torsion.
<P/>
You may give the algebra itself for either module. For Tor, the degrees <A>d</A> refer to the
grading of the algebra. For Ext they are always cohomological. The result is a group, or a list of
groups.
<P/>
The first example is the cohomology of the cyclic group of order 4, whose generator <M>1 + t</M>
acts on <M>Z</M> as <M>-1</M>. The second shows that a polynomial ring in two variables has depth 2.
The third is Tor of a module of dimension 7 with itself.
<Example><![CDATA[
gap> C4 := QuotientRingCDGA("t", ["(1 + t)^4 - 1"]);;
gap> sign := CokernelModule(C4, [["t + 2"]]);;
gap> ExtOfModules(ResidueModule(C4), sign, [0 .. 3]);
[ [  ], [ 2 ], [  ], [ 2 ] ]
gap> S := QuotientRingCDGA("x, y", [] : ring := Rationals);;
gap> ExtOfModules(ResidueModule(S), S, [0 .. 2] : weight := -2);
[ 0, 0, 1 ]
gap> M := CokernelModule(S, [["x", "y", 0], [0, "x^2", "y^2"]]);;
gap> TorOfModules(M, M, [0 .. 2]);
[ 8, 15, 7 ]
]]></Example>
Limits:
<List>
<Item>For Ext, <A>N</A> must have finite rank in each degree. For Tor, one of the two modules must.
That is so even if the answer has finite rank, as for the modules <M>R/(x)</M> and <M>R/(y)</M> over
<M>R = Q[x,y]/(xy)</M>. With the option <C>weight</C>, finite rank is needed only in each
weight.</Item>
<Item>For Ext, <A>N</A> must not be truncated (Section <Ref Sect="validity"/>). If <A>M</A> is
truncated, <A>N</A> must be zero in all high degrees.</Item>
</List>
The remaining limits apply only if a module has to be resolved. That is not so if <A>M</A> is
semifree, or for Tor if either module is.
<List>
<Item>If the algebra has infinite rank in degree 0, one of two conditions must hold. The first is
that it has positive weights in which the modules are homogeneous, and the package looks for such
weights. The second is that its relations are a regular sequence, and that both modules have finite
rank in each degree.</Item>
<Item>A cochain algebra must have <M>H^1 = 0</M> and no torsion in <M>H^2</M>. Over <M>Z/p^k</M>,
the module that is resolved must also be free over that ring. If these conditions fail, the algebra
must have positive weights, and you must give the option <C>weight</C>.</Item>
<Item>For Ext, <A>N</A> must be zero in all high degrees, with two exceptions. The first is that the
algebra is a polynomial ring. The second is that <A>M</A> has finite rank, the relations of the
algebra are a regular sequence, and the complex of maps has finite rank in the degree and the weight
that you ask for.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Meth Name="FreeModel" Arg="M, top" Label="for a module"/>
<Meth Name="FreeModelMap" Arg="F[, x]" Label="for a module"/>
<Description>
<C>FreeModel</C> computes a semifree resolution of the module <A>M</A>. Over a field, for a ring
with weights, it is the minimal free resolution.
<P/>
The result <A>F</A> is a module with a map to <A>M</A>, which is an isomorphism on homology through
degree <A>top</A>. So in homological grading <A>F</A> has generators through degree <A>top</A> + 1.
The second generator of degree 1 is called <C>f1_2</C>, and the second of degree <M>-1</M> is called
<C>fm1_2</C>. <C>Display(F)</C> shows the differentials.
<P/>
<C>FreeModelMap</C> returns the image in <A>M</A> of an element <A>x</A> of <A>F</A>. Without
<A>x</A> it returns the map <C>f</C> itself, which you apply as <C>x^f</C>. The resolution in this
example has the ranks 2, 3 and 1.
<Example><![CDATA[
gap> S := QuotientRingCDGA("x, y", [] : ring := Rationals);;
gap> M := CokernelModule(S, [["x", "y", 0], [0, "x^2", "y^2"]]);;
gap> F := FreeModel(M, 2);;
gap> DegreesOfCDGA(F); WeightsOfCDGA(F);
[ 0, 0, 1, 1, 1, 2 ]
[ 0, 1, 2, 2, 2, 5 ]
gap> FreeModelMap(F, S.y * F.f0_1);
y*e2
]]></Example>
Limits:
<List>
<Item>If the algebra has infinite rank in degree 0, it must have positive weights in which <A>M</A>
is homogeneous.</Item>
<Item>A cochain algebra must be over a field or <M>Z</M>, with <M>H^1 = 0</M> and no torsion in
<M>H^2</M>.</Item>
<Item>Over <M>Z</M>, if no grading makes the algebra and <A>M</A> homogeneous, the coefficients can
grow so fast that a call with a high <A>top</A> neither ends nor is refused.</Item>
<Item>None of these limits applies if <A>M</A> is itself semifree.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Meth Name="KoszulBettiTable" Arg="M[, options]" Label="for a module"/>
<Meth Name="ResidueBettiTable" Arg="M, n[, options]" Label="for a module"/>
<Description>
These functions compute the graded Betti numbers of a module <A>M</A> over a ring <M>R = S/I</M>,
where <M>S</M> is a polynomial ring over the ground ring <M>k</M>.
<P/>
<C>KoszulBettiTable</C> returns the table of <M>\mathrm{Tor}^S(M, k)</M>. <C>ResidueBettiTable</C>
returns the table of <M>\mathrm{Tor}^R(M, k)</M> through degree <A>n</A>. Rings and tables are as in
Chapter <Ref Chap="rings"/>.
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
Limits:
<List>
<Item>The module must lie in degree 0, as a result of <Ref Oper="CokernelModule"/> does.</Item>
<Item>The module must have weights, so its relations must be homogeneous.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="HochschildCohomology" Arg="A, d[, options]"/>
<Description>
This function computes the Hochschild cohomology of an algebra <A>A</A>, which is Ext of <A>A</A>
with itself as a bimodule. It is derived in the same sense as <Ref Oper="HochschildHomology"/>.
<P/>
The degrees <A>d</A> are cohomological in either grading, and may be negative. The result is a
group, or a list of groups. For the cochains of a simply connected closed manifold of dimension
<M>m</M>, the group in degree <M>m - k</M> is the <M>k</M>-th homology group of the free loop space.
<P/>
The first example is the homology of the free loop space of the 2-sphere. The second counts the
polyvector fields of weight 0 on the plane.
<Example><![CDATA[
gap> sphere := CDGA([2], [0], rec(grading := "cohomological",
>                                 relations := ["x1^2"]));;
gap> HochschildCohomology(sphere, 2 - [0 .. 4]);
[ [ 0 ], [ 0 ], [ 2, 0 ], [ 0 ], [ 2, 0 ] ]
gap> S := QuotientRingCDGA("x, y", [] : ring := Rationals);;
gap> HochschildCohomology(S, [0 .. 2] : weight := 0);
[ 1, 4, 3 ]
]]></Example>
Limits:
<List>
<Item>The limits of <Ref Oper="HochschildHomology"/> apply.</Item>
<Item><A>A</A> must not be truncated.</Item>
<Item>If <A>A</A> is not zero in all high degrees, two conditions must hold. Its relations, if it
has any, must be a regular sequence, and the Hochschild cochains must have finite rank in the degree
and the weight that you ask for. For example, the Sullivan model of an even sphere needs the option
<C>weight</C>, but its cohomology ring does not.</Item>
</List>
</Description>
</ManSection>
</Section>
