<Section Label="engine"><Heading>How homology is computed</Heading>
A free algebra is split into tensor factors, which Künneth's formula joins on multiplicities. Each
factor is split into blocks by the gradings that <M>d</M> preserves, and threads take the blocks. A block
is swept from low degrees upwards. As <M>d^2 = 0</M>, each pivot of one coboundary marks a row of the
next that can be skipped, and most other rows are in echelon form already.
<P/>
On the <E>general route</E>, an elimination over <M>Q</M> gives the rank and one maximal minor, which
every prime of the torsion divides. At each of those primes the rows are eliminated modulo a power of
it, the rest is divided by the prime, and so on until the rank is reached. A large factor is treated
as a prime, and split if a zero divisor turns up. No step is probabilistic, except the usual test of
whether a large modulus is prime.
<P/>
A <E>model</E> needs no elimination over <M>Q</M>. Its rational homology is the free algebra on the
homology of the linear part of <M>d</M>, which gives every rank. Filtering by word length shows that
its homology modulo <M>p</M> is no larger than that of the free algebra with the linear differential.
So <M>p</M> gives torsion in degree <M>n</M> only if it divides an elementary divisor of the linear part,
or if <M>pk \leq n+1</M> for an even degree <M>k</M> that the linear part hits. This holds in both gradings.
<P/>
A quotient, or an algebra over <M>Z/m</M> with <M>m</M> composite, is first replaced by a complex of
free abelian groups. A cycle of finite order <M>q</M> is <M>dx/q</M> for a chain <M>x</M> that matters
only modulo <M>q</M>, which keeps its coefficients small.
</Section>
