<Chapter Label="algebras"><Heading>Algebras</Heading>
<Section><Heading>Making an algebra</Heading>
<ManSection>
<Func Name="CDGA" Arg="[R, ]degrees, differentials[, options]"/>
<Filt Name="IsCDGA" Arg="obj" Type="Category"/>
<Description>
An immutable algebra with one generator for each of the <A>degrees</A>, which may come in any order.
Chapter <Ref Chap="input"/> gives the forms of a differential. The indeterminates of the polynomial
ring <A>R</A> stand for the generators. Each differential must have the right degree,
and <M>d^2</M> must be 0. An odd generator has square 0, in characteristic 2 as well.
<Table Align="lll">
<Row><Item><E>Option</E></Item><Item><E>Values</E></Item><Item><E>Default</E></Item></Row>
<HorLine/>
<Row><Item><C>ring</C></Item><Item><C>Integers</C>, <C>Rationals</C>, <C>GF(p)</C>, <C>Integers mod m</C></Item><Item>that of <A>R</A>, or <C>Integers</C></Item></Row>
<Row><Item><C>names</C></Item><Item>strings, or one such as <C>"x,y"</C></Item><Item>those of <A>R</A>, or <C>x1</C>, <C>x2</C>, ...</Item></Row>
<Row><Item><C>grading</C></Item><Item><C>"homological"</C>, <C>"cohomological"</C></Item><Item><C>"homological"</C></Item></Row>
<Row><Item><C>dividedPowers</C></Item><Item>positions of even generators</Item><Item><C>[]</C></Item></Row>
<Row><Item><C>relations</C></Item><Item>homogeneous elements</Item><Item><C>[]</C></Item></Row>
<Row><Item><C>weights</C></Item><Item>integers, lists of integers, or <K>fail</K></Item><Item><K>fail</K></Item></Row>
<Row><Item><C>parameters</C></Item><Item>names (Chapter <Ref Chap="parameters"/>)</Item><Item><C>[]</C></Item></Row>
</Table>
In homological grading <M>d</M> lowers the degree, and in cohomological grading it raises it. Degree 0
is allowed in both. A name is an ASCII letter followed by letters,
digits, <C>_</C> and <C>'</C>. A range such as <C>"a..f"</C>, <C>"x_1..x_9"</C> or Singular's
<C>"x(1..9)"</C> stands for all its names. Four more options describe a truncated algebra
(Section <Ref Sect="validity"/>).
Chapter <Ref Chap="presentations"/> is on relations and weights.
<P/>
Two algebras are equal if they differ at most in the names of their generators.
<Example><![CDATA[
gap> CDGA([1, 2], [0, "2x1"], rec(relations := ["x2^3", "x1 x2^2"]));
<CDGA over Integers with generators x1, x2 of degrees 1, 2 and 2 relations>
]]></Example>
</Description>
</ManSection>
</Section>

<#Include SYSTEM "options.xml">

<Section><Heading>Taking it apart</Heading>
<ManSection>
<Attr Name="EncodingOfCDGA" Arg="A"/>
<Attr Name="OptionsOfCDGA" Arg="A"/>
<Attr Name="DegreesOfCDGA" Arg="A"/>
<Attr Name="NamesOfCDGA" Arg="A"/>
<Attr Name="GroundRingOfCDGA" Arg="A"/>
<Description>
The encoding is the pair of the degrees and the encodings of the differentials, with coefficients in
the ground ring. <Ref Func="CDGA"/> takes it as one argument or as two. Everything else about the
algebra is in its options.
<P/>
<E>The encoding alone does not determine the algebra.</E> It lacks the divided powers, the relations,
the weights, the grading, the ground ring and the validity. So <C>CDGA(EncodingOfCDGA(M))</C> turns a model into an
algebra with other homology. Pass the options too, or keep <C>String(M)</C>. <Ref Func="CDGA"/> warns
if it gets the very list that this attribute or <Ref Oper="PolynomialsOfCDGA"/> has lately returned,
without the options that it needs. It cannot recognize a copy.
<Example><![CDATA[
gap> M := HomologicalModel(CDGA([1, 2, 6], [0, "-2x1", "x1 x2^2"]));;
gap> EncodingOfCDGA(M);
[ [ 2, 3, 7 ], [ [  ], [ [ 1, 1 ], -2 ], [ [ 1, 3 ], 8 ] ] ]
gap> CDGA(EncodingOfCDGA(M), OptionsOfCDGA(M)) = M;
true
]]></Example>
</Description>
</ManSection>
</Section>

<#Include SYSTEM "dimension.xml">
<#Include SYSTEM "tensor.xml">
</Chapter>
