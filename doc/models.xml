<Chapter Label="models"><Heading>The 1-homological model</Heading>
The homology of the bar construction of an algebra <M>A</M> is Tor over <M>A</M> of the ground ring
with itself. It gives the cohomology of a loop space, or the homology of a classifying space. The
bar construction grows exponentially with the degree, so its homology is hard to compute directly.
<P/>
This chapter replaces it by the <E>1-homological model</E> of <M>A</M>, or simply its <E>model</E>.
That is a CDGA with the same homology as the bar construction, and with only as many generators as
<M>A</M>. If you want the groups and not the model, use <Ref Oper="BarHomology"/>, which also
accepts relations and divided powers.

<Section><Heading>Computing the model</Heading>
<ManSection>
<Attr Name="HomologicalModel" Arg="A[, options]"/>
<Description>
This function computes the 1-homological model of a free algebra <A>A</A>, that is, of an algebra
with neither relations nor divided powers (Section <Ref Sect="terms"/>).
<P/>
The result is a CDGA with the ground ring and the grading of <A>A</A>. For each generator <C>x</C>
of <A>A</A> it has a generator <C>sx</C>, in the same position. The degree of <C>sx</C> is one
higher than that of <C>x</C> in homological grading, and one lower in cohomological grading. If
<C>x</C> is exterior, then <C>sx</C> has divided powers. If <C>x</C> is polynomial, then <C>sx</C>
is exterior. The differential of the model is 0 unless some differential of <A>A</A> has a linear
term.
<P/>
The option <C>method</C> chooses among three algorithms, which give the same result.
<List>
<Mark><C>"closed"</C></Mark>
<Item>This is the default, and the fastest. It evaluates the formula of Section
<Ref Sect="closed"/>.</Item>
<Mark><C>"pruned"</C></Mark>
<Item>This is the paper's Alg2. It works in the bar construction, but drops the words that cannot
contribute.</Item>
<Mark><C>"full"</C></Mark>
<Item>This is the paper's Alg1. It evaluates the whole perturbed contraction.</Item>
</List>
The model is stored in <A>A</A>, so a second call costs nothing. If you name a method, in the record
or after a colon, then that method runs even if a model is stored.
<Example><![CDATA[
gap> A := CDGA([1, 2, 4], [0, "-x1", "x1 x2"]);;
gap> Display(HomologicalModel(A));
sx1  degree 2  divided powers  d = 0
sx2  degree 3  exterior        d = -sx1
sx3  degree 5  exterior        d = sx1^[2]
gap> HomologicalModel(A, rec(method := "full")) = HomologicalModel(A);
true
]]></Example>
Limits:
<List>
<Item><A>A</A> must have neither relations nor divided powers. For such algebras see Chapter
<Ref Chap="iterated"/>.</Item>
<Item>No differential may have a constant term (Section <Ref Sect="constants"/>).</Item>
<Item>The generators must have a <E>triangular order</E>, in which the differential of each
generator involves only earlier ones. You need not list them in that order. The package finds it by
repeatedly taking the first generator whose differential involves only generators that are already
taken. Such an order always exists in homological grading. In cohomological grading it may not, as
for the cochains of a simple Lie algebra.</Item>
<Item>In cohomological grading, no generator may have degree 0. A generator of degree 1 is allowed,
but gives the model a generator of degree 0. The groups of the model then have infinite rank, and
can be computed only one weight at a time (Section <Ref Sect="one-weight"/>). For that, <A>A</A>
must have weights before you take its model. <Ref Attr="WeightedCDGA"/> can find them.</Item>
</List>
</Description>
</ManSection>
</Section>
</Chapter>
