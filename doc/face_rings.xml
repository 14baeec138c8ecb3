<Section Label="face-rings"><Heading>Face rings and moment-angle complexes</Heading>
The two functions of this section make an algebra from a simplicial complex. You give the complex as
the list of its <A>facets</A>, each of which is a list of vertices. The list may contain smaller
faces too. A vertex is a number, a string or a list of those. The vertices are sorted, and the
<M>i</M>-th vertex gives the generators with the index <M>i</M>. Both functions take the options
<C>ring</C>, <C>names</C> and <C>weights</C> of <Ref Func="CDGA"/>.

<ManSection>
<Oper Name="StanleyReisnerCDGA" Arg="facets[, options]"/>
<Description>
This function makes the face ring, or Stanley-Reisner ring, of a simplicial complex. By Hochster's
formula, its Koszul table is a sum of the reduced cohomology groups of the full subcomplexes.
<P/>
The result is a ring with variables <C>x1</C>, <C>x2</C> and so on, one for each vertex, of degree 0
and weight 1. It has a monomial relation for each minimal set of vertices that is not a face. The
ring of a pentagon is Gorenstein, so its table is symmetric.
<Example><![CDATA[
gap> pentagon := [[1, 2], [2, 3], [3, 4], [4, 5], [5, 1]];;
gap> R := StanleyReisnerCDGA(pentagon : ring := Rationals);;
gap> DisplayBettiTable(KoszulBettiTable(R));
       0 1 2 3
total: 1 5 5 1
    0: 1 . . .
    1: . 5 5 .
    2: . . . 1
]]></Example>
Limits:
<List>
<Item>Only the vertices that occur in <A>facets</A> get a variable. List an isolated vertex as a
facet of its own.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="MomentAngleCDGA" Arg="facets[, options]"/>
<Description>
This function makes a cochain algebra whose cohomology ring is that of the moment-angle complex of a
simplicial complex, over any ground ring.
<P/>
For <M>m</M> vertices, the result has generators <M>u_1, \ldots, u_m</M> of degree 1, followed by
<M>x_1, \ldots, x_m</M> of degree 2, with <M>d(u_i) = x_i</M>. Its relations are those of the face
ring, together with <M>u_i x_i = x_i^2 = 0</M>. These further relations give the algebra finite
rank, and do not change its cohomology. The weight of <M>u_i</M> and of <M>x_i</M> is the
<M>i</M>-th unit vector. So the option <C>weight</C>, with a list of zeros and ones, selects the
summand that belongs to one full subcomplex.
<P/>
The pentagon gives a connected sum of five copies of <M>S^3 \times S^4</M>. The real projective
plane on six vertices gives a space with torsion.
<Example><![CDATA[
gap> pentagon := [[1, 2], [2, 3], [3, 4], [4, 5], [5, 1]];;
gap> Cohomology(MomentAngleCDGA(pentagon : ring := Rationals), [0 .. 7]);
[ 1, 0, 0, 5, 5, 0, 0, 1 ]
gap> A := MomentAngleCDGA([[1, 2, 5], [1, 2, 6], [1, 3, 4], [1, 3, 6],
>      [1, 4, 5], [2, 3, 4], [2, 3, 5], [2, 4, 6], [3, 5, 6], [4, 5, 6]]);;
gap> Homology(A, 8);
[ 2 ]
]]></Example>
Limits:
<List>
<Item>The rank of the algebra is at least <M>2^m</M>. If you need only the groups, the Koszul table
of the face ring is quicker. Its entry in degree <M>i</M> and weight <M>j</M> is a summand of
<M>H^{2j-i}</M>.</Item>
</List>
</Description>
</ManSection>
</Section>
