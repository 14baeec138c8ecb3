<Chapter Label="mathematics"><Heading>Conventions and methods</Heading>

<Section Label="signs"><Heading>Signs</Heading>
A monomial is written in the order of the generators, and exchanging two odd factors changes its sign.
Divided powers multiply as <C>y^[a] y^[b] = Binomial(a+b, a) y^[a+b]</C>, and
<C>d(y^[n]) = d(y) y^[n-1]</C>. Cohomological grading is the same theory with the degrees negated.
<P/>
For a word <M>[a_1|\ldots|a_n]</M>, let <M>e(i) = |a_1| + \ldots + |a_i| + i</M>. Its differential is
<M>d_s + \delta</M>, where
<Display Mode="M">d_s = - \sum_i (-1)^{{e(i)}} [\ldots|a_i a_{{i+1}}|\ldots],</Display>
<Display Mode="M">\delta = \sum_i (-1)^{{e(i-1)}} [\ldots|d a_i|\ldots].</Display>
This is minus Mac Lane's differential, and the sign for which the paper's homotopies hold. In a
shuffle, a letter <M>a</M> counts with degree <M>|a| + 1</M>.
<P/>
The contraction is that of the paper's section 3, on the generators in triangular order, bracketed
from the left, with the composite homotopy of its equation (4). In the homotopy of a tensor product,
the term for <M>p</M>, <M>q</M> and a shuffle has the sign of the shuffle times <M>-1</M> to the power
<Display Mode="M">\phi(n,p,q) + \sum_{{0 \leq k \leq p}} (p-k) |a'_{{n-q-k}}|,</Display>
where the first summand is the paper's exponent.
</Section>

<Section Label="closed"><Heading>The closed formula</Heading>
Let <M>x_1, x_2, \ldots</M> be the generators in triangular order, and <M>y_1, y_2, \ldots</M> those of
the model. Write <M>d x_k = \sum_j x_j m_j</M>, where no generator of <M>m_j</M> comes before <M>x_j</M>.
Let <M>v_j</M> be the value of <M>m_j</M> in the model when each <M>x_t</M> is replaced by
<M>-d y_t</M>, and then each <M>y_s</M> with <M>s > j</M> by 0. Then
<Display Mode="M">d y_k = \sum_j I_j(v_j).</Display>
Here <M>I_j</M> multiplies by <M>y_j</M> on the left if that is exterior, and otherwise raises its
divided power by one. In the tutorial's first example, <C>b</C> is replaced by <C>2*sa</C>, whose
square is <C>8*sa^[2]</C>; so <C>d(sc) = 8*sa^[3]</C>.
<P/>
The idea is that pruning leaves only words whose letters have non-decreasing first generators, and only
the product of their letters matters. Removing the first generator <M>x_j</M> from a monomial is then
a derivation <M>D</M> in the later generators. So the sum over <M>n</M> of <M>D^n</M> times the
<M>n</M>-th divided power of <M>y_j</M> is a ring homomorphism, and the formula composes these.
<P/>
<E>That is not a proof. The equality of the formula with Alg1 is only checked by computer.</E> The tests
compare the three methods coefficient for coefficient, on known models and on seeded random algebras,
in both gradings and over several rings. To confirm one result, compute it again with
<C>method := "pruned"</C>, which shares no code with the formula beyond arithmetic and the ordering.
</Section>

<#Include SYSTEM "engine.xml">

<Section><Heading>Differences from the printed paper</Heading>
A power of a generator in the paper's outputs is a divided power.
<List>
<Mark>The sign of the tensor homotopy</Mark>
<Item>It lacks the sum in Section <Ref Sect="signs"/>. Without that, <M>\phi d + d \phi + gf = 1</M>
fails.</Item>
<Mark>The tensor differential</Mark>
<Item>It is printed with the opposite sign to <M>\delta</M>. The homotopies fit <M>\delta</M>.</Item>
<Mark>Example 1</Mark>
<Item><C>d(y7)</C> is printed as <C>y1 y2 - 2 y2^[2]</C>, and is <C>-y1 y2 + y2^[2]</C>. The bar
complex has <M>Z^2 + Z/2</M> in degree 4, and the printed model has another <M>Z/2</M>.</Item>
<Mark>Examples 2 and 3</Mark>
<Item><C>d(y3)</C> is printed with the opposite sign to what the paper's formulas give. The models are
isomorphic. Example 3 lists five differentials for six generators; the sixth is 0.</Item>
<Mark>The table of times</Mark>
<Item>For <M>s = 5</M> and <M>r = 3</M>, the bound for Alg2 is 16.7 seconds, not 17.6.</Item>
</List>
</Section>
</Chapter>
