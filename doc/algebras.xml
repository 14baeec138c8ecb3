<Chapter Label="algebras"><Heading>Algebras</Heading>
Every computation starts from an algebra. This chapter shows how to enter one by its generators and
their differentials, how to read those data back, and how to form tensor products. It also explains
two things that the whole package shares: how options are passed, and how far the answers about a
truncated algebra are right.

<Section Label="terms"><Heading>The terms of this manual</Heading>
<List>
<Mark>CDGA</Mark>
<Item>A commutative differential graded algebra with finitely many generators, whose degrees are not
negative. It is commutative in the graded sense, and the square of an element of odd degree is 0,
even in characteristic 2. The word <E>algebra</E> means a CDGA unless the text says
otherwise.</Item>
<Mark>Ground ring</Mark>
<Item>The ring of coefficients, which is <M>Z</M>, <M>Q</M> or <M>Z/m</M>. The default is
<M>Z</M>.</Item>
<Mark>Grading</Mark>
<Item>In <E>homological</E> grading the differential <M>d</M> lowers the degree by 1, and we speak
of <E>chains</E>. In <E>cohomological</E> grading it raises the degree by 1, and we speak of
<E>cochains</E>.</Item>
<Mark>Kinds of generators</Mark>
<Item>A generator of odd degree is <E>exterior</E>. A generator of even degree is <E>polynomial</E>,
unless it is given <E>divided powers</E>. The <M>n</M>-th divided power of <C>y</C> is written
<C>y^[n]</C>, and behaves as <M>y^n/n!</M> does.</Item>
<Mark>Free</Mark>
<Item>An algebra is free if it has neither relations nor divided powers. Its differential may be
anything.</Item>
<Mark>Finite rank</Mark>
<Item>An algebra, or its part in one degree, has finite rank if it is finitely generated as a module
over the ground ring.</Item>
<Mark>Model</Mark>
<Item>A small algebra that stands in for another, and has the same homology. The <E>1-homological
model</E> of <M>A</M> stands in for the bar construction of <M>A</M> (Chapter <Ref Chap="models"/>).
A <E>free model</E> or a <E>Sullivan model</E> stands in for <M>A</M> itself (Section
<Ref Sect="free"/> and Chapter <Ref Chap="cochains"/>).</Item>
<Mark>Block</Mark>
<Item>A direct summand of a chain complex, whose homology the package computes on its own (Section
<Ref Sect="engine"/>).</Item>
</List>
Four more terms have sections of their own: a <E>weight</E> is a second grading
(<Ref Sect="weights"/>), an <E>encoding</E> is a polynomial written as a list
(<Ref Sect="encodings"/>), a <E>group</E> is a list of orders or a dimension (<Ref Sect="groups"/>),
and a truncated algebra is <E>valid</E> in a certain range (<Ref Sect="validity"/>).
</Section>

<Section><Heading>Making an algebra</Heading>
<ManSection>
<Func Name="CDGA" Arg="[R, ]degrees, differentials[, options]"/>
<Filt Name="IsCDGA" Arg="obj" Type="Category"/>
<Description>
<C>CDGA</C> makes an algebra from its generators and their differentials, and <C>IsCDGA</C> tests
whether an object is such an algebra.
<P/>
The list <A>degrees</A> has the degree of each generator. The degrees may come in any order, and 0
is allowed in both gradings. The list <A>differentials</A> has the differential of each generator,
as a string, a &GAP; polynomial or any other form of Chapter <Ref Chap="input"/>. If a polynomial
ring <A>R</A> is given, its indeterminates stand for the generators. The record <A>options</A> may
have the following components.
<List>
<Mark><C>ring</C></Mark>
<Item>The ground ring: <C>Integers</C>, <C>Rationals</C>, <C>GF(p)</C> or <C>Integers mod m</C>. The
default is the coefficient ring of <A>R</A>, or <C>Integers</C> if there is no <A>R</A>.</Item>
<Mark><C>grading</C></Mark>
<Item>Either <C>"homological"</C>, which is the default, or <C>"cohomological"</C>.</Item>
<Mark><C>names</C></Mark>
<Item>The names of the generators, as a list of strings or as one string such as <C>"x, y"</C>. A
range such as <C>"a..f"</C> or <C>"x_1..x_9"</C> stands for all its names, and Singular's
<C>"x(1..9)"</C> means the same as the latter. By default the names are those in <A>R</A>, or else
<C>x1</C>, <C>x2</C> and so on.</Item>
<Mark><C>dividedPowers</C></Mark>
<Item>The positions of those generators of even degree that are to have divided powers. By default
none has.</Item>
<Mark><C>relations</C></Mark>
<Item>A list of homogeneous elements that are set to 0 (Section <Ref Sect="relations"/>). By default
it is empty.</Item>
<Mark><C>weights</C></Mark>
<Item>An integer or a list of integers for each generator (Section <Ref Sect="weights"/>). The
default, <K>fail</K>, gives no weights.</Item>
<Mark><C>parameters</C></Mark>
<Item>Names that may occur in the coefficients (Chapter <Ref Chap="parameters"/>). By default there
are none.</Item>
</List>
Four more options describe a truncated algebra (Section <Ref Sect="validity"/>).
<P/>
The result is immutable. Two algebras are equal under <C>=</C> if they differ at most in the names
of their generators, so this is no test for isomorphism. The example enters the Sullivan model of
the 2-sphere, and then an algebra with relations.
<Example><![CDATA[
gap> S2 := CDGA([2, 3], [0, "x^2"], rec(names := "x, y",
>               grading := "cohomological", ring := Rationals));
<cohomological CDGA over Rationals with generators x, y of degrees 2, 3>
gap> Cohomology(S2, [0 .. 5]);
[ 1, 0, 1, 0, 0, 0 ]
gap> CDGA([1, 2], [0, "2x1"], rec(relations := ["x2^3", "x1 x2^2"]));
<CDGA over Integers with generators x1, x2 of degrees 1, 2 and 2 relations>
]]></Example>
Limits:
<List>
<Item>Each differential must have the right degree, and <M>d^2</M> must be 0. An error names a
generator for which that fails.</Item>
<Item>A generator of odd degree has square 0, in characteristic 2 as well. For a polynomial ring,
give the generators even degrees, or use <Ref Func="QuotientRingCDGA"/>.</Item>
<Item>The finite fields are the prime fields only, so <C>GF(4)</C> is refused.</Item>
<Item>A name is an ASCII letter followed by letters, digits, <C>_</C> and <C>'</C>.</Item>
</List>
</Description>
</ManSection>
</Section>

<#Include SYSTEM "options.xml">

<Section><Heading>Taking an algebra apart</Heading>
<ManSection>
<Attr Name="DegreesOfCDGA" Arg="A"/>
<Attr Name="NamesOfCDGA" Arg="A"/>
<Attr Name="GroundRingOfCDGA" Arg="A"/>
<Description>
These attributes describe an algebra <A>A</A>, such as a model that the package has computed. They
return the list of the degrees of its generators, the list of their names, and its ground ring.
<Example><![CDATA[
gap> M := HomologicalModel(CDGA([1, 2, 6], [0, "-2x1", "x1 x2^2"]));;
gap> DegreesOfCDGA(M); NamesOfCDGA(M); GroundRingOfCDGA(M);
[ 2, 3, 7 ]
[ "sx1", "sx2", "sx3" ]
Integers
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="EncodingOfCDGA" Arg="A"/>
<Attr Name="OptionsOfCDGA" Arg="A"/>
<Description>
These two attributes turn an algebra into plain data, which a program can read or change, and from
which <Ref Func="CDGA"/> makes the algebra again.
<P/>
<C>EncodingOfCDGA</C> returns a pair: the list of the degrees of <A>A</A>, and the list of the
encodings of its differentials (Section <Ref Sect="encodings"/>). The coefficients lie in the ground
ring. <Ref Func="CDGA"/> takes this pair as one argument or as two. <C>OptionsOfCDGA</C> returns a
record of options that holds everything else about <A>A</A>. The record is immutable, so apply
<C>ShallowCopy</C> before you change it.
<Example><![CDATA[
gap> M := HomologicalModel(CDGA([1, 2, 6], [0, "-2x1", "x1 x2^2"]));;
gap> EncodingOfCDGA(M);
[ [ 2, 3, 7 ], [ [  ], [ [ 1, 1 ], -2 ], [ [ 1, 3 ], 8 ] ] ]
gap> OptionsOfCDGA(M).dividedPowers;
[ 1 ]
gap> CDGA(EncodingOfCDGA(M), OptionsOfCDGA(M)) = M;
true
]]></Example>
Limits:
<List>
<Item><E>The encoding alone does not determine the algebra.</E> It lacks the divided powers, the
relations, the weights, the parameters, the grading, the ground ring and the validity. So
<C>CDGA(EncodingOfCDGA(M))</C> has other homology than <C>M</C>. Pass the options too, or keep
<C>String(M)</C>.</Item>
<Item><Ref Func="CDGA"/> warns of such missing options if it gets the very list that
<C>EncodingOfCDGA</C> or <Ref Oper="PolynomialsOfCDGA"/> has recently returned. It cannot recognize
a copy of that list.</Item>
</List>
</Description>
</ManSection>
</Section>

<#Include SYSTEM "dimension.xml">
<#Include SYSTEM "tensor.xml">
<#Include SYSTEM "validity.xml">
</Chapter>
