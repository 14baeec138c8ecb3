<Section Label="face-rings"><Heading>Face rings and moment-angle complexes</Heading>
A simplicial complex is given by the list of its <A>facets</A>, each a list of vertices. Further
faces in the list do no harm. A vertex is a number, a string or a list of those. The vertices of the
complex are the sorted union of the facets, and the generators follow that order. Both functions take
the options <C>ring</C>, <C>names</C> and <C>weights</C> of <Ref Func="CDGA"/>.

<ManSection>
<Oper Name="StanleyReisnerCDGA" Arg="facets[, options]"/>
<Description>
The face ring, whose Betti table adds up the homology of the full subcomplexes. It has a variable
<C>x1</C>, <C>x2</C>, … of degree 0 and weight 1 for each vertex, and a relation for each minimal set
of vertices that is no face. The ring of a pentagon is Gorenstein:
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
</Description>
</ManSection>

<ManSection>
<Oper Name="MomentAngleCDGA" Arg="facets[, options]"/>
<Description>
A cochain algebra whose cohomology ring is that of the moment-angle complex, over any ground ring.
For <M>m</M> vertices it has generators <M>u_1, \ldots, u_m</M> of degree 1, and then
<M>x_1, \ldots, x_m</M> of degree 2, with <M>d(u_i) = x_i</M>. The relations are those of the face
ring, and <M>u_i x_i = x_i^2 = 0</M>, which give it finite rank and leave its cohomology as it is.
The weight of <M>u_i</M> and <M>x_i</M> is the <M>i</M>-th unit vector, so the option <C>weight</C>
selects the summand of one full subcomplex.
<P/>
The pentagon gives a connected sum of five copies of <M>S^3 \times S^4</M>, and the projective plane
on six vertices gives torsion:
<Example><![CDATA[
gap> pentagon := [[1, 2], [2, 3], [3, 4], [4, 5], [5, 1]];;
gap> Cohomology(MomentAngleCDGA(pentagon : ring := Rationals), [0 .. 7]);
[ 1, 0, 0, 5, 5, 0, 0, 1 ]
gap> A := MomentAngleCDGA([[1, 2, 5], [1, 2, 6], [1, 3, 4], [1, 3, 6],
>      [1, 4, 5], [2, 3, 4], [2, 3, 5], [2, 4, 6], [3, 5, 6], [4, 5, 6]]);;
gap> Homology(A, 8);
[ 2 ]
]]></Example>
<List>
<Item>The rank of the algebra is at least <M>2^m</M>. For the groups alone, the Koszul table of the
face ring is quicker: its entry in degree <M>i</M> and weight <M>j</M> is a summand of
<M>H^{2j-i}</M>.</Item>
</List>
</Description>
</ManSection>
</Section>
