<Section Label="coproduct-proof"><Heading>The coproduct, and its proof</Heading>
The products of an Ext algebra (Chapter <Ref Chap="ext"/>) are dual to a coproduct on the model
<M>M</M>. This section defines that coproduct, and proves that it agrees with the coproduct of the
bar construction.
<P/>
We keep the notation of Section <Ref Sect="proof"/>. So <M>K</M> is the resolution of <M>R</M> over
<M>A</M>, with the differential <M>D</M>, the contracting homotopy <M>h</M> and the augmentation
<M>\epsilon</M>. Let <M>\pi</M> be the map from <M>K</M> to <M>M</M> that sets each <M>x_j</M> to 0.
On <M>M \otimes K</M> we write <M>\epsilon</M> for <M>1 \otimes \epsilon</M>, and <M>h</M> for
<M>1 \otimes h</M> with the Koszul sign. Then <M>D h + h D = 1 - \epsilon</M> holds there too.
<P/>
Define a map of algebras <M>\psi</M> from <M>K</M> to <M>M \otimes K</M>, on one generator after
another:
<Display Mode="M">\psi(x_j) = 1 \otimes x_j,</Display>
<Display Mode="M">\psi(y_j) = y_j \otimes 1 + h(\psi(D y_j)).</Display>
This is not circular, since <M>D y_j</M> involves only <M>x_j</M> and earlier generators. The
<E>coproduct</E> <M>\Delta</M> is the map that <M>\psi</M> induces when each <M>x_j</M> is set to 0.
<P/>
<E>Theorem.</E> <M>\Delta</M> is a map of CDGAs from <M>M</M> to <M>M \otimes M</M>. There is a
homotopy equivalence from <M>M</M> to the bar construction under which <M>\Delta</M> corresponds, up
to homotopy, to the cutting of words. So the cohomology of the dual of <M>M</M>, with the product
that is dual to <M>\Delta</M>, is the Ext algebra.
<P/>
<E>Step 1: <M>\psi</M> is a chain map.</E> We must first define <M>\psi</M> on the divided powers of
an even generator <M>y_j</M>. Every term of a value of <M>h</M> involves one of the <M>y_i</M>, and
so does every term of <M>\psi(y_j)</M>. An element of even degree with this property has divided
powers. We let <M>\psi</M> take the divided powers of <M>y_j</M> to those of <M>\psi(y_j)</M>.
<P/>
We prove <M>D \psi = \psi D</M> and <M>\epsilon \psi = \pi</M> together, by induction on the
generators. Both are clear on the <M>x_j</M>. Suppose that they hold on the generators before
<M>y_j</M>, and so on <M>D y_j</M>. Then <M>z = \psi(D y_j)</M> is a cycle, and
<M>\epsilon z = d y_j \otimes 1</M>, where <M>d</M> is the differential of <M>M</M>. So
<Display Mode="M">D \psi(y_j) = d y_j \otimes 1 + D h z = d y_j \otimes 1 + z - \epsilon z = z.</Display>
This is the first identity on <M>y_j</M>. The second follows from <M>\epsilon h = 0</M>, and the
induction is complete. Since <M>\psi</M> is linear over <M>A</M>, it passes to the quotients by the
<M>x_j</M>. So <M>\Delta</M> is a map of CDGAs.
<P/>
<E>Step 2: comparison with the bar construction.</E> Let <M>B</M> be the acyclic bar construction,
and let <M>C = B \otimes_A R</M> be the reduced one. Cutting words gives a chain map <M>\psi'</M>
from <M>B</M> to <M>C \otimes B</M>. It is linear over <M>A</M>, and <M>\epsilon \psi'</M> is the
projection from <M>B</M> onto <M>C</M>. So it has the properties that we have just proved for
<M>\psi</M>.
<P/>
Both <M>K</M> and <M>B</M> are semifree resolutions of <M>R</M>. So there is a homotopy equivalence
<M>f</M> from <M>K</M> to <M>B</M> that is linear over <M>A</M> and preserves the augmentation. It
induces a homotopy equivalence <M>g</M> from <M>M</M> to <M>C</M>.
<P/>
Compare the two maps <M>(g \otimes f) \psi</M> and <M>\psi' f</M> from <M>K</M> to
<M>C \otimes B</M>. Both are linear over <M>A</M>, and both give <M>g \pi</M> when they are followed
by <M>\epsilon</M>. This <M>\epsilon</M> is a quasi-isomorphism from <M>C \otimes B</M> to <M>C</M>,
because <M>B</M> contracts onto <M>R</M>. Two maps from a semifree module are homotopic if they
agree after a quasi-isomorphism. So our two maps are homotopic over <M>A</M>. Setting the <M>x_j</M>
to 0 proves the theorem.
<P/>
<E>Algebras without a linear part.</E> Suppose that no <M>d x_k</M> has a linear term. Then the
differential of <M>M</M> is 0, so the Ext algebra is the dual of <M>M</M>. Let <M>t_k</M> be the
functional that is 1 on <M>y_k</M> and 0 on all other monomials. Consider the products of the
<M>t_k</M> with ascending indices, in which no odd <M>t_k</M> occurs twice. Their values on the
monomials of <M>M</M> form a triangular matrix with units on the diagonal. So these products are a
basis of the Ext algebra.
<P/>
The graded commutator of two of the <M>t_k</M> vanishes on products and on higher divided powers,
and so does the square of an odd <M>t_k</M>. Each is therefore a linear combination of the
<M>t_k</M>. Its coefficients are those of the terms <M>y_j \otimes y_i</M> in the <M>\Delta y_k</M>,
and only the quadratic part of <M>d</M> gives such terms. Explicitly, a term <M>c x_i x_j</M> of
<M>d x_k</M> contributes <M>\sigma_i c t_k</M> to <M>[t_j, t_i]</M> if <M>i &lt; j</M>, and
contributes <M>c t_k</M> to <M>t_i^2</M> if <M>i = j</M>.
<P/>
So the <M>t_k</M> span a graded Lie algebra, the <E>homotopy Lie algebra</E>, and the Ext algebra is
its universal enveloping algebra. This holds over <M>Z</M> too. In this case the package stores only
the Lie algebra, and finds the generators and relations there.
<P/>
<E>Eilenberg-MacLane spaces.</E> The cohomology ring of <M>K(G,n)</M> is the Ext algebra of the
<M>(n-1)</M>-fold bar construction of the group ring of <M>G</M>. This is a theorem of Eilenberg and
Mac Lane, which we use without proof.
<P/>
Over <M>Z</M> and for <M>n > 1</M>, the package uses a separate free model for each prime, and must
join the results into one ring. It does so along the monomials in a basis of <M>H^n</M>. These
monomials are a basis of the cohomology modulo torsion, as one sees by restricting them to a product
of spheres or of complex projective spaces. The ring is the span of these monomials together with
the torsion that is found at each prime.
<P/>
<E>What is only checked.</E> That the program follows these arguments, with all their signs, is
checked by tests. They compare it with the concatenation product on the dual of the bar complex, for
random algebras over <M>Z</M>, <M>Q</M> and the fields with 2 and 3 elements. They compare only what
does not depend on a basis: the groups, their quotients by products and by commutators, and the
degrees of the generators and relations. It is neither proved nor checked that <M>\Delta</M> equals
the coproduct that the contraction of Chapter <Ref Chap="bar"/> transfers to the model. Nothing
depends on that equality.
</Section>
