<Chapter Label="cochains"><Heading>Minimal models and formality</Heading>
The algebras of this chapter are cohomologically graded, and may have relations. For cohomology rings
and Massey products see Chapter <Ref Chap="products"/>.

<Section><Heading>Sullivan models</Heading>
<ManSection>
<Oper Name="SullivanModel" Arg="A, top[, options]"/>
<Description>
The generators through degree <A>top</A> of the minimal model of <A>A</A>, as a CDGA that is valid
that far (Section <Ref Sect="validity"/>). <C>g5_2</C> is the second generator of degree 5. The map
to <A>A</A> is <Ref Oper="FreeModelMap"/>: an isomorphism on cohomology through degree <A>top</A>,
and injective in the next. Weights are inherited. The option <C>ring</C> changes the ground ring first.
<P/>
Raising <A>top</A> only adds generators, and the work goes on from where it was, for as long as the
kernel remembers the algebra. <C>Display</C> groups the generators by degree, and of a large model
shows only the first few.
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
Over a field, <M>H^0</M> must be that field. Over <M>Z</M>, also <M>H^1</M> must be zero and
<M>H^2</M> free. There a class of finite order <M>q</M> takes two generators, with
<M>d v = q u + \cdots</M>, so the model has a linear part. If <M>v</M> has degree <A>top</A> then
<M>u</M> is included too, which makes the model valid with any coefficients.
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
If <M>H^1</M> is not zero, each degree is built in rounds, and may need infinitely many. The function
gives up with an error after a fixed amount of work, a few seconds' worth. With the option
<C>rounds := k</C>, each degree gets up to <M>k</M> rounds instead, whatever they cost. If one is
still open then, the result is the partial model so far, which says so and is valid only below that
degree. For the complement of three lines through a point, the rounds give the lower central series
of the fundamental group.
<Example><![CDATA[
gap> lines := CDGA([1, 1, 1], [0, 0, 0], rec(grading := "cohomological",
>      ring := Rationals, relations := ["x1 x2 - x1 x3 + x2 x3"]));;
gap> SullivanModel(lines, 2 : rounds := 5);
<partial Sullivan model over Rationals with 15 generators of degree 1,
  valid through degree 0; degree 1 is open after 5 rounds>
]]></Example>
<C>Print</C> gives the algebra and its validity. The map, and the mark of a partial model, are kept
by pickles and workspaces only.
</Description>
</ManSection>

<ManSection>
<Oper Name="HomotopyRanks" Arg="A, d[, options]"/>
<Description>
The number of generators of the minimal model over <M>Q</M>, in a degree or in each of a list of
degrees. For the cochains of a simply connected space these are the ranks of its homotopy groups.
<A>A</A> must be over <M>Z</M> or <M>Q</M>. The option <C>rounds</C> is as above, but a degree that
stays open is an error.
<Example><![CDATA[
gap> wedge := CDGA([2, 2], [0, 0], rec(grading := "cohomological",
>                          relations := ["x1^2", "x1 x2", "x2^2"]));;
gap> HomotopyRanks(wedge, [2 .. 9]);
[ 2, 3, 2, 3, 6, 11, 18, 30 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="loops"><Heading>Loop spaces</Heading>
For a simply connected cochain algebra, <C>BarHomology(<A>A</A>, 1, <A>d</A>)</C> is the cohomology of
the loop space, from the model of a Sullivan model, or of the Koszul complex of regular relations. The
option <C>weight</C> leaves out the generators of that model which the weight does not need. Over <M>Z</M>, simply connected includes that
<M>H^2</M> is free.
<Example><![CDATA[
gap> BarHomology(moore, 1, [0 .. 5]);
[ [ 0 ], [  ], [ 3 ], [ 3 ], [ 3, 3 ], [ 3, 3, 3 ] ]
]]></Example>
Two cases have no Sullivan model to go by: <M>Z/m</M> for composite <M>m</M>, and an algebra that is
not simply connected, where the option <C>weight</C> makes the rank finite. Unless the relations are
a regular sequence, these are computed on the bar complex itself. That is much slower, and needs an algebra that is a free module;
over <M>Z/m</M>, without a weight, its generators must have degree 2 or more.
</Section>

<Section><Heading>Formality</Heading>
<ManSection>
<Oper Name="IsFormalThrough" Arg="A, n[, options]"/>
<Description>
Whether, over <M>Q</M>, the minimal models of <A>A</A> and of its cohomology agree on the generators
through degree <A>n</A>. If <M>H^q(A) = 0</M> for all <M>q > n + 1</M>, that is formality.
<P/>
The test solves the linear equations for a derivation of the model that commutes with <M>d</M> and acts
on <M>H^q</M> as <M>q</M>, for <M>q \leq n + 1</M>. That decides whenever the model is finite through
degree <A>n</A>, as it is for a simply connected algebra or a nilpotent Lie algebra. The Heisenberg
manifold of dimension 5 is formal through degree 1 only.
<Example><![CDATA[
gap> N := CDGA([1, 1, 1, 1, 1], [0, 0, 0, 0, "x1 x2 + x3 x4"],
>              rec(grading := "cohomological"));;
gap> IsFormalThrough(N, 1); IsFormalThrough(N, 2);
true
false
]]></Example>
If <M>H^1</M> is not 0 the model may be infinite. Three criteria can still decide.
<List>
<Item>An algebra with <M>d = 0</M> is formal.</Item>
<Item>It is formal through <A>n</A> if its generators have a grading, preserved by <M>d</M> and the
relations, that puts <M>H^q</M> in weight <M>q</M> for <M>q \leq n + 1</M>. The test looks for such a
grading itself.</Item>
<Item>It is not formal through <A>n</A> if a triple Massey product of degree at most <M>n + 1</M> does not
hold 0.</Item>
</List>
<Example><![CDATA[
gap> circles := CDGA([1, 1], [0, 0], rec(grading := "cohomological",
>                                        relations := ["x1 x2"]));;
gap> IsFormalThrough(circles, 1);
true
]]></Example>
The limits are these.
<List>
<Item>If the model does not close and no criterion applies, the question is refused. The option
<C>rounds</C> is as for <Ref Oper="HomotopyRanks"/>.</Item>
<Item>The search for a Massey product takes the middle class from a basis, and ends after about 50,000
products. So it can miss one.</Item>
<Item>Positive characteristic is refused.</Item>
</List>
</Description>
</ManSection>
</Section>
</Chapter>
