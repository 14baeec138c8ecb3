<Chapter Label="homology"><Heading>Homology</Heading>
This chapter computes the homology and cohomology groups of an algebra, torsion included. It also
finds cycles that generate these groups, the class of a given cycle, and a chain that a given cycle
bounds. Except where an entry says otherwise, the complex <A>A</A> may be a CDGA, a bar construction
(Chapter <Ref Chap="bar"/>) or a module (Chapter <Ref Chap="modules"/>).

<Section Label="groups"><Heading>Groups</Heading>
Every function of the package that returns groups follows the conventions of this section.
<P/>
The argument <A>d</A> is a degree or a list of degrees. For a list, the result is the list of the
groups in those degrees. One call with a list is faster than a call for each degree, because
neighbouring degrees share work. An algebra has the trivial group in every negative degree.
<P/>
The form of a group depends on the ground ring.
<List>
<Item>Over <M>Z</M>, a group is the list of its invariant factors in ascending order, followed by a
0 for each summand <M>Z</M>. So <C>[2, 12, 0]</C> is <M>Z/2 + Z/12 + Z</M>, and <C>[]</C> is the
trivial group. The package <Package>HAP</Package> uses the same form.</Item>
<Item>Over a field, a group is given by its dimension.</Item>
<Item>Over <C>Integers mod m</C> with <M>m</M> composite, a group is the list of its invariant
factors as an abelian group.</Item>
</List>
There are four options (see Section <Ref Sect="options"/> for how to pass them).
<List>
<Mark><C>ring := R</C></Mark>
<Item>The same generators, differentials and relations are read over the ring <M>R</M>, which must
be one that <Ref Oper="CDGAOverRing"/> accepts. The result is the homology with coefficients in
<M>R</M>, unless the relations give the algebra itself torsion. Every function that returns or shows
the groups of a complex has this option. The functions for cycles and chain complexes do not have
it.</Item>
<Mark><C>weight := w</C></Mark>
<Item>Only the part of weight <M>w</M> is computed (Section <Ref Sect="one-weight"/>).</Item>
<Mark><C>collected</C></Mark>
<Item>A group is returned as a list of pairs <C>[order, multiplicity]</C>, which suits groups with
very many summands. The order 0 comes first, and then the prime powers in ascending order. Over a
field the result is still the dimension. The package does not factor large numbers: if an order has
a factor above <M>2^{62}</M> with no prime divisor below <M>2^{16}</M>, that factor is listed as it
is.</Item>
<Mark><C>proof := false</C></Mark>
<Item>Over <M>Q</M>, the ranks of the boundaries are computed modulo a random prime of 31 bits, and
are not verified. A dimension then comes out too large if that prime divides the torsion of an
integral form of the complex. Over other rings this option has no effect.</Item>
</List>

<ManSection>
<Oper Name="Homology" Arg="A[, d][, options]" Label="for a CDGA"/>
<Oper Name="Cohomology" Arg="A[, d][, options]" Label="for a CDGA"/>
<Description>
These functions compute the homology and the cohomology of <A>A</A>.
<P/>
The result is the group in degree <A>d</A>, or a list of groups. If you leave out <A>d</A>, the list
runs from degree 0 to the highest degree of <A>A</A>. So the group of degree <M>n</M> is then in
position <M>n + 1</M>.
<P/>
Both functions work in both gradings. <C>Homology</C> of a homologically graded algebra and
<C>Cohomology</C> of a cohomologically graded one use the algebra's own differential. In the other
two cases the dual complex is used. If the relations give the algebra torsion, the package dualizes
a free resolution of it, so that the universal coefficient theorem holds.
<Example><![CDATA[
gap> A := CDGA([1, 1, 1, 2, 2], [0, 0, 0, "4x1", "6x2"]);;
gap> Homology(A, 1);
[ 2, 12, 0 ]
gap> Homology(A, 1 : collected);
[ [ 0, 1 ], [ 2, 1 ], [ 3, 1 ], [ 4, 1 ] ]
gap> Homology(A, 1 : ring := GF(3));
2
gap> Cohomology(A, [0, 1]);
[ [ 0 ], [ 0 ] ]
]]></Example>
Limits:
<List>
<Item><A>A</A> must have finite rank (Section <Ref Sect="terms"/>) in each degree. With the option
<C>weight</C>, this is needed only for the part of that weight. For example, if a cochain algebra
has a generator of degree 1, then its model and its bar construction have infinite rank in degree 0,
and need this option.</Item>
<Item>You may leave out <A>d</A> only if <A>A</A> has finite rank in total, or if you give the
option <C>weight</C> and the part of that weight has. In the second case the list ends at the
highest degree of that part. A bar construction always needs <A>d</A>.</Item>
<Item>For a truncated algebra, the degrees must lie where it is valid (Section
<Ref Sect="validity"/>).</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="SparseChainComplexOfCDGA" Arg="A, top[, options]"/>
<Description>
This function exports the chain complex of an algebra <A>A</A> to the package
<Package>HAP</Package>.
<P/>
The result is a sparse chain complex of length <A>top</A> + 1, which has the homology of <A>A</A>
through degree <A>top</A>. Its basis is that of <Ref Oper="MonomialsOfCDGA"/>. The option
<C>weight</C> restricts it to one weight. The complex is adapted to <Package>HAP</Package> in three
cases.
<List>
<Item>For a cohomologically graded algebra, the result is the dual complex.</Item>
<Item>If the relations leave no basis of monomials, the result is a free complex with the same
homology.</Item>
<Item>Over <M>Q</M>, each boundary map is scaled so that its entries are integers.</Item>
</List>
<Log><![CDATA[
gap> LoadPackage("hap");;
gap> C := SparseChainComplexOfCDGA(CDGA([1, 2], [0, "2x1"]), 3);;
gap> List([0 .. 3], n -> Homology(C, n));
[ [ 0 ], [ 2 ], [  ], [ 4 ] ]
]]></Log>
Limits:
<List>
<Item><A>A</A> must be a CDGA over <M>Z</M> or a field, and <Package>HAP</Package> must be
loaded.</Item>
<Item>The homology of the result in degree <A>top</A> + 1 is not that of <A>A</A>.</Item>
<Item>Some functions of <Package>HAP</Package>, such as <C>HomToIntegers</C>, need a dense complex.
Apply <C>SparseChainComplexToChainComplex</C> first. Its function <C>ContractedComplex</C> needs
characteristic 0.</Item>
</List>
</Description>
</ManSection>
</Section>

<#Include SYSTEM "cycles.xml">
</Chapter>
