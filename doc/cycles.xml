<Section Label="cycles"><Heading>Cycles</Heading>
The functions of this section use the algebra's own differential. So in cohomological grading they
deal with cocycles, and with the groups of <Ref Oper="Cohomology" Label="for a CDGA"/>. They work
over the ground ring. For other coefficients, apply <Ref Oper="CDGAOverRing"/> first.
<ManSection>
<Oper Name="HomologyGenerators" Arg="A, d[, options]"/>
<Oper Name="HomologyClass" Arg="z[, d][, options]"/>
<Oper Name="HomologyClass" Arg="A, z[, options]" Label="in an algebra"/>
<Description>
These functions find cycles that generate a homology group, and express any other cycle in terms of
them.
<P/>
<C>HomologyGenerators</C> returns a list of cycles of degree <A>d</A>, or one such list for each of
a list of degrees. There is one cycle for each entry of the group (Section <Ref Sect="groups"/>),
and its class has the order that the entry gives. Over a field the classes are a basis.
<P/>
<C>HomologyClass</C> returns the coordinates of the class of the cycle <A>z</A> with respect to
these generators. The coordinate for a generator of finite order <M>q</M> is an integer from 0 to
<M>q - 1</M>, and so is a coordinate over the field with <M>q</M> elements. So <A>z</A> is a
boundary exactly if all its coordinates are 0. If you give the algebra <A>A</A> first, you may write
<A>z</A> in any form of Chapter <Ref Chap="input"/>.
<P/>
Both functions take the option <C>weight</C> (Section <Ref Sect="one-weight"/>). The work for a
degree is kept, so further classes in that degree are cheap. In this example the square of a
generator of <M>H_2 = Z/2</M> is the element of order 2 in <M>H_4 = Z/4</M>.
<Example><![CDATA[
gap> M := HomologicalModel(CDGA([1, 2], [0, "2x1"]));;
gap> Homology(M, [2, 4]);
[ [ 2 ], [ 4 ] ]
gap> HomologyGenerators(M, 2);
[ sx1 ]
gap> HomologyClass(M.sx1 * M.sx1);
[ 2 ]
]]></Example>
Limits:
<List>
<Item>The limits of <Ref Oper="Homology" Label="for a CDGA"/> apply.</Item>
<Item><A>z</A> must be a homogeneous cycle.</Item>
<Item>The element 0 lies in every degree. If it arose as a product or a differential, it remembers
its degree. For any other zero, give the degree <A>d</A>, since otherwise the result is the empty
list.</Item>
<Item>The generators are not canonical, and another version of the package may choose others.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="BoundingChain" Arg="[A, ]z"/>
<Description>
This function solves the equation <M>dx = z</M> over the ground ring.
<P/>
The argument <A>z</A> is an element of an algebra, a bar construction or a module, and need not be
homogeneous. If you give the algebra <A>A</A> first, you may write <A>z</A> in any form of Chapter
<Ref Chap="input"/>. The result is one solution <M>x</M>, or <K>fail</K> if there is none.
<Example><![CDATA[
gap> A := CDGA([1, 2], [0, "2x1"]);;
gap> BoundingChain(4 * A.1 * A.2);
x2^2
gap> BoundingChain(A, "x1");
fail
]]></Example>
Limits:
<List>
<Item>In an algebra that is valid at one prime <M>p</M> only (Section <Ref Sect="validity"/>), it
can happen that <A>z</A> does not bound, but <M>uz</M> does for an integer <M>u</M> prime to
<M>p</M>. The function then raises an error that names <M>u</M>.</Item>
</List>
</Description>
</ManSection>
</Section>
