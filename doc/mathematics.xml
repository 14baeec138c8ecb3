<Chapter Label="mathematics"><Heading>Conventions and methods</Heading>
This chapter is for readers who want to compare a result with a calculation by hand, or to know why
the results are right. It fixes the signs, states and proves the formulas for the model and its
coproduct, and explains how homology is computed. It ends with the places where the package differs
from the printed paper. Throughout, <M>|a|</M> is the degree of <M>a</M>.

<Section Label="signs"><Heading>Signs</Heading>
<E>Algebras.</E> The factors of a monomial are written in the order of the generators. Exchanging
two factors of odd degree changes the sign. Divided powers multiply as
<C>y^[a] y^[b] = Binomial(a+b, a) y^[a+b]</C>, and their differential is
<C>d(y^[n]) = d(y) y^[n-1]</C>. The formulas below are for homological grading. Cohomological
grading is the same theory with all degrees negated.
<P/>
<E>The bar construction.</E> For a word <M>[a_1|\ldots|a_n]</M>, let
<M>e(i) = |a_1| + \ldots + |a_i| + i</M> be the degree of its first <M>i</M> letters. The
differential is the sum of a part <M>d_s</M> that multiplies neighbouring letters, and a part
<M>\delta</M> that differentiates one letter. They take the word to
<Display Mode="M">d_s = - \sum_i (-1)^{e(i)} [\ldots|a_i a_{i+1}|\ldots],</Display>
<Display Mode="M">\delta = \sum_i (-1)^{e(i-1)} [\ldots|d a_i|\ldots].</Display>
This is the negative of Mac Lane's differential. It is the sign for which the paper's homotopies are
right. In the sign of a shuffle, a letter <M>a</M> counts with the degree <M>|a| + 1</M>.
<P/>
<E>The contraction.</E> The contraction of Chapter <Ref Chap="bar"/> is that of the paper's section
3. It regards the algebra as a tensor product with one factor for each generator. The factors are
taken in triangular order (see <Ref Attr="HomologicalModel"/>) and are bracketed from the left. The
homotopies are composed as in the paper's equation (4).
<P/>
For a tensor product of two algebras, the paper's homotopy acts on a word with the letters
<M>a_i \otimes a'_i</M>, for <M>i</M> from 1 to <M>n</M>. Its value is a sum over two indices
<M>p</M> and <M>q</M> and over shuffles. In the package, each term has the sign of its shuffle times
<M>-1</M> to the power
<Display Mode="M">\varphi(n,p,q) + \sum_{0 \leq k \leq p} (p-k) |a'_{n-q-k}|.</Display>
Here <M>\varphi(n,p,q)</M> is the exponent that the paper gives, and the sum is a correction.
</Section>

<Section Label="closed"><Heading>The closed formula</Heading>
<E>The 1-homological model.</E> Let <M>x_1, x_2, \ldots</M> be the generators of a free algebra
<M>A</M>, in triangular order. This means that <M>d x_k</M> involves only generators before
<M>x_k</M>. Let <M>y_1, y_2, \ldots</M> be the corresponding generators of the model. So <M>y_j</M>
is exterior if <M>x_j</M> is polynomial, and has divided powers if <M>x_j</M> is exterior.
<P/>
Define a linear map <M>I_j</M> on the model, which you can think of as integration with respect to
<M>y_j</M>. If <M>y_j</M> is exterior, <M>I_j</M> multiplies by <M>y_j</M> on the left. Otherwise it
replaces the divided power <M>y_j^{[r]}</M> in each monomial by <M>y_j^{[r+1]}</M>, also for
<M>r = 0</M>. The differentials <M>d y_1, d y_2, \ldots</M> are found one after another, each in
three steps.
<Enum>
<Item>Sort the terms of <M>d x_k</M> by their first generator. This gives
<M>d x_k = \sum_j x_j m_j</M>, where <M>m_j</M> is a polynomial in <M>x_j</M> and the generators
after it.</Item>
<Item>In <M>m_j</M>, replace each <M>x_t</M> by <M>-d y_t</M>, which is known already. Then set
<M>y_s = 0</M> for all <M>s > j</M>. Call the result <M>v_j</M>.</Item>
<Item>Integrate each <M>v_j</M>, and add the results.</Item>
</Enum>
So the <E>closed formula</E> is
<Display Mode="M">d y_k = \sum_j I_j(v_j).</Display>
For example, let <M>x_1</M>, <M>x_2</M> and <M>x_3</M> have the degrees 1, 2 and 6, with
<M>d x_2 = -2 x_1</M> and <M>d x_3 = x_1 x_2^2</M>. For <M>k = 2</M> we have <M>m_1 = v_1 = -2</M>,
so <M>d y_2 = -2 y_1</M>. For <M>k = 3</M> we have <M>m_1 = x_2^2</M>, so
<M>v_1 = (2 y_1)^2 = 8 y_1^{[2]}</M> and <M>d y_3 = 8 y_1^{[3]}</M>.
<P/>
<E>The two-sided model.</E> Let <M>f</M> and <M>g</M> be two maps from <M>A</M> to an algebra
<M>C</M>. Their <E>two-sided model</E> is <M>C</M> with the generators <M>y_k</M> adjoined. Put
<M>\sigma_j = (-1)^{|x_j|}</M>. The differential is defined together with auxiliary elements
<M>a_k</M> of this model, again for one <M>k</M> after another:
<Display Mode="M">d y_k = \sigma_k (g(x_k) - a_k),</Display>
<Display Mode="M">a_k = f(x_k) + \sum_j \sigma_j I_j(P_j(d x_k)).</Display>
Here <M>P_j</M> is a linear map, which acts as a difference quotient in the variable <M>x_j</M>.
Write a monomial as <M>u x_j^r v</M>, where <M>u</M> involves only the generators before <M>x_j</M>,
and <M>v</M> only those after it. Let <M>v'</M> be obtained from <M>v</M> by replacing each
<M>x_t</M> by <M>a_t</M>, and then setting <M>y_s = 0</M> for all <M>s > j</M>. Then
<Display Mode="M">P_j(u x_j^r v) = \sigma_j^{|u|} g(u) \sum_{0 \leq i &lt; r} g(x_j)^i a_j^{r-1-i} v'.</Display>
If <M>f</M> and <M>g</M> are both the augmentation, this is the closed formula again. The package
computes both with the same code.
<P/>
<E>What is proved, and what is only checked.</E> The next section proves that these models have the
homology of the bar constructions. It is not proved that the closed formula gives the output of the
paper's Alg1 and Alg2 term for term. The tests check that, by comparing the three methods on known
models and on random algebras, in both gradings and over several rings.
<P/>
No homology group depends on this equality. The maps of Chapter <Ref Chap="bar"/> do depend on it,
because they contract onto the model of Alg1. To confirm it for one algebra, compute the model again
with the option <C>method := "pruned"</C>. That method shares no code with the formula, except for
arithmetic and for the ordering of the generators.
</Section>

<Section Label="proof"><Heading>Proof of the closed formula</Heading>
<E>Theorem.</E> Let <M>A</M> be a free algebra over a commutative ring <M>R</M>, in either grading,
on exterior and polynomial generators <M>x_1, \ldots, x_n</M>. Suppose that each <M>d x_k</M>
involves only earlier generators and has no constant term. Then the closed formula defines a CDGA
<M>M</M>, and a chain of quasi-isomorphisms of algebras joins <M>M</M> to the bar construction of
<M>A</M>.
<P/>
The proof has three steps. Step 1 builds a resolution <M>K</M> of <M>R</M> over <M>A</M>, with an
explicit contracting homotopy. Step 2 shows that <M>R \otimes_A K</M> is quasi-isomorphic to the bar
construction. Step 3 computes the differential of <M>R \otimes_A K</M>, and finds the closed
formula.
<P/>
Put <M>\sigma_j = (-1)^{|x_j|}</M>. Let <M>K_j</M> be the graded algebra on <M>x_1, \ldots, x_j</M>
and <M>y_1, \ldots, y_j</M>, so that <M>K_0 = R</M>. As in the model, <M>y_i</M> is exterior if
<M>x_i</M> is polynomial, and has divided powers otherwise. We shall define a differential <M>D</M>
on each <M>K_j</M>, with <M>D x_i = d x_i</M>.
<P/>
<E>Step 1: a resolution.</E> We use induction on <M>j</M>. Suppose that <M>D</M> is defined on
<M>K_{j-1}</M>. Suppose also that we have an element <M>a_j</M> of <M>K_{j-1}</M> with
<M>D a_j = d x_j</M>, in which every term involves one of the <M>y_i</M>. For <M>j = 1</M> we take
<M>a_1 = 0</M>. Then <M>e_j = x_j - a_j</M> is a cycle, and we define <M>D y_j = \sigma_j e_j</M>.
We can use <M>e_j</M> as a generator in place of <M>x_j</M>. So
<Display Mode="M">K_j = C_j \otimes K_{j-1}</Display>
as a CDGA, where <M>C_j</M> is the algebra on <M>e_j</M> and <M>y_j</M>.
<P/>
The factor <M>C_j</M> is contractible. To see this, let <M>\epsilon_j</M> be the map of algebras
from <M>K_j</M> onto <M>K_{j-1}</M> that fixes <M>K_{j-1}</M>, and sends <M>e_j</M>, <M>y_j</M> and
the higher divided powers of <M>y_j</M> to 0. Define a linear map <M>h_j</M> on the monomials of
<M>C_j</M>, for all <M>r \geq 0</M>. If <M>x_j</M> is odd, put
<Display Mode="M">h_j(e_j y_j^{[r]}) = -y_j^{[r+1]}.</Display>
If <M>x_j</M> is even, put
<Display Mode="M">h_j(e_j^{r+1}) = y_j e_j^r.</Display>
Let <M>h_j</M> be 0 on the other monomials, and extend it to <M>K_j</M> as <M>h_j \otimes 1</M>. A
check on monomials shows that <M>D h_j + h_j D = 1 - \epsilon_j</M>, over any ring.
<P/>
It remains to find the next element <M>a_k</M>, once <M>K_{k-1}</M> is built. On <M>K_{k-1}</M>, put
<Display Mode="M">h = \sum_{j&lt;k} h_j \epsilon_{j+1} \cdots \epsilon_{k-1}.</Display>
The identities for the <M>h_j</M> add up to a telescoping sum, which gives
<M>D h + h D = 1 - \epsilon</M>. Here <M>\epsilon = \epsilon_1 \cdots \epsilon_{k-1}</M> is the map
that sends every generator to 0. The element <M>d x_k</M> is a cycle of <M>K_{k-1}</M>, and
<M>\epsilon</M> kills it because it has no constant term. So <M>a_k = h(d x_k)</M> satisfies
<M>D a_k = d x_k</M>. Every term of a value of <M>h_j</M> involves <M>y_j</M>, so <M>a_k</M> is as
required. This completes the induction, and shows that <M>K = K_n</M> contracts onto <M>R</M>.
<P/>
<E>Step 2: comparison with the bar construction.</E> A module over <M>A</M> is <E>semifree</E> if it
has a well-ordered basis such that the differential of each basis element is a combination of
earlier ones. Tensoring with a semifree module preserves quasi-isomorphisms.
<P/>
The monomials in the <M>y_j</M> are a basis of <M>K</M> over <M>A</M>. Order them lexicographically,
with the exponent of <M>y_n</M> counting most. This is a well-order, and <M>D</M> takes each
monomial to a combination of lower ones. So <M>K</M> is semifree over <M>A</M>. The same argument,
with the monomials in the <M>x_j</M>, shows that <M>A</M> and its augmentation ideal are semifree
over <M>R</M>. Let <M>B</M> be the acyclic bar construction of <M>A</M>. If we filter it by the
length of words, it follows that <M>B</M> is semifree over <M>A</M> too.
<P/>
Both <M>B</M> and <M>K</M> are resolutions of <M>R</M>. Tensor the augmentation of each with the
other. This gives two quasi-isomorphisms of algebras
<Display Mode="M">R \otimes_A K \leftarrow B \otimes_A K \rightarrow B \otimes_A R.</Display>
The algebra on the right is the reduced bar construction, with the shuffle product. The algebra on
the left is <M>K</M> with every <M>x_j</M> set to 0. It has the generators of <M>M</M>, and we must
show that it has the differential of <M>M</M>.
<P/>
<E>Step 3: the formula.</E> We compute <M>a_k = h(d x_k)</M> with every <M>x_i</M> set to 0. We do
so for one summand <M>h_j \epsilon_{j+1} \cdots \epsilon_{k-1}</M> of <M>h</M> at a time.
<P/>
First consider the map of algebras <M>\epsilon_{j+1} \cdots \epsilon_{k-1}</M>. It fixes <M>K_j</M>.
For <M>t > j</M>, its factor <M>\epsilon_t</M> takes <M>x_t</M> to <M>a_t</M>. The summand of
<M>a_t</M> that comes from <M>h_i</M> lies in <M>K_i</M>, and has <M>y_i</M> in every term. So the
remaining factors kill this summand if <M>i > j</M>, and fix it otherwise. Hence the whole map takes
<M>x_t</M> to <M>a_{t,j}</M>, by which we mean <M>a_t</M> with <M>y_s = 0</M> for all <M>s > j</M>.
<P/>
Write a monomial of <M>d x_k</M> as <M>u x_j^r v</M>, where <M>u</M> involves only the generators
before <M>x_j</M>, and <M>v</M> only those after it. The map above takes it to <M>u x_j^r v'</M>,
where <M>v'</M> is <M>v</M> with each <M>x_t</M> replaced by <M>a_{t,j}</M>. Next we apply
<M>h_j</M>. Up to sign, it is linear over <M>K_{j-1}</M>, so the result is a multiple of <M>u</M>.
Unless <M>u = 1</M>, it therefore vanishes when the <M>x_i</M> are set to 0. So let <M>u = 1</M>,
and substitute <M>x_j = e_j + a_j</M>. There are two cases.
<List>
<Item>Let <M>x_j</M> be odd, so that <M>r</M> is 0 or 1. No value of <M>h_j</M> involves <M>e_j</M>.
Hence no <M>a_{t,j}</M> does, and neither does <M>v'</M>. The definition of <M>h_j</M> then gives
<M>h_j(v') = 0</M> and <M>h_j(x_j v') = h_j(e_j v') = -I_j(v')</M>.</Item>
<Item>Let <M>x_j</M> be even. Then <M>v'</M> is an element of <M>K_{j-1}</M> plus a multiple of
<M>y_j</M>, and both <M>h_j</M> and <M>I_j</M> kill the multiples of <M>y_j</M>. On a polynomial in
<M>e_j</M> over <M>K_{j-1}</M>, the map <M>h_j</M> drops the constant term, divides by <M>e_j</M>
and multiplies by <M>y_j</M>. Therefore <M>h_j(x_j^r v') = I_j(q v')</M>, where
<M>q = (x_j^r - a_j^r)/(x_j - a_j)</M>. At <M>x_j = 0</M> this quotient is <M>a_j^{r-1}</M> if
<M>r > 0</M>, and it is 0 if <M>r = 0</M>.</Item>
</List>
In both cases a monomial contributes only if its first generator is <M>x_j</M>, and it then
contributes <M>\sigma_j I_j(a_j^{r-1} v')</M>. These monomials make up the part <M>x_j m_j</M> of
<M>d x_k</M>. Since <M>a_{j,j} = a_j</M>, the sum over all <M>j</M> is
<Display Mode="M">a_k = \sum_j \sigma_j I_j(m_j(a_{j,j}, \ldots, a_{k-1,j})).</Display>
Only the signs are left. With <M>x_t = 0</M>, the definition of <M>D y_t</M> gives
<M>a_t = -\sigma_t D y_t</M>. The element <M>v_j</M> of the closed formula is made with
<M>-D y_t</M> in place of <M>a_t</M>. This changes the value of <M>m_j</M> by the sign
<M>(-1)^{|m_j|}</M>, which is <M>-\sigma_j \sigma_k</M> because <M>x_j m_j</M> has the degree of
<M>d x_k</M>. Hence <M>a_k = -\sigma_k \sum_j I_j(v_j)</M>, and so <M>D y_k = \sum_j I_j(v_j)</M>.
This proves the theorem.
<P/>
<E>The two-sided model.</E> It is enough to treat the universal case, since every other one comes
from it by a tensor product. So let <M>A'</M> be a copy of <M>A</M> with generators <M>x'_j</M>, let
<M>C = A' \otimes A</M>, and let <M>f(x_j) = x'_j</M> and <M>g(x_j) = x_j</M>.
<P/>
Repeat Step 1 with <M>A'</M> in place of <M>R</M>, and with <M>a_k = x'_k + h(d x_k)</M>. This time
<M>\epsilon</M> takes <M>x_j</M> to <M>x'_j</M>. So <M>D h(d x_k) = d x_k - d x'_k</M>, and again
<M>D a_k = d x_k</M>. The resulting algebra <M>K</M> contracts onto <M>A'</M>. It is semifree over
<M>A' \otimes A</M>, as in Step 2. So it is a resolution of <M>A</M> as a bimodule. The two-sided
bar construction is another such resolution, and the two stay quasi-isomorphic after tensoring with
any <M>C</M>.
<P/>
The two cases of Step 3 compute <M>h_j(x_j^r v')</M> before any <M>x_i</M> is set to 0, so they
still hold. Their quotient <M>q</M> is the sum in the definition of <M>P_j</M>. But the factor
<M>u</M> does not vanish here, and moving <M>h_j</M> past it gives the sign <M>(-1)^{|u|}</M>. If
<M>y_j</M> is exterior, moving <M>y_j</M> to the front cancels that sign. So the sign is
<M>\sigma_j^{|u|}</M> in both cases, and <M>h_j(u x_j^r v') = \sigma_j I_j(P_j(u x_j^r v))</M>. This
is the formula for two maps.
</Section>

<#Include SYSTEM "coproduct.xml">

<#Include SYSTEM "engine.xml">

<Section><Heading>Differences from the printed paper</Heading>
If you compare the package with the paper, read each power of a generator in the paper's outputs as
a divided power. The following differences remain.
<List>
<Mark>The sign of the tensor homotopy</Mark>
<Item>The paper's exponent lacks the sum that is given in Section <Ref Sect="signs"/>. Without that
sum, the identity <M>\phi d + d \phi + gf = 1</M> fails.</Item>
<Mark>The tensor differential</Mark>
<Item>The paper prints it with the opposite sign to our <M>\delta</M>. The paper's homotopies are
right for <M>\delta</M>.</Item>
<Mark>Example 1</Mark>
<Item>The paper prints <C>d(y7)</C> as <C>y1 y2 - 2 y2^[2]</C>, but it is <C>-y1 y2 + y2^[2]</C>.
The bar complex has the homology <M>Z^2 + Z/2</M> in degree 4, whereas the printed model has a
second <M>Z/2</M> there.</Item>
<Mark>Examples 2 and 3</Mark>
<Item>The printed <C>d(y3)</C> has the opposite sign to the one that the paper's formulas give. The
two models are isomorphic. Example 3 lists five differentials for six generators, and the sixth is
0.</Item>
<Mark>The table of times</Mark>
<Item>For <M>s = 5</M> and <M>r = 3</M>, the bound for Alg2 is 16.7 seconds, not 17.6.</Item>
</List>
</Section>
</Chapter>
