<Section Label="options"><Heading>Options</Heading>
There are two ways to give options to a function of this package. You can pass a record as the last
argument, or you can list the options after a colon, as elsewhere in &GAP;. If an option is given in
both ways, the record wins.
<Example><![CDATA[
gap> A := CDGA([1, 2], [0, "2x1"]);;
gap> Homology(A, 2, rec(ring := GF(2)));
1
gap> Homology(A, 2 : ring := GF(2));
1
]]></Example>
An option acts only on the function that you call. It does not change the calls that the package
makes internally, and no stored attribute depends on it.
<P/>
The colon is shorter to type, but the record is safer in a program, for three reasons.
<List>
<Item>An option that the function does not have is an error in a record. After a colon it is
ignored, so a misspelt name goes unnoticed.</Item>
<Item>&GAP; passes the options after a colon on to all inner calls. If you call a function of your
own with <C>: ring := R</C>, then each call of <Ref Func="CDGA"/> in that function gets the ring
<C>R</C>.</Item>
<Item>&GAP; keeps those options in force after an error, unless you leave a break loop with
<C>quit;</C>. So when this package raises an error, it removes the options that it knows. There is
one exception. If a function of yours catches the error and goes on, the options may have been meant
for that function. They then stay in force, and the next call of the package warns of them.
<C>ResetOptionsStack()</C> removes them.</Item>
</List>
<ManSection>
<Oper Name="CDGAOverRing" Arg="A, R"/>
<Description>
This changes the ground ring of an algebra. You need it for the functions on cycles, such as
<Ref Oper="HomologyGenerators"/>, which work over the ground ring only. They refuse the option
<C>ring</C> in a record, and warn if they find another ring after a colon.
<P/>
The result is the algebra over the ring <A>R</A> that has the same generators, differentials and
relations as <A>A</A>. In the example, <C>x2</C> becomes a cycle modulo 2.
<Example><![CDATA[
gap> A := CDGA([1, 2], [0, "2x1"]);;
gap> HomologyGenerators(A, 2);
[  ]
gap> HomologyGenerators(CDGAOverRing(A, GF(2)), 2);
[ x2 ]
]]></Example>
Limits:
<List>
<Item>The ground ring of <A>A</A> must map to <A>R</A>. The ring <M>Z</M> maps to every ring,
<M>Z/m</M> maps to <M>Z/k</M> if <M>k</M> divides <M>m</M>, and <M>Q</M> maps only to itself.</Item>
<Item>If <A>A</A> is valid only at a prime <M>p</M> (Section <Ref Sect="validity"/>), then a new
ground ring must be <M>Q</M> or <M>Z/p^k</M>.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section Label="names"><Heading>Names that other packages have</Heading>
A name that does not contain <Q>CDGA</Q>, such as <C>Homology</C>, may also belong to another
package. If that package declares it as an operation or an attribute, as <Package>HAP</Package>
does, the two packages share the name, and the arguments decide which method runs. If that package
declares it as a global function, as <Package>CRIME</Package> does with <C>MasseyProduct</C>, then
that package gets the name.
<ManSection>
<Var Name="CDGAOperations"/>
<Description>
This record gives access to a function of this package whose name another package has taken. It has
a component for each of our operations and attributes whose name does not contain <Q>CDGA</Q>. So
<C>CDGAOperations.MasseyProduct</C> is always ours.
<Example><![CDATA[
gap> CDGAOperations.Homology(CDGA([1, 2], [0, "2x1"]), 1);
[ 2 ]
]]></Example>
Limits:
<List>
<Item>The global variables with these names are not read-only, so that a package that is loaded
later can take them. &GAP; then remarks that the variable already has a value.</Item>
<Item>&GAP; does not let a later package declare one of our attributes as an operation with one
argument.</Item>
<Item><C>HigherProduct</C> takes any number of arguments, so it is no operation and cannot be
shared. Load a package that declares an operation of that name first, and call ours by its second
name, <C>HigherProductOfCDGA</C>.</Item>
</List>
</Description>
</ManSection>
</Section>
