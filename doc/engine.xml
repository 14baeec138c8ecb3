<Section Label="engine"><Heading>How homology is computed</Heading>
This section describes the steps between an algebra and its homology groups. You need it only to judge
what a computation will cost, or how far you can trust it.

<Subsection><Heading>Factors and blocks</Heading>
The algebra is first written as a tensor product of factors that no differential or relation links.
Künneth's formula then joins the groups of the factors. It works with the number of cyclic summands of
each order, so a group with a billion summands costs no more than a small one. The formula fails over
<M>Z/p^k</M>. There a factor is computed over <M>Z</M> and reduced afterwards, if its differential
still squares to zero when its coefficients are read as integers. The other factors stay together.
<P/>
Next the package finds all gradings of a factor that <M>d</M> and the relations preserve. The monomials
of one multidegree, in all degrees, span a direct summand of the complex, which we call a <E>block</E>.
The package counts the monomials of each block beforehand, and writes them out only when the block's
turn comes. So the memory that it needs depends on the largest block, and not on the size of a whole
degree. Threads, workers and the tasks of a job each take whole blocks.
<P/>
If there are very many multidegrees, even the counts would be too many. The package then leaves out some
of the gradings, so that the blocks are fewer and larger. When such a block is computed, it is split
again by the gradings that were left out.
</Subsection>

<Subsection><Heading>Symmetry and duality</Heading>
A <E>symmetry</E> is a permutation of the generators, with signs, that commutes with <M>d</M> and
preserves the ideal. It permutes the blocks, and the blocks of one orbit have the same groups, so only
one of them is computed. For example, the strictly upper triangular matrices have a symmetry of order 2,
and a Veronese surface has a group of order 6. Symmetries are also used for a module that has no
relations of its own, such as the cochains of a Lie algebra with coefficients.
<P/>
A symmetry must act linearly on the multidegrees of the generators, and must preserve the shapes of the
differentials. The package searches for permutations with these properties. It finds the signs from
linear equations modulo 2, and then verifies each candidate exactly. The length of the search is
bounded in proportion to the size of the complex, and small complexes are not searched at all. So a
symmetry may be missed, which costs time but does not change the answer.
<P/>
If all generators are exterior and their product is not hit by <M>d</M>, the complex satisfies Poincaré
duality. This pairs the blocks once more, and half of them give all the groups.
</Subsection>

<Subsection><Heading>Elimination</Heading>
The coboundary matrices of a block are reduced one after another, from low degrees upwards. Since
<M>d^2 = 0</M>, each pivot of one matrix marks a row of the next that depends on the others, and that
row is skipped.
<P/>
The pivot of a row is its first entry. The monomials are ordered so that most rows begin in different
columns, and those rows need no arithmetic at all. In a Koszul complex, the exterior generators are
ordered by how few monomials their variables annihilate, which leaves much less work than an arbitrary
order. The remaining rows are reduced in their order, each only until it begins in a free column. This
keeps the cancellations that come from the algebra. A choice of pivots by the sparsity of rows and
columns alone would lose them.
<P/>
When the rows become long, many of them are reduced at once in vector registers: 64 if the modulus is
below <M>2^{15}</M>, and otherwise 16. The package uses AVX2 or AVX-512 if the processor has them. So on
the largest blocks a prime such as 32003 is faster than a larger one, and than <M>Q</M>.
</Subsection>

<Subsection><Heading>The ground rings</Heading>
Over <M>Z</M>, the pivots 1 and <M>-1</M> are cancelled first. They also remove columns of the previous
matrix, so the package looks one degree ahead. An elimination over <M>Q</M> of what is left gives the
rank and one maximal minor. Every prime of the torsion divides that minor. At each of those primes, the
rows are eliminated modulo a power of the prime, the remaining rows are divided by the prime, and this
is repeated until the rank is reached. If only one prime is wanted, the minor is not needed. A large
factor of the minor is treated as a prime, and is split if a zero divisor turns up.
<P/>
If a quotient has torsion, or an algebra over <M>Z/p^k</M> does not come from one over <M>Z</M>, its
complex is first replaced by a complex of free abelian groups with the same homology.
<P/>
Over <M>Q</M>, ranks are found modulo a prime, which can only make them too low. A rank is certain if
there is no homology modulo that prime at one end of its matrix. Otherwise the classes in doubt are
lifted <M>p</M>-adically to <M>Q</M> and verified exactly. If that fails, the next prime is taken.
<P/>
Unless you give <C>proof := false</C>, no step is probabilistic, except the usual test of whether a
large modulus is prime.
</Subsection>

<Subsection><Heading>Cycles</Heading>
Cycles come from the same eliminations, with their steps recorded. A cycle whose class has finite order
<M>q</M> is <M>dx/q</M> for a chain <M>x</M>. That chain matters only modulo <M>q</M>, which keeps its
coefficients small. Over a field, each class is a product of classes of the tensor factors. Over other
rings, only the generators that occur in no differential or relation are split off in this way.
</Subsection>
</Section>
