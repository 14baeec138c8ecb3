<Section Label="coproduct-proof"><Heading>The coproduct, and its proof</Heading>
Keep the notation of Section <Ref Sect="proof"/>: <M>K</M> resolves <M>R</M> over <M>A</M>, with the homotopy
<M>h</M>, and <M>\pi</M> is the map from <M>K</M> to <M>M</M> that sets each <M>x_j</M> to 0. On
<M>M \otimes K</M> write <M>h</M> and <M>\epsilon</M> for <M>1 \otimes h</M>, with the Koszul sign, and
<M>1 \otimes \epsilon</M>. Define a map <M>\psi</M> of algebras from <M>K</M> to <M>M \otimes K</M>, one
generator after another:
<Display Mode="M">\psi(x_j) = 1 \otimes x_j, \quad \psi(y_j) = y_j \otimes 1 + h(\psi(D y_j)).</Display>
The <E>coproduct</E> <M>\Delta</M> is <M>\psi</M> with each <M>x_j</M> set to 0.
<P/>
<E>Theorem.</E> <M>\Delta</M> is a map of CDGAs from <M>M</M> to <M>M \otimes M</M>. There is a homotopy
equivalence from <M>M</M> to the bar construction that takes <M>\Delta</M> to the cutting of words, up to
homotopy. So the cohomology of the dual of <M>M</M>, with the product that is dual to <M>\Delta</M>, is the Ext
algebra.
<P/>
<E>Step 1: a chain map.</E> Every value of <M>h</M> has some <M>y</M> in each term, and so has
<M>\psi(y_j)</M>. Hence it has divided powers if its degree is even, and these define <M>\psi</M> on those of
<M>y_j</M>. Suppose that <M>D \psi = \psi D</M> and <M>\epsilon \psi = \pi</M> on the earlier generators, in
which <M>D y_j</M> lies together with <M>x_j</M>. Then <M>z = \psi(D y_j)</M> is a cycle, and
<M>\epsilon z = d y_j \otimes 1</M>. So
<Display Mode="M">D \psi(y_j) = d y_j \otimes 1 + D h z = d y_j \otimes 1 + z - \epsilon z = z.</Display>
As <M>\epsilon h = 0</M>, also <M>\epsilon \psi(y_j) = y_j</M>, and the induction goes on. Since <M>\psi</M> is
linear over <M>A</M>, it passes to the quotients by the <M>x_j</M>.
<P/>
<E>Step 2: comparison.</E> Let <M>B</M> be the acyclic bar construction, and <M>C = B \otimes_A R</M> the reduced one.
Cutting words gives a chain map <M>\psi'</M> from <M>B</M> to <M>C \otimes B</M>. It is linear over <M>A</M>,
and <M>\epsilon \psi'</M> is the projection onto <M>C</M>. Both <M>K</M> and <M>B</M> are semifree resolutions of
<M>R</M>, so there is a homotopy equivalence <M>f</M> from <M>K</M> to <M>B</M> over <M>A</M> that keeps the
augmentation. It induces one, <M>g</M>, from <M>M</M> to <M>C</M>. Now <M>(g \otimes f) \psi</M> and
<M>\psi' f</M> are two maps over <M>A</M> from <M>K</M> to <M>C \otimes B</M>, and <M>\epsilon</M> takes both to
<M>g \pi</M>. But <M>\epsilon</M> is a quasi-isomorphism from <M>C \otimes B</M> to <M>C</M>, because <M>B</M>
contracts onto <M>R</M>, and <M>K</M> is semifree. So the two maps are homotopic over <M>A</M>. Setting the
<M>x_j</M> to 0 proves the theorem.
<P/>
<E>Without a linear part.</E> If no <M>d x_k</M> has a linear term, <M>M</M> has no differential. Let
<M>t_k</M> be the functional that is 1 on <M>y_k</M> and 0 on all other monomials. The ascending products of the
<M>t_k</M>, with no odd one twice, are triangular against the monomials of <M>M</M>, and so are a basis of
Ext. A commutator of two of them vanishes on products and divided powers, as does the square of an odd one, so
it is known from the terms <M>y_j \otimes y_i</M> of the <M>\Delta y_k</M>. Only the quadratic part of
<M>d</M> gives such terms. A term <M>c x_i x_j</M> of <M>d x_k</M> contributes <M>\sigma_i c t_k</M> to
<M>[t_j, t_i]</M> if <M>i &lt; j</M>, and <M>c t_k</M> to <M>t_i^2</M> if <M>i = j</M>. So Ext is the enveloping
algebra of this <E>homotopy Lie algebra</E>, over <M>Z</M> too. The package then stores only the Lie algebra, and
finds the generators and relations in it.
<P/>
<E>Eilenberg-MacLane spaces.</E> The cohomology ring of <M>K(G,n)</M> is the Ext algebra of the
<M>(n-1)</M>-fold bar construction of the group ring. That is a theorem of Eilenberg and Mac Lane, which is
used and not proved here. For <M>n > 1</M> over <M>Z</M>, each prime has a free model of its own. The monomials in
a basis of <M>H^n</M> are a basis modulo torsion, as a product of spheres or of complex projective spaces shows,
and the torsion of all primes is attached to those.
<P/>
<E>It is only checked</E> that the program follows these arguments, with all their signs. The tests compare it with
the concatenation product on the dual of the bar complex, on seeded random algebras over <M>Z</M>, <M>Q</M> and the
fields of 2 and 3 elements. They compare what does not depend on a basis: the groups, their quotients by products and by
commutators, and the degrees of generators and relations. It is neither proved nor checked that <M>\Delta</M>
equals the map which the contraction of Chapter <Ref Chap="bar"/> transfers, and nothing depends on that.
</Section>
