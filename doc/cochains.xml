<Chapter Label="cochains"><Heading>Minimal models and formality</Heading>
This chapter answers the basic questions of rational homotopy theory. From a cochain algebra, such
as the cohomology ring of a formal space, it computes the minimal Sullivan model, the ranks of the
homotopy groups and the cohomology of the loop space. It also tests formality. For cohomology rings
and Massey products see Chapter <Ref Chap="products"/>.
<P/>
Every algebra in this chapter must be made with the option <C>grading := "cohomological"</C>. It may
have relations. We call it <E>simply connected</E> if <M>H^0</M> is the ground ring, <M>H^1 = 0</M>,
and <M>H^2</M> has no torsion. The last condition matters only over <M>Z</M>.

<Section><Heading>Sullivan models</Heading>
<ManSection>
<Oper Name="SullivanModel" Arg="A, top[, options]"/>
<Description>
This function computes the minimal Sullivan model of <A>A</A> through degree <A>top</A>.
<P/>
The result is a free CDGA with the generators of the minimal model through that degree, and it is
valid that far (Section <Ref Sect="validity"/>). The second generator of degree 5 is called
<C>g5_2</C>. The model inherits the weights of <A>A</A>. <Ref Oper="FreeModelMap"/> gives its map to
<A>A</A>, which is an isomorphism on cohomology through degree <A>top</A>, and is injective in the
next degree. The option <C>ring</C> changes the ground ring of <A>A</A> first.
<P/>
A larger <A>top</A> gives the same generators and further ones. Such a call continues the earlier
work, as long as that is still in the package's cache. <C>Display</C> lists the generators by
degree, with their images in <A>A</A> where these are not 0. For a large model it shows only the
first few generators of each degree.
<Example><![CDATA[
gap> CP2 := CDGA([2], [0], rec(names := ["x"], relations := ["x^3"],
>                              grading := "cohomological"));;
gap> M := SullivanModel(CP2, 10);; Display(M);
degree 2: 1 generator
  g2_1  d = 0  maps to x
degree 5: 1 generator
  g5_1  d = g2_1^3
valid through degree 10
gap> IsHomologyIsomorphism(FreeModelMap(M), 10);
true
]]></Example>
<E>Over <M>Z</M>.</E> A class of finite order <M>q</M> needs two generators <M>u</M> and <M>v</M>,
with <M>d v = q u + \cdots</M>. So the differential of the model can have a linear part. If <M>v</M>
has degree <A>top</A>, then <M>u</M> is included too, although its degree is higher. This makes the
model valid with any coefficients. The example has the cohomology of a Moore space, with
<M>H^3 = Z/3</M>.
<Example><![CDATA[
gap> moore := CDGA([2, 3], ["3 x2", 0], rec(grading := "cohomological",
>                                    relations := ["x1^2", "x1 x2"]));;
gap> Display(SullivanModel(moore, 2));
degree 2: 1 generator
  g2_1  d = 3*g3_1  maps to x1
degree 3: 1 generator
  g3_1  d = 0  maps to x2
valid through degree 2
]]></Example>
<E>If <M>H^1</M> is not 0.</E> The generators of degree <M>n</M> that kill classes of degree
<M>n + 1</M> can then create new classes of degree <M>n + 1</M>, which must be killed in turn. Each
such step is a <E>round</E>. A degree is <E>open</E> as long as it needs another round, and it may
need infinitely many.
<P/>
The option <C>rounds := k</C> allows each degree up to <M>k</M> rounds, however long they take. If a
degree is still open after that, the result is the partial model so far. It is marked as partial,
and is valid only below that degree. For the complement of three lines through a point in the
complex plane, the rounds give the successive quotients of the lower central series of the
fundamental group.
<Example><![CDATA[
gap> lines := CDGA([1, 1, 1], [0, 0, 0], rec(grading := "cohomological",
>      ring := Rationals, relations := ["x1 x2 - x1 x3 + x2 x3"]));;
gap> SullivanModel(lines, 2 : rounds := 5);
<partial Sullivan model over Rationals with 15 generators of degree 1,
  valid through degree 0; degree 1 is open after 5 rounds>
]]></Example>
Limits:
<List>
<Item>The ground ring must be a field or <M>Z</M>. Over a field, <M>H^0</M> must be that field. Over
<M>Z</M>, the algebra must be simply connected.</Item>
<Item>Without the option <C>rounds</C>, a degree that stays open causes an error after a fixed
amount of work, which takes a few seconds.</Item>
<Item><C>Print</C> shows the algebra and its validity, but neither the map nor the mark of a partial
model. Pickles and workspaces keep both.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="HomotopyRanks" Arg="A, d[, options]"/>
<Description>
This function computes the ranks of the homotopy groups of a simply connected or nilpotent space
from its cochains <A>A</A>.
<P/>
The result is the number of generators of degree <A>d</A> in the minimal model of <A>A</A> over
<M>Q</M>. For a list of degrees, it is a list of numbers. The option <C>rounds</C> is that of
<Ref Oper="SullivanModel"/>. For a nilpotent space, the number in degree 1 is the Hirsch length of
the fundamental group. The example is the wedge of two 2-spheres.
<Example><![CDATA[
gap> wedge := CDGA([2, 2], [0, 0], rec(grading := "cohomological",
>                          relations := ["x1^2", "x1 x2", "x2^2"]));;
gap> HomotopyRanks(wedge, [2 .. 9]);
[ 2, 3, 2, 3, 6, 11, 18, 30 ]
]]></Example>
Limits:
<List>
<Item>The ground ring must be <M>Z</M> or <M>Q</M>.</Item>
<Item>A degree that stays open causes an error, even with the option <C>rounds</C>.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section Label="loops"><Heading>Loop spaces</Heading>
The cohomology of the loop space of a simply connected space is that of the bar construction of its
cochains. So you compute it with <Ref Oper="BarHomology"/>, as
<C>BarHomology(<A>A</A>, 1, <A>d</A>)</C>. The degrees <A>d</A> and the groups are cohomological
here.
<P/>
The package first replaces <A>A</A> by a free algebra. That is the Koszul complex of the relations
if they are a regular sequence, and otherwise a Sullivan model. It then takes the 1-homological
model (Chapter <Ref Chap="models"/>). With the option <C>weight</C>, it leaves out the generators
that this weight does not need. The example is the loop space of the Moore space above.
<Example><![CDATA[
gap> moore := CDGA([2, 3], ["3 x2", 0], rec(grading := "cohomological",
>                                    relations := ["x1^2", "x1 x2"]));;
gap> BarHomology(moore, 1, [0 .. 5]);
[ [ 0 ], [  ], [ 3 ], [ 3 ], [ 3, 3 ], [ 3, 3, 3 ] ]
]]></Example>
Limits:
<List>
<Item>An algebra that is not simply connected needs weights and the option <C>weight</C>, which
makes the ranks finite.</Item>
<Item>No Sullivan model is available for such an algebra, nor over <M>Z/m</M> with <M>m</M>
composite. Unless the relations are a regular sequence, these two cases are computed on the bar
complex itself. That is much slower, and needs an algebra that is free as a module over the ground
ring.</Item>
<Item>Over <M>Z/m</M> with <M>m</M> composite, the generators must have degree 2 or more, unless you
give the option <C>weight</C>.</Item>
</List>
</Section>

<Section><Heading>Formality</Heading>
<ManSection>
<Oper Name="IsFormalThrough" Arg="A, n[, options]"/>
<Description>
This function tests whether <A>A</A> is formal over <M>Q</M>, as far as degree <A>n</A> can tell.
<P/>
The result is <K>true</K> if the minimal models of <A>A</A> and of its cohomology ring agree on the
generators through degree <A>n</A>. We then say that <A>A</A> is <E>formal through <A>n</A></E>. If
<M>H^q(A) = 0</M> for all <M>q > n + 1</M>, this is the same as formality. So for a manifold of
dimension <M>m</M>, take <M>n = m - 1</M>. The option <C>rounds</C> is that of
<Ref Oper="SullivanModel"/>.
<P/>
The function looks for a derivation of the minimal model that commutes with <M>d</M>, and that acts
on <M>H^q</M> as multiplication by <M>q</M> for all <M>q \leq n + 1</M>. Such a derivation exists
exactly if <A>A</A> is formal through <A>n</A>, and the conditions on it are linear equations. This
decides the question whenever the model has finitely many generators through degree <A>n</A>, as it
has for a simply connected algebra or a nilpotent Lie algebra. The Heisenberg manifold of dimension
5 is formal through degree 1 only.
<Example><![CDATA[
gap> N := CDGA([1, 1, 1, 1, 1], [0, 0, 0, 0, "x1 x2 + x3 x4"],
>              rec(grading := "cohomological"));;
gap> IsFormalThrough(N, 1); IsFormalThrough(N, 2);
true
false
]]></Example>
If <M>H^1</M> is not 0, the model may have infinitely many generators in one degree. The function
then relies on three criteria.
<List>
<Item>An algebra with <M>d = 0</M> is formal.</Item>
<Item>Suppose that the generators can be given weights, preserved by <M>d</M> and by the relations,
such that <M>H^q</M> lies in weight <M>q</M> for all <M>q \leq n + 1</M>. Then the algebra is formal
through <A>n</A>. The function looks for such weights itself.</Item>
<Item>If a triple Massey product of degree at most <M>n + 1</M> does not contain 0, the algebra is
not formal through <A>n</A>.</Item>
</List>
The first criterion settles the wedge of two circles, whose model is infinite in degree 1.
<Example><![CDATA[
gap> circles := CDGA([1, 1], [0, 0], rec(grading := "cohomological",
>                                        relations := ["x1 x2"]));;
gap> IsFormalThrough(circles, 1);
true
]]></Example>
Limits:
<List>
<Item>The ground ring must be <M>Z</M> or <M>Q</M>.</Item>
<Item>If a degree of the model stays open and no criterion applies, the function raises an
error.</Item>
<Item>The search for a Massey product can miss one. It takes the middle class only from a basis, and
it stops after about 50,000 products.</Item>
</List>
</Description>
</ManSection>
</Section>
</Chapter>
