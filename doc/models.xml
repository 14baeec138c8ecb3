<Chapter Label="models"><Heading>The 1-homological model</Heading>
<Section><Heading>Computing the model</Heading>
<ManSection>
<Attr Name="HomologicalModel" Arg="A[, options]"/>
<Description>
A CDGA with the homology of the bar construction of <A>A</A>. For each generator <C>x</C> it has a
generator <C>sx</C>, one degree higher, or in cohomological grading one lower. That has divided
powers if <C>x</C> is exterior, and is exterior if <C>x</C> is polynomial. If no differential of
<A>A</A> has a linear term, the model's differential is 0.
<P/>
The option <C>method</C> chooses among three algorithms with the same result. A method that is named,
in the record or after a colon, always runs; otherwise the model is stored.
<List>
<Mark><C>"closed"</C></Mark><Item>The default: the formula of Section <Ref Sect="closed"/>.</Item>
<Mark><C>"pruned"</C></Mark><Item>The paper's Alg2, which drops the words that cannot contribute.</Item>
<Mark><C>"full"</C></Mark><Item>The paper's Alg1, the whole perturbed contraction.</Item>
</List>
<A>A</A> must have neither relations nor divided powers; for those see Chapter
<Ref Chap="iterated"/>. Its generators must have a <E>triangular order</E>, in which each
differential uses earlier generators only. The package finds one by taking, again and again, the
first generator whose differential uses only those already taken. That can fail only in cohomological
grading. Results are in the caller's order.
<Example><![CDATA[
gap> A := CDGA([1, 2, 4], [0, "-x1", "x1 x2"]);;
gap> Display(HomologicalModel(A));
sx1  degree 2  divided powers  d = 0
sx2  degree 3  exterior        d = -sx1
sx3  degree 5  exterior        d = sx1^[2]
gap> HomologicalModel(A, rec(method := "full")) = HomologicalModel(A);
true
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
