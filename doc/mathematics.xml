<Chapter Label="mathematics"><Heading>Conventions and methods</Heading>

<Section Label="signs"><Heading>Signs</Heading>
A monomial is written in the order of the generators, and exchanging two odd factors changes its sign.
Divided powers multiply as <C>y^[a] y^[b] = Binomial(a+b, a) y^[a+b]</C>, and
<C>d(y^[n]) = d(y) y^[n-1]</C>. Cohomological grading is the same theory with the degrees negated.
<P/>
For a word <M>[a_1|\ldots|a_n]</M>, let <M>e(i) = |a_1| + \ldots + |a_i| + i</M>. Its differential is
<M>d_s + \delta</M>, where
<Display Mode="M">d_s = - \sum_i (-1)^{e(i)} [\ldots|a_i a_{i+1}|\ldots],</Display>
<Display Mode="M">\delta = \sum_i (-1)^{e(i-1)} [\ldots|d a_i|\ldots].</Display>
This is minus Mac Lane's differential, and the sign for which the paper's homotopies hold. In a
shuffle, a letter <M>a</M> counts with degree <M>|a| + 1</M>.
<P/>
The contraction is that of the paper's section 3, on the generators in triangular order, bracketed
from the left, with the composite homotopy of its equation (4). In the homotopy of a tensor product,
the term for <M>p</M>, <M>q</M> and a shuffle has the sign of the shuffle times <M>-1</M> to the power
<Display Mode="M">\phi(n,p,q) + \sum_{0 \leq k \leq p} (p-k) |a'_{n-q-k}|,</Display>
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
This is one case of a formula for two maps <M>f</M> and <M>g</M> from the algebra to another,
<M>C</M>. The <E>two-sided model</E> is <M>C</M> with the <M>y_k</M> adjoined. With
<M>\sigma_j = (-1)^{|x_j|}</M>,
<Display Mode="M">d y_k = \sigma_k (g(x_k) - a_k), \quad a_k = f(x_k) + \sum_j \sigma_j I_j(P_j(d x_k)).</Display>
The map <M>P_j</M> is linear. If <M>u</M> is a monomial in the generators before <M>x_j</M>, and
<M>v</M> one in those after it,
<Display Mode="M">P_j(u x_j^r v) = \sigma_j^{|u|} g(u) \sum_{0 \leq i &lt; r} g(x_j)^i a_j^{r-1-i} v',</Display>
where <M>v'</M> is <M>v</M> with <M>a_t</M> for each <M>x_t</M>, and then 0 for each <M>y_s</M> with
<M>s > j</M>. If both maps are the augmentation, this is the first formula, and one piece of code
computes both.
<P/>
<E>It is proved</E>, in the next section, that these models have the homology of the bar constructions.
<E>It is only checked</E> that the first equals the output of Alg1 and Alg2 term for term. The tests compare
the three methods on known models and on seeded random algebras, in both gradings and over several
rings. No group depends on that equality; the maps of Chapter <Ref Chap="bar"/> do, since they contract
onto Alg1's model. To confirm it for one algebra, compute the
model again with <C>method := "pruned"</C>, which shares no code with the formula beyond arithmetic
and the ordering.
</Section>

<Section Label="proof"><Heading>Proof of the closed formula</Heading>
<E>Theorem.</E> Let <M>A</M> be free over a commutative ring <M>R</M>, in either grading, on exterior
and polynomial generators <M>x_1, \ldots, x_n</M>. Suppose that each <M>d x_k</M> involves only
earlier generators and has no constant term. Then the closed formula defines a CDGA <M>M</M>, which
quasi-isomorphisms of algebras join to the bar construction of <M>A</M>.
<P/>
The proof resolves <M>R</M> over <M>A</M> with an explicit homotopy, and reads the formula off that.
Put <M>\sigma_j = (-1)^{|x_j|}</M>. Let <M>K_j</M> be the graded algebra on
<M>x_1, \ldots, x_j</M> and <M>y_1, \ldots, y_j</M>, where <M>y_i</M> is exterior if <M>x_i</M> is
polynomial, and has divided powers otherwise. Write <M>D</M> for its differential, which is to extend
<M>d</M>.
<P/>
<E>Step 1: a resolution.</E> We choose in turn elements <M>a_j</M> of <M>K_{j-1}</M>, with some
<M>y</M> in every term, such that <M>D a_j = d x_j</M>. Then <M>e_j = x_j - a_j</M> is a cycle, and we
put <M>D y_j = \sigma_j e_j</M>. As <M>e_j</M> can replace the generator <M>x_j</M>,
<Display Mode="M">K_j = C_j \otimes K_{j-1}</Display>
as a CDGA, where <M>C_j</M> is the algebra on <M>e_j</M> and <M>y_j</M>. Let <M>\epsilon_j</M> be the
map onto <M>K_{j-1}</M> that sends <M>e_j</M> and all positive powers of <M>y_j</M> to 0. Define
<M>h_j</M> on the factor <M>C_j</M> by
<Display Mode="M">h_j(e_j y_j^{[r]}) = -y_j^{[r+1]}</Display>
if <M>x_j</M> is odd, by
<Display Mode="M">h_j(e_j^{r+1}) = y_j e_j^r</Display>
if it is even, and as 0 on the other monomials. Then <M>D h_j + h_j D = 1 - \epsilon_j</M>, over any
ring. On <M>K_{k-1}</M> these identities telescope: the sum
<Display Mode="M">h = \sum_{j&lt;k} h_j \epsilon_{j+1} \cdots \epsilon_{k-1}</Display>
satisfies <M>D h + h D = 1 - \epsilon</M>, where <M>\epsilon</M> sends every generator to 0. Now
<M>d x_k</M> is a cycle without a constant term, so <M>a_k = h(d x_k)</M> has <M>D a_k = d x_k</M>, and
the induction goes on. In the end <M>K = K_n</M> contracts onto <M>R</M>.
<P/>
<E>Step 2: comparison.</E> Order the monomials in the <M>y_j</M> lexicographically, with <M>y_n</M>
counting most. This is a well-order, they are a basis of <M>K</M> over <M>A</M>, and <M>D</M> takes
each to a combination of lower ones. So <M>K</M> is semifree over <M>A</M>: tensoring with it preserves
quasi-isomorphisms. In the same way <M>A</M> and its augmentation ideal are semifree over <M>R</M>.
Hence the acyclic bar construction <M>B</M>, filtered by the length of words, is semifree over <M>A</M>
too. Both resolve <M>R</M>, so both maps in
<Display Mode="M">R \otimes_A K \leftarrow B \otimes_A K \rightarrow B \otimes_A R</Display>
are quasi-isomorphisms of algebras. On the right stands the bar construction, with the shuffle
product. It remains to show that the algebra on the left, in which every <M>x_j</M> is 0, is <M>M</M>.
<P/>
<E>Step 3: the formula.</E> The map <M>\epsilon_{j+1} \cdots \epsilon_{k-1}</M> fixes <M>K_j</M>, and
takes a later <M>x_t</M> to the part <M>a_{t,j}</M> of <M>a_t</M> that has no <M>y_s</M> with
<M>s > j</M>. Indeed the summand of <M>a_t</M> that comes from <M>h_i</M> lies in <M>K_i</M> and has
<M>y_i</M> in every term. Take a monomial <M>u x_j^r v</M> of <M>d x_k</M>, with <M>u</M> in the
generators before <M>x_j</M> and <M>v</M> in those after it. It goes to <M>u x_j^r v'</M>, where
<M>v'</M> is <M>v</M> at <M>x_t = a_{t,j}</M>. Since <M>h_j</M> is linear over <M>K_{j-1}</M> up to
sign, the result vanishes with the <M>x_i</M> unless <M>u = 1</M>. So let <M>u = 1</M>, and write
<M>x_j = e_j + a_j</M>.
<List>
<Item>If <M>x_j</M> is odd, the values of <M>h_j</M> are free of <M>e_j</M>, and so is <M>v'</M>.
Therefore <M>h_j(v') = 0</M> and <M>h_j(x_j v') = -I_j(v')</M>.</Item>
<Item>If <M>x_j</M> is even, <M>v'</M> lies in <M>K_{j-1}</M> up to multiples of <M>y_j</M>, which
<M>h_j</M> and <M>I_j</M> both kill. Therefore <M>h_j(x_j^r v') = I_j(q v')</M>, where
<M>q = (x_j^r - a_j^r)/(x_j - a_j)</M>. At <M>x_j = 0</M> this quotient is <M>a_j^{r-1}</M>, or 0 if
<M>r = 0</M>.</Item>
</List>
So with every <M>x_i</M> set to 0, only the terms <M>x_j m_j</M> of <M>d x_k</M> contribute to
<M>h_j</M>, and
<Display Mode="M">a_k = \sum_j \sigma_j I_j(m_j(a_{j,j}, \ldots, a_{k-1,j})).</Display>
There also <M>a_t = -\sigma_t D y_t</M>. To replace each <M>a_t</M> by <M>-D y_t</M> multiplies
<M>m_j</M> by <M>(-1)^{|m_j|} = -\sigma_j \sigma_k</M>. Hence <M>a_k = -\sigma_k \sum_j I_j(v_j)</M>,
that is, <M>D y_k = \sum_j I_j(v_j)</M>. This proves the theorem.
<P/>
<E>Two maps.</E> It is enough to treat <M>C = A' \otimes A</M>, where <M>A'</M> is a copy of <M>A</M>
on generators <M>x'_j = f(x_j)</M>, and <M>g(x_j) = x_j</M>. Repeat Step 1 with <M>A'</M> in place of
<M>R</M>, and with <M>a_k = x'_k + h(d x_k)</M>. Now <M>\epsilon</M> takes <M>x_j</M> to <M>x'_j</M>, so
<M>D h(d x_k) = d x_k - d x'_k</M>, and again <M>D a_k = d x_k</M>. The resulting <M>K</M> contracts
onto <M>A'</M>, and is semifree over <M>A' \otimes A</M> as in Step 2. So it resolves <M>A</M> as a
bimodule, as the two-sided bar construction does, and the two stay quasi-isomorphic after tensoring
with any <M>C</M>. Step 3 computes <M>h_j(u x_j^r v')</M> without setting any <M>x_i</M> to 0. Moving
<M>h_j</M> past <M>u</M> costs <M>(-1)^{|u|}</M>. An exterior <M>y_j</M> pays that back as it moves to
the front, and the quotient <M>q</M> is the sum in <M>P_j</M>. So the value is
<M>\sigma_j I_j(P_j(u x_j^r v))</M>.
</Section>

<#Include SYSTEM "coproduct.xml">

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
