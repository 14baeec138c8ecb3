<Chapter Label="two_sided"><Heading>Hochschild homology and two-sided models</Heading>
This chapter computes Hochschild homology, and with it the cohomology of free loop spaces. It also
computes derived tensor products of algebras, which give the cohomology of homotopy fibres, homotopy
pullbacks and homogeneous spaces. Each of these is the homology of a two-sided bar construction. The
package replaces that construction by a small CDGA, the <E>two-sided model</E> of Section
<Ref Sect="closed"/>.

<#Include SYSTEM "hochschild.xml">

<Section><Heading>Fibres and derived tensor products</Heading>
<ManSection>
<Oper Name="TwoSidedModel" Arg="f, g"/>
<Description>
This function computes a derived tensor product of two algebras over a third. For cochain algebras,
that is a model of a homotopy pullback.
<P/>
The arguments are homomorphisms <A>f</A> from <M>A</M> to <M>B</M> and <A>g</A> from <M>A</M> to
<M>C</M> (Chapter <Ref Chap="maps"/>). The algebras <M>B</M> and <M>C</M> may have relations and
divided powers. The result is a CDGA with the homology of the two-sided bar construction of
<M>B</M>, <M>A</M> and <M>C</M>. That homology is <M>\mathrm{Tor}^A(B, C)</M> if <M>B</M> or
<M>C</M> is flat over the ground ring, as it always is over a field.
<P/>
The result has the generators of <C>TensorProduct(B, C)</C>, followed by a generator <C>sx</C> for
each generator <C>x</C> of <M>A</M>, as in <Ref Attr="HochschildModel"/>. It inherits the weights if
both maps preserve them.
<Example><![CDATA[
gap> A := CDGA([2], [0], rec(names := ["x"]));;
gap> B := CDGA([2], [0], rec(names := ["b"], relations := ["b^2"]));;
gap> C := CDGA([2], [0], rec(names := ["c"], dividedPowers := [1]));;
gap> Display(TwoSidedModel(CDGAHomomorphism(A, B, ["b"]),
>                          CDGAHomomorphism(A, C, ["3c"])));
b   degree 2  polynomial      d = 0
c   degree 2  divided powers  d = 0
sx  degree 3  exterior        d = -b + 3*c
relation  b^2 = 0
]]></Example>
Limits:
<List>
<Item><M>A</M> must be free, and must have a triangular order (see <Ref Attr="HomologicalModel"/>).
If it is not free, take a free model <C>F</C> of it, and use the maps <C>FreeModelMap(F) * f</C> and
<C>FreeModelMap(F) * g</C>.</Item>
<Item>If neither <M>B</M> nor <M>C</M> is flat, the homology is
<M>\mathrm{Tor}^{A \otimes A}(A, B \otimes C)</M>, with the ordinary tensor product of <M>B</M> and
<M>C</M>.</Item>
<Item>The result has infinite rank in degree 0 if <M>B</M> or <M>C</M> has, as the ring of a curve
does. Its groups must then be computed one weight at a time (Section <Ref Sect="one-weight"/>), even
if Tor has finite rank. So the three algebras need weights that both maps preserve.</Item>
<Item>The result is valid only in the degrees, and at the prime, at which <M>B</M>, <M>C</M> and the
1-homological model of <M>A</M> are all valid (Section <Ref Sect="validity"/>).</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="FibreModel" Arg="g"/>
<Description>
This function computes a model of the homotopy fibre of a map of spaces, from the induced map of
cochain algebras. It works in homological grading too.
<P/>
The argument <A>g</A> is a homomorphism from <M>A</M> to <M>C</M>. The result is the
<Ref Oper="TwoSidedModel"/> in which <M>B</M> is the ground ring, and <M>f</M> takes each generator
to 0. If <A>g</A> is the identity, the result is the acyclic closure of <M>A</M>.
<P/>
A homogeneous space <M>G/H</M> is the fibre of the map from <M>BH</M> to <M>BG</M>. The example is
an Aloff-Wallach space <M>SU(3)/S^1</M>, where the circle acts with the weights 1, 2 and <M>-3</M>.
The Chern classes <M>c_2</M> and <M>c_3</M> go to the elementary symmetric functions of these
weights.
<Example><![CDATA[
gap> BG := CDGA([4, 6], [0, 0], rec(grading := "cohomological"));;
gap> BH := CDGA([2], [0], rec(grading := "cohomological"));;
gap> W := FibreModel(CDGAHomomorphism(BG, BH, ["-7 x1^2", "-6 x1^3"]));;
gap> Cohomology(W, [0 .. 7]);
[ [ 0 ], [  ], [ 0 ], [  ], [ 7 ], [ 0 ], [  ], [ 0 ] ]
]]></Example>
Limits:
<List>
<Item>The limits of <Ref Oper="TwoSidedModel"/> apply.</Item>
<Item>No differential of <M>A</M> may have a constant term.</Item>
</List>
</Description>
</ManSection>
</Section>
</Chapter>
