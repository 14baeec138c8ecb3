<Chapter Label="resources"><Heading>Resources and limits</Heading>
<Section><Heading>Memory, threads and progress</Heading>
<Index>MemoryLimit</Index><Index>Threads</Index>
<C>SetUserPreference("CDGA", "MemoryLimit", bytes)</C> bounds the memory of one computation. The default
is half of what the machine, the process's own limit, and its control group and that group's ancestors
allow, so a job under Slurm, systemd or Docker keeps within its share. A request whose size can be counted is refused at once, and any other stops with an error when
it reaches the limit. A result may take up to half of the limit, since &GAP; needs a copy. That copy
counts against &GAP;'s own limit, its option <C>-o</C>.
<P/>
<C>SetUserPreference("CDGA", "Threads", n)</C> bounds the threads; the default is one for each core that the
process's affinity and CPU quota allow. No result depends on it.
<P/>
Both defaults are read when the package is loaded, and again when a saved workspace is. A preference
that differs from its default is kept.
<P/>
Ctrl-C stops a computation with an error, and frees its memory. Leave the break loop with
<C>quit;</C>. A single operation on integers of millions of digits is finished first. Where &GAP;
runs inside another program, such as Sage, that program gets the signal once the computation has stopped.
<ManSection>
<InfoClass Name="InfoCDGA"/>
<Description>
At level 1, long computations report their progress, up to three times a second: for homology, the blocks
done out of all, and an estimate of the time left. <C>SetInfoOutput</C> and
<C>SetInfoHandler</C> apply. An error in a handler stops the computation.
</Description>
</ManSection>
</Section>

<Section><Heading>What grows fast</Heading>
These computations can outgrow any machine. Where their size cannot be counted beforehand, they run
until they reach the memory limit or are interrupted.
<Table Align="ll">
<Row><Item>Homology</Item><Item>the largest block, and its fill</Item></Row>
<Row><Item>The contraction</Item><Item>the length of a word</Item></Row>
<Row><Item>Gröbner bases</Item><Item>many more generators than relations; coefficients over <M>Z</M></Item></Row>
<Row><Item>Free and Sullivan models</Item><Item>the degree, unless the relations are regular</Item></Row>
<Row><Item>Eilenberg-MacLane spaces</Item><Item>the dimension and the degree together</Item></Row>
<Row><Item>Hochschild homology</Item><Item>a free model, times the rank of the algebra</Item></Row>
<Row><Item>Homology algebras</Item><Item>the coefficients, if the differential is dense</Item></Row>
<Row><Item>Betti tables</Item><Item>the number of variables, and the weights of the relations</Item></Row>
</Table>
</Section>

<Section><Heading>Fixed limits</Heading>
Passing one of these is an error that names it.
<Table Align="ll">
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
<Row><Item>Summands in an answer without <C>collected</C></Item><Item>20 million, or the memory limit over 16</Item></Row>
</Table>
The package needs a 64-bit system. It is tested on Debian 12 with &GAP; 4.12. Release 1.0.0 also
builds and passes its tests on &GAP; 4.16.0.
</Section>
</Chapter>
