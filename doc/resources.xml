<Chapter Label="resources"><Heading>Resources and limits</Heading>
This chapter is for a computation that takes too long or needs too much memory. It shows how to set
the memory and the threads that the package may use, how to watch a computation, and how to stop it.
It then lists what makes each kind of computation expensive, and the fixed limits of the package. To
spread a computation over several machines, see Chapter <Ref Chap="jobs"/>.

<Section><Heading>Memory, threads and progress</Heading>
<Index>MemoryLimit</Index><Index>Threads</Index>
Two user preferences bound what one computation may use.
<List>
<Mark><C>MemoryLimit</C></Mark>
<Item>This is a number of bytes. The default is half of the memory that is available to the process.
That takes account of the machine, of the process's own limit, and of the limits of its control
group and that group's ancestors. So a process under Slurm, systemd or Docker keeps within its
share.</Item>
<Mark><C>Threads</C></Mark>
<Item>This is the greatest number of threads. The default is one for each core that the affinity and
the CPU quota of the process allow. No result depends on the number of threads.</Item>
</List>
The example allows two gigabytes, and then restores the previous limit.
<Example><![CDATA[
gap> before := UserPreference("CDGA", "MemoryLimit");;
gap> SetUserPreference("CDGA", "MemoryLimit", 2 * 10 ^ 9);
gap> UserPreference("CDGA", "MemoryLimit");
2000000000
gap> SetUserPreference("CDGA", "MemoryLimit", before);
]]></Example>
If the package can count beforehand that a request will not fit, it refuses the request at once. Any
other computation stops with an error when it reaches the limit. Both defaults are determined when
the package is loaded, and again when a saved workspace is loaded. A preference that you have set to
another value than its default is kept.
<P/>
Ctrl-C stops a computation with an error, and frees its memory. Leave the break loop with
<C>quit;</C>. If &GAP; runs inside another program, such as Sage, that program gets the signal once
the computation has stopped.
<P/>
Limits:
<List>
<Item>A result may take at most half of the memory limit, since &GAP; needs a copy of it. That copy
counts against &GAP;'s own limit, which its command line option <C>-o</C> sets.</Item>
<Item>Ctrl-C cannot interrupt a single operation on integers with millions of digits, so that
operation is finished first.</Item>
</List>
<ManSection>
<InfoClass Name="InfoCDGA"/>
<Description>
This info class lets you watch a long computation. At level 0, the default, the package is silent.
At level 1 it reports its progress, up to three times a second. For homology, a report says how many
of the blocks (Section <Ref Sect="terms"/>) are done, and estimates the time that is left. &GAP;'s
<C>SetInfoOutput</C> and <C>SetInfoHandler</C> can send the reports elsewhere.
<Example><![CDATA[
gap> F4 := ChevalleyEilenbergCDGA(SimpleLieAlgebra("F", 4, Rationals));;
gap> InfoLevel(InfoCDGA);
0
]]></Example>
The reports depend on the machine. This run shows the first three, and leaves out the rest.
<Log><![CDATA[
gap> SetInfoLevel(InfoCDGA, 1);
gap> Cohomology(F4, 5);
#I  1 of 11881 blocks done, about 84 s left
#I  15 of 11881 blocks done, about 18 s left
#I  27 of 11881 blocks done, about 14 s left
0
]]></Log>
Limits:
<List>
<Item>A short computation may end before its first report.</Item>
<Item>The estimate is rough, especially at the start.</Item>
<Item>An error in a handler stops the computation.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>What grows fast</Heading>
The computations in this table can outgrow any machine. Where their size cannot be counted
beforehand, they run until they reach the memory limit or are interrupted. The <E>fill</E> of a
sparse matrix consists of the entries that become nonzero while it is reduced.
<Table Align="ll">
<Row><Item><E>Computation</E></Item><Item><E>Its cost grows with</E></Item></Row>
<HorLine/>
<Row><Item>Homology</Item><Item>the size of the largest block, and its fill</Item></Row>
<Row><Item>The contraction</Item><Item>the length of a word</Item></Row>
<Row><Item>Gröbner bases</Item><Item>the excess of generators over relations; coefficients over <M>Z</M></Item></Row>
<Row><Item>Free and Sullivan models</Item><Item>the degree, unless the relations are a regular sequence</Item></Row>
<Row><Item>Eilenberg-MacLane spaces</Item><Item>the dimension and the degree together</Item></Row>
<Row><Item>Hochschild homology</Item><Item>the size of a free model, times the rank of the algebra</Item></Row>
<Row><Item>Homology algebras</Item><Item>the coefficients, if the differential is dense</Item></Row>
<Row><Item>Betti tables</Item><Item>the number of variables, and the weights of the relations</Item></Row>
</Table>
If a computation is too large, ask for fewer degrees, or for one weight at a time (Section
<Ref Sect="one-weight"/>). If you do not need the torsion, work over a small prime field with the
option <C>ring</C>. If only the answer is too long, use the option <C>collected</C>. Section
<Ref Sect="groups"/> describes both options.
</Section>

<Section><Heading>Fixed limits</Heading>
A request beyond one of these limits gets an error that names the limit. Only the last depends on a
preference.
<Table Align="ll">
<Row><Item><E>Quantity</E></Item><Item><E>Limit</E></Item></Row>
<HorLine/>
<Row><Item>Generators</Item><Item>1,000,000</Item></Row>
<Row><Item>Characters in a name</Item><Item>255</Item></Row>
<Row><Item>Degree of a generator, or of a question</Item><Item>1,000,000,000</Item></Row>
<Row><Item>Weight of a generator, in absolute value</Item><Item>1,000,000,000</Item></Row>
<Row><Item>Exponent</Item><Item>1,000,000,000</Item></Row>
<Row><Item>Digits of an integer</Item><Item>40 million</Item></Row>
<Row><Item>Nesting of brackets, or of Horner's rule</Item><Item>1,000</Item></Row>
<Row><Item>Different generators in one word of a contraction</Item><Item>1,000</Item></Row>
<Row><Item>Basis elements in one degree of one block</Item><Item>1,000 million</Item></Row>
<Row><Item>Degree of a Hilbert series, before cancelling</Item><Item>100,000</Item></Row>
<Row><Item>Degrees in one list</Item><Item>1,000,000</Item></Row>
<Row><Item>Summands in an answer without <C>collected</C></Item><Item>20 million</Item></Row>
</Table>
The number of summands is also limited to a sixteenth of the preference <C>MemoryLimit</C>. To
compute a model, the package brackets the terms of each differential by Horner's rule. The limit on
nesting applies to those brackets, as well as to the brackets in a string.
<P/>
The package needs a 64-bit system and &GAP; 4.12 or later. It is tested on Debian 12 with &GAP;
4.12.
</Section>
</Chapter>
