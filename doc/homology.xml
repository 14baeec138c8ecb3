<Chapter Label="homology"><Heading>Homology</Heading>
These functions take a CDGA or a bar construction. It must have finite rank in each degree, or in the
weight that is asked for (<Ref Sect="one-weight"/>). A cohomological generator of degree 1 gives the
model one of degree 0, and the bar construction words of degree 0.

<Section Label="groups"><Heading>Groups</Heading>
<ManSection>
<Oper Name="Homology" Arg="A[, d][, options]" Label="for a CDGA"/>
<Oper Name="Cohomology" Arg="A[, d][, options]" Label="for a CDGA"/>
<Description>
<A>d</A> is a degree, or a list of degrees for a list of results; a list shares its work. Without
<A>d</A>, the algebra must be finitely generated as a module, and the list runs from degree 0 to its
last; failing that, the same goes for its part of the weight that is asked for. Each
function works in both gradings, through the dual complex where needed. The dual of a quotient with
torsion is that of a free resolution, so the universal coefficient theorem holds. A negative degree always
gives the trivial group.
<P/>
A group is given as in <Package>HAP</Package>: its invariant factors in ascending order, then a 0
for each <M>Z</M>. Over a field it is the dimension. Over <C>Integers mod m</C>, for composite
<M>m</M>, it is the invariant factors as an abelian group.
<P/>
With the option <C>collected</C>, a group is a list of <C>[order, multiplicity]</C> pairs and is
never written out. Over a field it is still the dimension. The orders are 0 and then ascending prime powers. The package does not factor
large numbers: a part of an order that is above <M>2^{62}</M> and has no prime below <M>2^{16}</M>
stays whole.
<P/>
With the option <C>ring := R</C>, the groups are those of the same generators, differentials and
relations read over <M>R</M>. Unless the relations leave torsion, that is the homology with
coefficients in <M>R</M>. The ring must be one that <Ref Oper="CDGAOverRing"/> takes. Every function that returns or shows groups
has this option. Cycles and chain complexes are always over the ground ring.
<P/>
Over <M>Q</M>, the option <C>proof := false</C> takes the ranks modulo a random prime of 31 bits and
omits their certificate. A dimension is then too large if that prime divides the torsion of an integral
form of the complex. Over other rings the option has no effect.
<Example><![CDATA[
gap> A := CDGA([1, 1, 1, 2, 2], [0, 0, 0, "4x1", "6x2"]);;
gap> Homology(A, 1);
[ 2, 12, 0 ]
gap> Homology(A, 1 : collected);
[ [ 0, 1 ], [ 2, 1 ], [ 3, 1 ], [ 4, 1 ] ]
gap> Cohomology(A, [0, 1]);
[ [ 0 ], [ 0 ] ]
gap> Homology(A, 1 : ring := GF(3));
2
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="SparseChainComplexOfCDGA" Arg="A, top[, options]"/>
<Description>
A sparse chain complex for <Package>HAP</Package>, which must be loaded, with the homology of <A>A</A>
through degree <A>top</A>. Its length is <A>top</A>+1, and in that last degree its homology is not that
of <A>A</A>. Functions such as <C>HomToIntegers</C> need <C>SparseChainComplexToChainComplex</C>
first, and <C>ContractedComplex</C> needs characteristic 0. The ground ring
must be <M>Z</M> or a field. The basis is that of <Ref Oper="MonomialsOfCDGA"/>. A cohomological
algebra gives its dual, and a quotient that is not free on monomials gives a free complex with its
homology. Over <M>Q</M> each boundary is scaled to integers.
</Description>
</ManSection>
</Section>

<#Include SYSTEM "cycles.xml">
</Chapter>
