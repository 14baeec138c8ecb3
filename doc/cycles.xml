<Section Label="cycles"><Heading>Cycles</Heading>
<ManSection>
<Oper Name="HomologyGenerators" Arg="A, d[, options]"/>
<Oper Name="HomologyClass" Arg="z[, d][, options]"/>
<Oper Name="HomologyClass" Arg="A, z[, options]" Label="in an algebra"/>
<Description>
A cycle for each entry of the group, of that order, and the coordinates of the cycle <A>z</A> in
those. In cohomological grading they are cocycles, for <Ref Oper="Cohomology" Label="for a CDGA"/>.
A coordinate of finite order is an integer below that order. <A>z</A> is a boundary if all are 0.
After its algebra, <A>z</A> may have any form of Chapter <Ref Chap="input"/>.
<P/>
A zero that arises as a product or a differential remembers its degree. For any other zero, give
<A>d</A>, or the result is an empty list. The work for a degree is kept, so further classes are cheap.
<Example><![CDATA[
gap> M := HomologicalModel(CDGA([1, 2], [0, "2x1"]));;
gap> Homology(M, [2, 4]);
[ [ 2 ], [ 4 ] ]
gap> HomologyGenerators(M, [2, 4]);
[ [ sx1 ], [ sx1^[2] ] ]
gap> HomologyClass(M.1 * M.1);
[ 2 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="BoundingChain" Arg="[A, ]z"/>
<Description>
An <M>x</M> over the ground ring whose differential is <A>z</A>, or <K>fail</K> if there is none.
<A>z</A> is an element of an algebra or of a bar construction, and need not be homogeneous. If the
algebra is valid at one prime only, and <A>z</A> bounds just after it is multiplied by a unit there,
an error names that multiple.
<Example><![CDATA[
gap> A := CDGA([1, 2], [0, "2x1"]);;
gap> BoundingChain(4 * A.1 * A.2);
x2^2
gap> BoundingChain(A, "x1");
fail
]]></Example>
</Description>
</ManSection>
</Section>
