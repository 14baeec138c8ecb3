<Chapter Label="iterated"><Heading>Free models and n-homology</Heading>
This chapter computes Tor over an algebra that has relations or divided powers, and the homology of
iterated bar constructions. The main application is the homology of Eilenberg-MacLane spaces.
<P/>
The 1-homological model of Chapter <Ref Chap="models"/> needs a free algebra, which is one with
neither relations nor divided powers (Section <Ref Sect="terms"/>). That model has divided powers,
so the construction cannot simply be repeated. Before each bar construction, the package therefore
replaces the algebra by a <E>free model</E>, which is a free algebra with the same homology (Section
<Ref Sect="free"/>). The functions for groups do this for you.

<Section><Heading>n-homology</Heading>
<ManSection>
<Oper Name="BarHomology" Arg="A[, n], d[, options]"/>
<Description>
This function computes the <E><A>n</A>-homology</E> of an algebra <A>A</A>, which is the homology of
its <A>n</A>-fold bar construction. For <M>n = 1</M>, the default, this is Tor over <A>A</A> of the
ground ring with itself. For <M>n = 0</M> it is the homology of <A>A</A>.
<P/>
<A>A</A> may have relations, divided powers and generators of degree 0. The degrees <A>d</A>, the
resulting groups and the options are as in Section <Ref Sect="groups"/>. The package chooses the
free models, how far to build them, and which primes to consider. With the option <C>weight</C> it
builds only as much as that weight needs. Without that option the groups are the sums over all
weights.
<P/>
The result is Tor even if <A>A</A> has torsion, as it has with the relation <C>2*x</C>, because
<A>A</A> is first replaced by a free model. The bar complex of such an algebra itself would have
different homology.
<P/>
The first example is a ring whose Betti numbers are the Fibonacci numbers. Its generators have
degree 2, so Tor lies in the degrees that are divisible by 3. The second is the group ring of the
cyclic group of order 4, with the generator <M>1 + t</M>. Its Tor is the homology of that group.
<Example><![CDATA[
gap> A := CDGA([2, 2], [0, 0], rec(relations := ["x1^2", "x1 x2"],
>                                  ring := Rationals));;
gap> BarHomology(A, 1, [0, 3 .. 18]);
[ 1, 2, 3, 5, 8, 13, 21 ]
gap> C4 := QuotientRingCDGA(["t"], ["(1 + t)^4 - 1"]);;
gap> BarHomology(C4, [0 .. 4]);
[ [ 0 ], [ 4 ], [  ], [ 4 ], [  ] ]
]]></Example>
An algebra with generators of degree 0 and relations is fastest in two cases. One is that the
relations are a regular sequence of cycles, as in a group ring. The other is that the generators of
degree 0 have positive weights, which the package looks for if you give none. If no such weights
exist, it homogenizes the algebra with one more variable, and sets that variable to 1 in the free
model. To see Tor of an ordinary ring weight by weight, use <Ref Oper="ResidueBettiTable"/>.
<P/>
Limits:
<List>
<Item>Relations and differentials must have no constant terms (Section
<Ref Sect="constants"/>).</Item>
<Item>For a cohomologically graded algebra, <A>n</A> must be 0 or 1. Section <Ref Sect="loops"/>
describes that case.</Item>
<Item>A generator of degree 0 must not have divided powers.</Item>
<Item>Over a ring other than <M>Q</M>, an algebra needs weights and the option <C>weight</C> if it
has generators of degree 0, and a generator with divided powers occurs in its relations.</Item>
</List>
</Description>
</ManSection>
</Section>

<#Include SYSTEM "spaces.xml">
<#Include SYSTEM "free.xml">
</Chapter>
