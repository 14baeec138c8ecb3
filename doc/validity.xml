<Section Label="validity"><Heading>Truncated algebras and their validity</Heading>
<Index>validity</Index><Index>truncated algebra</Index>
A free model, a Sullivan model or a homology algebra may need infinitely many generators, so the
package builds it only as far as you ask. The result is a <E>truncated</E> algebra. It stands for a
true algebra, to which it maps, and that map is an isomorphism on homology only in a certain range.
We say that the truncated algebra is <E>valid</E> in that range, and call the range its
<E>validity</E>.
<P/>
You do not have to keep track of the validity yourself. Every construction works out the validity of
its result, <C>Print</C> and pickles keep it, and a question beyond it is an error. For example, the
minimal model of the complex projective plane has its second generator in degree 5. A model that
stops at degree 4 would give a wrong group in degree 6.
<Example><![CDATA[
gap> CP2 := CDGA([2], [0], rec(grading := "cohomological",
>                              relations := ["x1^3"]));;
gap> M := SullivanModel(CP2, 4);;
gap> OptionsOfCDGA(M).validThrough;
4
gap> Cohomology(M, [0 .. 4]);
[ [ 0 ], [  ], [ 0 ], [  ], [ 0 ] ]
gap> Cohomology(M, 6);
Error, Cohomology: the degree is 6, but the algebra is truncated, and this is \
valid only through degree 4
]]></Example>
After such an error, build the model again through a higher degree.

<Subsection><Heading>The options that state the validity</Heading>
Four options of <Ref Func="CDGA"/> state the validity. You meet them in a printed algebra and in
<Ref Attr="OptionsOfCDGA"/>, and you can give them for a truncated algebra of your own.
<List>
<Mark><C>validThrough</C></Mark>
<Item>The map to the true algebra is bijective on homology through this degree. The default is
<K>infinity</K>.</Item>
<Mark><C>validNext</C></Mark>
<Item>This matters only for cochains, and says whether the map is also injective on cohomology in
the next degree. It is <K>true</K> for a Sullivan model. It is <K>false</K> for a homology algebra,
which lacks the relations of the next degree, and for the algebras that are made from one. The
default is <K>false</K> if <M>d = 0</M>, and otherwise <K>true</K>. The option is printed and listed
only if it differs from that default.</Item>
<Mark><C>validAt</C></Mark>
<Item>The map is an isomorphism on homology only after localizing at this prime <M>p</M>. A group is
then reported with its free rank and its <M>p</M>-torsion, and a class whose order is prime to
<M>p</M> counts as 0. The default is 0, which stands for all primes.</Item>
<Mark><C>validWeight</C></Mark>
<Item>The map is an isomorphism on homology only in the weights from 0 to this one. If weights are
lists, that is meant entry by entry. A table by weights then lists only those weights, and a
question about all weights together is an error. By default there is no such bound.</Item>
</List>
</Subsection>

<Subsection><Heading>How far other results reach</Heading>
Suppose that an algebra is valid through degree <M>t</M>. Then its own groups and cycles are
available through degree <M>t</M>. Other results are available through the degree in this table. The
last column is for cochains whose <C>validNext</C> is <K>false</K>.
<Table Align="llll">
<Row><Item><E>Result</E></Item><Item><E>Chains</E></Item><Item><E>Cochains</E></Item><Item><E>Without <C>validNext</C></E></Item></Row>
<HorLine/>
<Row><Item>Bar construction and its model</Item><Item><M>t+1</M></Item><Item><M>t-1</M></Item><Item><M>t-2</M></Item></Row>
<Row><Item>Hochschild homology</Item><Item><M>t</M></Item><Item><M>t-1</M></Item><Item><M>t-2</M></Item></Row>
<Row><Item>Homotopy ranks, formality</Item><Item></Item><Item><M>t</M></Item><Item><M>t-1</M></Item></Row>
<Row><Item>Dual groups, or change to <M>Z/m</M></Item><Item><M>t</M></Item><Item><M>t</M></Item><Item><M>t-1</M></Item></Row>
</Table>
The last row is about an algebra over <M>Z</M>. Its dual groups are the cohomology of chains, or the
homology of cochains. For cochains, these groups and those with coefficients in <M>Z/m</M> depend on
the torsion of the next degree. A result of <Ref Oper="HomologyAlgebra"/> itself still reaches
<M>t</M> in that row, since it remembers the algebra that it comes from.
<P/>
A tensor product is valid as far as all its factors are. One more degree is lost if <C>validNext</C>
is <K>false</K> and a factor may have torsion in degree 0. The product below is valid through degree
3 without <C>validNext</C>, so its homotopy ranks are available through degree 2.
<Example><![CDATA[
gap> S2 := CDGA([2, 3], [0, "x1^2"], rec(grading := "cohomological"));;
gap> P := TensorProduct(HomologyAlgebra(S2, 3), S2);;
gap> OptionsOfCDGA(P).validThrough; OptionsOfCDGA(P).validNext;
3
false
gap> HomotopyRanks(P, 2);
2
]]></Example>
Limits:
<List>
<Item>The package cannot check a validity that you state yourself.</Item>
<Item>Algebras that are valid at two different primes cannot be combined.</Item>
<Item>If a factor of a tensor product is valid only up to a weight, the weights of the generators
must not differ in sign.</Item>
</List>
</Subsection>
</Section>
