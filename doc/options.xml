<Section Label="options"><Heading>Options</Heading>
Every function that has options takes them in a record as its last argument, or after a colon. If both
are given, the record wins. An option in a record that the function cannot honour is an error; after a
colon it is ignored, as everywhere in &GAP;. Options change nothing in the package's inner calls, and
no stored attribute depends on one.
<Example><![CDATA[
gap> A := CDGA([1, 2], [0, "2x1"]);;
gap> Homology(A, 2, rec(ring := GF(2))); Homology(A, 2 : ring := GF(2));
1
1
]]></Example>
&GAP; passes the options after a colon on to all inner calls, so a function of your own that is called
with <C>: ring := R</C> hands that ring to each <Ref Func="CDGA"/> in it. &GAP; also keeps them after
an error, unless a break loop is left with <C>quit;</C>. So an error of this package removes the
package's options. If one of your functions catches the error and goes on, they may be its own: they
then stay in force, and the next call warns. A record has none of these effects.
<ManSection>
<Oper Name="CDGAOverRing" Arg="A, R"/>
<Description>
Changes the ground ring. The result has the generators, differentials and relations of <A>A</A>, read
over <A>R</A>. Use it for the functions on cycles, which work over the ground ring only, and warn if
they find another <C>ring</C> after a colon.
<Example><![CDATA[
gap> HomologyGenerators(CDGAOverRing(A, GF(2)), 2);
[ x2 ]
]]></Example>
<List>
<Item>The ground ring must map to <A>R</A>: <M>Z</M> maps to every ring, <M>Z/m</M> to <M>Z/k</M> if
<M>k</M> divides <M>m</M>, and <M>Q</M> to itself.</Item>
<Item>If <A>A</A> is valid only at a prime <M>p</M>, another ring must be <M>Q</M> or <M>Z/p^k</M>.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section Label="names"><Heading>Names that other packages have</Heading>
<ManSection>
<Var Name="CDGAOperations"/>
<Description>
A record with every function of this package whose name does not hold "CDGA". Such a name, like
<C>Homology</C>, is shared with any package that declares it as an operation or an attribute. If
another package makes it a global function, as <Package>CRIME</Package> does with
<C>MasseyProduct</C>, that package gets the name, and ours is <C>CDGAOperations.MasseyProduct</C>.
<Example><![CDATA[
gap> CDGAOperations.Homology(A, 1);
[ 2 ]
]]></Example>
<List>
<Item>These names are not read-only, so that a later package can take them. &GAP; then remarks that
the variable already has a value.</Item>
<Item>&GAP; lets no later package declare one of our attributes as an operation with one argument.</Item>
<Item><C>HigherProduct</C> takes any number of arguments, and so is no operation. Its second name is
<C>HigherProductOfCDGA</C>, and a package that declares an operation of that name must be loaded first.</Item>
</List>
</Description>
</ManSection>
</Section>
