<Section Label="validity"><Heading>Truncated algebras</Heading>
<Index>validity</Index>
A free model, a Sullivan model or a homology algebra is built only as far as it is asked for. It stands
for a true algebra, to which it maps, and its <E>validity</E> says how far that map is an equivalence.
Every construction carries the validity on, <C>Print</C> and pickles keep it, and a question beyond it
is an error. Four options of <Ref Func="CDGA"/> give it.
<List>
<Mark><C>validThrough</C></Mark>
<Item>The map is bijective on homology through this degree. The default is <K>infinity</K>.</Item>
<Mark><C>validNext</C></Mark>
<Item>For cochains, whether the map is also injective in the next degree. That holds for a Sullivan
model. It fails for a homology algebra, which lacks the relations of that degree, and for all that is
made of one. The default is <K>true</K>, unless <M>d = 0</M>.</Item>
<Mark><C>validAt</C></Mark>
<Item>The map is an equivalence only after localizing at this prime <M>p</M>. A group then has its free
rank and its <M>p</M>-torsion, and a class whose order is prime to <M>p</M> counts as 0. The default,
0, stands for all primes.</Item>
<Mark><C>validWeight</C></Mark>
<Item>The map is an equivalence only in the weights whose entries lie between 0 and those of this
weight. A table by weights then lists only those, and a question about all weights is an error.</Item>
</List>
If an algebra is valid through degree <M>t</M>, then so are its own groups and cycles. Other results
reach as far as this table says.
<Table Align="llll">
<Row><Item><E>Result</E></Item><Item><E>Chains</E></Item><Item><E>Cochains</E></Item><Item><E>Without <C>validNext</C></E></Item></Row>
<HorLine/>
<Row><Item>Bar construction, model</Item><Item><M>t+1</M></Item><Item><M>t-1</M></Item><Item><M>t-2</M></Item></Row>
<Row><Item>Hochschild homology</Item><Item><M>t</M></Item><Item><M>t-1</M></Item><Item><M>t-2</M></Item></Row>
<Row><Item>Homotopy ranks, formality</Item><Item></Item><Item><M>t</M></Item><Item><M>t-1</M></Item></Row>
<Row><Item>From <M>Z</M>: the dual, or <M>Z/m</M></Item><Item><M>t</M></Item><Item><M>t</M></Item><Item><M>t-1</M></Item></Row>
</Table>
A result of <Ref Oper="HomologyAlgebra"/> itself reaches <M>t</M> in the last row too, since it
remembers the algebra that it comes from. A tensor product is valid as far as all its factors are.
<Example><![CDATA[
gap> S2 := CDGA([2, 3], [0, "x1^2"], rec(grading := "cohomological"));;
gap> P := TensorProduct(HomologyAlgebra(S2, 3), S2);;
gap> OptionsOfCDGA(P).validThrough; OptionsOfCDGA(P).validNext;
3
false
gap> HomotopyRanks(P, 2);
2
]]></Example>
</Section>
