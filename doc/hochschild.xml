<Section><Heading>Hochschild homology</Heading>
<ManSection>
<Oper Name="HochschildHomology" Arg="A, d[, options]"/>
<Description>
This function computes the Hochschild homology of an algebra <A>A</A> over its ground ring. For the
cochains of a simply connected space, that is the cohomology of the free loop space.
<P/>
<A>A</A> may have relations, constant terms, divided powers and generators of degree 0. The degrees
<A>d</A> refer to the grading of <A>A</A>, so they are cohomological for a cochain algebra. The
resulting groups and the options are as in Section <Ref Sect="groups"/>.
<P/>
The result is the <E>derived</E> Hochschild homology, also called Shukla homology. This is Tor of
<A>A</A> with itself over the derived tensor product of <A>A</A> with itself. It is the homology of
the usual Hochschild complex if <A>A</A> is flat over the ground ring, as it is over a field. If
<A>A</A> has torsion, as it has with the relation <C>2*x</C>, the usual complex has different
homology.
<P/>
The package builds a free model of <A>A</A> as far as the degrees require. It then adjoins to
<A>A</A> one new generator for each generator of that model. This is fastest if the relations are a
regular sequence.
<P/>
The examples are the free loop space of the complex projective plane, the group ring of the cyclic
group of order 4, and the part of weight 2 for the ring <M>Z[x,y]/(xy)</M>.
<Example><![CDATA[
gap> CP2 := CDGA([2], [0], rec(grading := "cohomological",
>                              relations := ["x1^3"]));;
gap> HochschildHomology(CP2, [3 .. 5]);
[ [ 0 ], [ 0 ], [ 3, 0 ] ]
gap> C4 := QuotientRingCDGA("g", ["g^4 - 1"]);;
gap> HochschildHomology(C4, [0 .. 2]);
[ [ 0, 0, 0, 0 ], [ 4, 4, 4, 4 ], [  ] ]
gap> cross := QuotientRingCDGA(["x", "y"], ["x y"]);;
gap> HochschildHomology(cross, [0 .. 2] : weight := 2);
[ [ 0, 0 ], [ 0, 0, 0 ], [ 0 ] ]
]]></Example>
Limits:
<List>
<Item>An algebra of infinite rank in degree 0, such as a polynomial ring, needs the option
<C>weight</C>.</Item>
<Item>A generator of degree 0 must not have divided powers.</Item>
<Item>In a cochain algebra, all generators must have positive degree, and no relation may be a
constant.</Item>
<Item>A cochain algebra needs the option <C>weight</C> if <M>H^1</M> is not 0, or if <M>H^2</M> has
torsion.</Item>
<Item>Over <M>Z/m</M> with <M>m</M> composite, a cochain algebra needs the option <C>weight</C>,
except in two cases with generators of degree 2 or more. In the first, the relations are a regular
sequence. In the second, <M>d = 0</M> and the algebra is free as a module over <M>Z/m</M>.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Attr Name="HochschildModel" Arg="A"/>
<Description>
This function returns a CDGA whose homology is the Hochschild homology of a free algebra <A>A</A>.
Use it when you need cycles or products as well as the groups.
<P/>
The result has the generators of <A>A</A>, followed by a generator <C>sx</C> for each generator
<C>x</C>. The degree and the kind of <C>sx</C> are as in <Ref Attr="HomologicalModel"/>. If the name
<C>sx</C> is taken, it gets a further <C>s</C>. The differential is that of the two-sided model of
Section <Ref Sect="closed"/>, with the identity for both maps.
<P/>
Textbooks on rational homotopy use the differential <M>d(sx) = -s(dx)</M>, where <M>s</M> is
extended as a derivation. Up to signs, that is the part of our differential that is linear in the
new generators. It gives the same homology over <M>Q</M>, but not over <M>Z</M>. In this example it
would lack the term <C>3*sx1^[2]</C>, and would give an extra <M>Z/2</M> in degree 4.
<Example><![CDATA[
gap> L := HochschildModel(CDGA([1, 2, 4], [0, "x1", "-3 x1 x2"]));;
gap> Differential(L.sx3);
-3*x1*sx2 - 3*x2*sx1 + 3*sx1^[2]
gap> Homology(L, 4);
[ 0 ]
]]></Example>
Limits:
<List>
<Item><A>A</A> must have neither relations nor divided powers. Otherwise apply
<Ref Oper="FreeModel"/> first.</Item>
<Item><A>A</A> must have a triangular order, and in cohomological grading no generator of degree 0
(see <Ref Attr="HomologicalModel"/>).</Item>
</List>
</Description>
</ManSection>
</Section>
