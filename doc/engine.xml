<Section Label="engine"><Heading>How homology is computed</Heading>
<E>Factors and blocks.</E> An algebra is split into tensor factors, which Künneth's formula joins on
multiplicities. That formula fails over <M>Z/p^k</M>. There the factors whose differentials lift to
<M>Z</M> are computed over <M>Z</M> and reduced afterwards, and the others stay together. Each factor is
split into blocks by the gradings that <M>d</M> and the relations preserve. A block is listed without
its degree, so memory follows the largest block. Threads, workers and the tasks of a job take whole blocks. If all
generators are exterior and <M>d</M> never reaches their product, Poincaré duality pairs the blocks, and
half of them give all groups.
<P/>
<E>The sweep.</E> A block is swept from low degrees upwards. As <M>d^2 = 0</M>, each pivot of one
coboundary marks a row of the next that can be skipped, and most other rows are in echelon form
already. Rows that fill in are finished densely, in vector registers where the processor has AVX2.
<P/>
<E>Over <M>Z</M></E>, pivots of 1 and <M>-1</M> are cancelled first. They also remove columns of the
matrix before, so the sweep looks one degree ahead. In what is left, an elimination
over <M>Q</M> gives the rank and one maximal minor, which every prime of the torsion divides. At each of
those primes the rows are eliminated modulo a power of it, the rest is divided by the prime, and so on
until the rank is reached. Where only one prime is wanted, that elimination needs no minor,
only the rank. A large factor is treated as a prime, and split if a zero divisor turns up.
A quotient with torsion, or an algebra over <M>Z/p^k</M> that does not lift, is first replaced by a
complex of free abelian groups.
<P/>
<E>Over <M>Q</M></E>, ranks are found modulo a prime, which can only make them too low. A rank is
certain if there is no homology modulo that prime at one end of its matrix. Otherwise the classes in
doubt are lifted <M>p</M>-adically and verified exactly, and if that fails the next prime is taken.
<P/>
<E>Cycles</E> come from the same eliminations, with their steps recorded. A cycle of finite order
<M>q</M> is <M>dx/q</M> for a chain <M>x</M> that matters only modulo <M>q</M>, which keeps its
coefficients small. Over a field a class is a product of classes of the tensor factors. Over other rings
that holds for the generators that no differential or relation links, and the other factors give blocks.
<P/>
Without <C>proof := false</C> no step is probabilistic, except the usual test of whether a large
modulus is prime.
</Section>
