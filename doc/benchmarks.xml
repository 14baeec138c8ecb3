<Chapter Label="benchmarks"><Heading>Benchmarks</Heading>
<C>make bench</C> produces every figure here, in about an hour, most of which goes to the peers and to
<C>nil(8)</C>. <C>SUITES</C> selects from the suites that the sections name. Times are wall-clock, from the &GAP;
call to the answer, and medians of up to 25 runs; a long run is made once. A peer is measured in the same run, without its input
and output, and a ratio compares two times for one problem. Outside the timed part, each answer is
checked, as its section says.
CDGA uses both cores of a shared machine, whose speed varies by up to a factor of two. It runs Debian 12
with GCC 12, &GAP; 4.12.1, FLINT 2.9, PARI 2.15, <Package>HAP</Package> 1.47, Macaulay2 1.21 and Sage 9.5.
The sections through <Q>Beside Sage</Q> are from release 1.1.0 on Intel Xeon cores at 2 GHz, and the later ones
from AMD EPYC cores, which are about twice as fast. The inputs are in
<F>bench/cases.g</F> and <F>tst/cases</F>.

<Section><Heading>Models</Heading>
This is the suite <C>models</C>. The paper's times are for Alg2 in Mathematica on a Pentium III. The results are compared with the
known models.
<Table Align="lrrr">
<Row><Item><E>Example</E></Item><Item><E>closed</E></Item><Item><E>pruned</E></Item><Item><E>the paper</E></Item></Row>
<HorLine/>
<Row><Item>1</Item><Item>0.075 ms</Item><Item>0.11 ms</Item><Item>3.57 s</Item></Row>
<Row><Item>2</Item><Item>0.074 ms</Item><Item>0.21 ms</Item><Item>1,575 s</Item></Row>
<Row><Item>3</Item><Item>0.062 ms</Item><Item>0.088 ms</Item><Item>0.93 s</Item></Row>
</Table>
The model of <C>dense N</C> is essentially the product of the <M>N</M>-th powers of six linear forms.
FLINT multiplies that out one linear factor at a time, on one thread, and every term is compared.
Our time, on two threads, includes the divided powers and making the &GAP; lists. The process peaks at 696 MB.
<Table Align="lrrrr">
<Row><Item><E>Input</E></Item><Item><E>terms</E></Item><Item><E>closed</E></Item><Item><E>FLINT</E></Item><Item><E>ratio</E></Item></Row>
<HorLine/>
<Row><Item>dense 3</Item><Item>33,649</Item><Item>52 ms</Item><Item>23 ms</Item><Item>2.2</Item></Row>
<Row><Item>dense 5</Item><Item>324,631</Item><Item>0.97 s</Item><Item>0.86 s</Item><Item>1.1</Item></Row>
<Row><Item>dense 7</Item><Item>1,533,939</Item><Item>6.9 s</Item><Item>6.6 s</Item><Item>1.0</Item></Row>
</Table>
<C>"closed"</C> takes 0.35 ms for <C>tower 2000</C>, which is checked by integrating &GAP;'s own
polynomials. <C>"pruned"</C> takes 2,300, 1,700 and 2,200 ns for each
surviving word of <C>tower 20</C>, <C>30</C> and <C>36</C>, of which there are 811, 20,669 and 205,191.
From strings to the model, 1,000 generators with sparse differentials take 29 ms and 3.1 MB, and
10,000 take 303 ms and 18 MB; memory here is what &GAP; allocates plus the growth of the process. For these and the
small towers, <C>"closed"</C> and <C>"pruned"</C> check each other.
</Section>

<Section><Heading>The paper's comparison</Heading>
The paper bounds the operations of Alg1 and Alg2 in terms of <M>r</M>, the most terms in a
differential, and <M>s</M>, which measures the top degree against the least. The algebras below have
that shape: <M>r</M> exterior generators with sum <M>L</M>, a generator <M>u</M> with <M>du = L</M>,
and one with differential <M>L u^{s-2}</M>. A word counts each time that a map gives it out.
In the suite <C>paper</C>, the three methods must give the same model.
<Table Align="lrrrr">
<Row><Item><E>s, r</E></Item><Item><E>bound, Alg1</E></Item><Item><E>bound, Alg2</E></Item><Item><E>words, full</E></Item><Item><E>words, pruned</E></Item></Row>
<HorLine/>
<Row><Item>3, 2</Item><Item>104,521</Item><Item>2,029</Item><Item>19</Item><Item>18</Item></Row>
<Row><Item>3, 3</Item><Item>523,741</Item><Item>9,715</Item><Item>32</Item><Item>29</Item></Row>
<Row><Item>4, 2</Item><Item>31,294,537</Item><Item>45,229</Item><Item>32</Item><Item>26</Item></Row>
<Row><Item>5, 3</Item><Item>2.8e11</Item><Item>16,732,975</Item><Item>185</Item><Item>79</Item></Row>
<Row><Item>6, 2</Item><Item>4.6e13</Item><Item>70,461,229</Item><Item>106</Item><Item>48</Item></Row>
<Row><Item>6, 3</Item><Item>7.8e14</Item><Item>1.2e9</Item><Item>515</Item><Item>121</Item></Row>
</Table>
No method takes more than 0.5 ms on these. Larger shapes separate them. The towers have one exterior
generator, so no shuffle arises, and pruning saves no word at all.
<Table Align="lrrrrr">
<Row><Item><E>Input</E></Item><Item><E>words, full</E></Item><Item><E>words, pruned</E></Item><Item><E>full</E></Item><Item><E>pruned</E></Item><Item><E>closed</E></Item></Row>
<HorLine/>
<Row><Item>20, 2</Item><Item>1,572,888</Item><Item>426</Item><Item>2.4 s</Item><Item>0.33 ms</Item><Item>0.044 ms</Item></Row>
<Row><Item>14, 3</Item><Item>3,188,759</Item><Item>1,129</Item><Item>4.1 s</Item><Item>1.4 ms</Item><Item>0.20 ms</Item></Row>
<Row><Item>12, 4</Item><Item>6,990,882</Item><Item>2,742</Item><Item>9.6 s</Item><Item>1.9 ms</Item><Item>0.28 ms</Item></Row>
<Row><Item>tower 20</Item><Item>3,486</Item><Item>3,486</Item><Item>1.4 ms</Item><Item>1.1 ms</Item><Item>0.075 ms</Item></Row>
<Row><Item>tower 30</Item><Item>133,550</Item><Item>133,550</Item><Item>48 ms</Item><Item>35 ms</Item><Item>0.070 ms</Item></Row>
<Row><Item>tower 36</Item><Item>1,462,888</Item><Item>1,462,888</Item><Item>597 ms</Item><Item>452 ms</Item><Item>0.14 ms</Item></Row>
</Table>
</Section>

<Section><Heading>Homology</Heading>
The suite <C>homology</C> compares the groups of the model of <C>wide</C> with known values, and those of
Example 1 with PARI's Smith forms of one tensor factor.
<Table Align="lr">
<Row><Item><E>Groups of a model</E></Item><Item><E>time</E></Item></Row>
<HorLine/>
<Row><Item>wide, degree 24</Item><Item>7.0 ms</Item></Row>
<Row><Item>wide, degree 40</Item><Item>73 ms</Item></Row>
<Row><Item>wide, degree 50</Item><Item>242 ms</Item></Row>
<Row><Item>wide, degree 70</Item><Item>1.7 s</Item></Row>
<Row><Item>Example 1, all degrees through 200</Item><Item>101 ms</Item></Row>
</Table>
Degree 70 peaks at 190 MB, and is 1.8 times as fast on two threads as on one. The suite <C>peers</C>
gives that model's whole boundary matrices, unsplit, to other programs, and compares every elementary divisor.
<Table Align="lrrrr">
<Row><Item><E>Peer</E></Item><Item><E>degree</E></Item><Item><E>matrix</E></Item><Item><E>CDGA</E></Item><Item><E>peer</E></Item></Row>
<HorLine/>
<Row><Item>PARI</Item><Item>24</Item><Item>3,990 by 3,284</Item><Item>6.4 ms</Item><Item>128 s</Item></Row>
<Row><Item>LinBox</Item><Item>22</Item><Item>2,682 by 2,180</Item><Item>14 ms</Item><Item>228 s</Item></Row>
<Row><Item>HAP</Item><Item>20</Item><Item>1,753 by 1,407</Item><Item>7.2 ms</Item><Item>196 s</Item></Row>
</Table>
The suite <C>general</C> takes the algebra <C>wide</C> itself. In degree 14 PARI gets the unsplit matrix, of
1,162 by 883, and takes 29 s; CDGA takes 4.6 ms. Degree 25, with 11,364 monomials, takes 75 ms, and degree
40, with 133,098, takes 1.9 s. A separate program, <F>bench/peers/local_smith.cpp</F>, gives the same
two groups by elimination modulo a power of each prime below 50; its answer in degree 40 is stored. That
no larger prime gives torsion there is not checked.
<P/>
In the suite <C>blocks</C>, the Betti numbers over <M>Q</M> must equal those over <C>GF(32003)</C>, and
the generators must be cycles, as many as the group needs, whose sum has the right class and does not bound.
<Table Align="lrlr">
<Row><Item><E>Work</E></Item><Item><E>time</E></Item><Item><E>beside</E></Item><Item><E>time</E></Item></Row>
<HorLine/>
<Row><Item>witt(20) over Q</Item><Item>699 ms</Item><Item>over GF(32003)</Item><Item>501 ms</Item></Row>
<Row><Item>the same without proof</Item><Item>588 ms</Item><Item></Item><Item></Item></Row>
<Row><Item>twoStep(8, 5) over Q</Item><Item>19 ms</Item><Item>over GF(32003)</Item><Item>15 ms</Item></Row>
<Row><Item>the same without proof</Item><Item>20 ms</Item><Item></Item><Item></Item></Row>
<Row><Item>generators, witt(16) over Q, degree 8</Item><Item>59 ms</Item><Item>the group</Item><Item>20 ms</Item></Row>
<Row><Item>generators, wide, degree 24</Item><Item>204 ms</Item><Item>the group</Item><Item>44 ms</Item></Row>
<Row><Item>dense 150 by 150 over Z</Item><Item>146 ms</Item><Item>ElementaryDivisorsMat</Item><Item>607 ms</Item></Row>
<Row><Item>8th tensor power, ring := Z/4</Item><Item>2.4 ms</Item><Item>over Z</Item><Item>1.8 ms</Item></Row>
</Table>
The suite <C>nil</C> computes the integral cohomology of the strictly upper triangular matrices, and checks its
ranks, its primes and its duality. <Package>HAP</Package>'s <C>LieAlgebraHomology</C> and release 1.0.0 must give the same groups.
<Table Align="lrlr">
<Row><Item><E>Work</E></Item><Item><E>time</E></Item><Item><E>beside</E></Item><Item><E>time</E></Item></Row>
<HorLine/>
<Row><Item>nil(5), degrees 1 to 9</Item><Item>2.0 ms</Item><Item>HAP</Item><Item>370 ms</Item></Row>
<Row><Item>nil(6), degrees 1 to 4</Item><Item>6.0 ms</Item><Item>HAP</Item><Item>44 s</Item></Row>
<Row><Item>nil(7), all degrees</Item><Item>247 ms</Item><Item>release 1.0.0</Item><Item>3.0 s</Item></Row>
<Row><Item>nil(8), all degrees, in 293 MB</Item><Item>47 s</Item><Item></Item><Item></Item></Row>
<Row><Item>nil(8), two workers of one thread</Item><Item>53 s</Item><Item>one such worker</Item><Item>95 s</Item></Row>
</Table>
</Section>

<Section><Heading>Eilenberg-MacLane spaces</Heading>
In the suite <C>spaces</C>, for <M>K(Z,3)</M> through degree 13, <Package>HAP</Package> takes 127 s with
<C>EilenbergMacLaneSimplicialFreeAbelianGroup</C>, and CDGA takes 0.53 ms for the same groups. The
results below are compared with known values. The process peaks at 151 MB.
<Table Align="lrr">
<Row><Item><E>Input</E></Item><Item><E>through degree</E></Item><Item><E>time</E></Item></Row>
<HorLine/>
<Row><Item>K(Z,3)</Item><Item>200</Item><Item>6.6 ms</Item></Row>
<Row><Item>K(Z,4)</Item><Item>26</Item><Item>1.1 ms</Item></Row>
<Row><Item>K(Z,4)</Item><Item>200</Item><Item>23 ms</Item></Row>
<Row><Item>K(Z/2,2)</Item><Item>200</Item><Item>966 ms</Item></Row>
<Row><Item>K(Z/2,3)</Item><Item>200</Item><Item>185 ms</Item></Row>
<Row><Item>K(Z/3,2)</Item><Item>100</Item><Item>6.6 ms</Item></Row>
<Row><Item>Tor of the twisted cubic</Item><Item>18</Item><Item>28 ms</Item></Row>
</Table>
</Section>

<Section><Heading>Beside Macaulay2</Heading>
In the suite <C>presentations</C>, CDGA finds all dimensions from a new algebra. Macaulay2 finds a Gröbner basis
in its own order: by F4 for the first row, and with the monomial bases, over <C>GF(32003)</C>, for the third.
Dimensions and products must agree.
<Table Align="lrr">
<Row><Item><E>Work</E></Item><Item><E>CDGA</E></Item><Item><E>Macaulay2</E></Item></Row>
<HorLine/>
<Row><Item>quadrics(10, 10) over GF(32003)</Item><Item>865 ms</Item><Item>367 ms</Item></Row>
<Row><Item>quadrics(7, 7) over Q</Item><Item>600 ms</Item><Item>603 ms</Item></Row>
<Row><Item>braid(8) over Z</Item><Item>73 ms</Item><Item>266 ms</Item></Row>
<Row><Item>squares(16) over Q</Item><Item>1.8 ms</Item><Item>379 ms</Item></Row>
<Row><Item>1,000 products in quadrics(6, 6) over Q</Item><Item>2.1 s</Item><Item>17 s</Item></Row>
</Table>
The suite <C>rings</C> works over <C>GF(32003)</C>. Macaulay2 uses <C>minimalBetti</C> for the Koszul
tables, and <C>res</C>, which also gives the maps, for the residue field. Each table is checked against
known numbers, and against Macaulay2's where that finishes.
<Table Align="lrr">
<Row><Item><E>Table</E></Item><Item><E>CDGA</E></Item><Item><E>Macaulay2</E></Item></Row>
<HorLine/>
<Row><Item>Koszul, 12 quadrics in 9 variables</Item><Item>1.4 s</Item><Item>9.9 s</Item></Row>
<Row><Item>Koszul, fifth power in 9 variables, in 177 MB</Item><Item>57 ms</Item><Item>over 20 s</Item></Row>
<Row><Item>residue field, roos, through 7</Item><Item>218 ms</Item><Item>6.9 s</Item></Row>
<Row><Item>residue field, quartic, through 8</Item><Item>2.6 ms</Item><Item>886 ms</Item></Row>
<Row><Item>residue field, six quadrics, through 8</Item><Item>35 ms</Item><Item>over 60 s</Item></Row>
<Row><Item>the same through 11</Item><Item>936 ms</Item><Item></Item></Row>
</Table>
Tor of <C>squares(8)</C> in degree 30 takes 0.36 ms, and that of its Koszul complex 0.20 ms.
</Section>

<Section><Heading>Beside Sage</Heading>
These are the suites <C>cochains</C> and <C>two_sided</C>. The degrees of the generators, or the Betti numbers, must be
Sage's. Models are also checked against the series of the loop space, and rings against the groups.
For the free loops Sage gets the textbook model.
<Table Align="lrr">
<Row><Item><E>Work over Q</E></Item><Item><E>CDGA</E></Item><Item><E>Sage</E></Item></Row>
<HorLine/>
<Row><Item>minimal model of fourManifold(3) through 7</Item><Item>6.4 ms</Item><Item>51 s</Item></Row>
<Row><Item>the same through 12, with 6,256 generators</Item><Item>13 s</Item><Item></Item></Row>
<Row><Item>the K3 surface through 5, with 61,754, in 323 MB</Item><Item>1.6 s</Item><Item></Item></Row>
<Row><Item>cohomology ring of nil(5) through 5</Item><Item>5.1 ms</Item><Item>51 s</Item></Row>
<Row><Item>whole ring of nil(6)</Item><Item>0.56 s</Item><Item></Item></Row>
<Row><Item>free loops on flags(3) through 20</Item><Item>2.8 ms</Item><Item>151 s</Item></Row>
</Table>
The ring of <C>nil(6)</C> has 165 generators and 11,952 relations. Over <M>Z</M> it has 245 and 25,822, and takes 3.8 s.
<P/>
Over <M>Z</M>, the free loops on <C>flags(5)</C> through degree 20 take 117 ms, and the same groups from the
Hochschild model of its free model take 8.4 s. With <C>CDGA_BENCH_SECONDS=60</C> in the environment, the
suite reaches degree 279 for <C>flags(4)</C> in 36 s, 65 for <C>flags(5)</C> in 40 s, and 22 for
<C>flags(6)</C> in 51 s. Their ranks are checked over <M>Q</M>.
</Section>

<Section><Heading>Betti tables of ordinary ideals</Heading>
The suite <C>ideals</C> takes 28 listed ideals, and 300 seeded ones in 4 to 20 variables over
<C>GF(2)</C>, <C>GF(32003)</C> and <M>Q</M>. It finds the Koszul table, and that of the residue field
through degree 4. Times here are those of the processor. Macaulay2 uses the faster of <C>res</C> and
<C>minimalBetti</C>, counts as at least 20 ms, and is cut off after a second. A ratio is our time over
its time, and the mean is geometric. Each table is compared with Macaulay2's where that is at hand, and
otherwise checked against the Hilbert series.
<Table Align="llrrr">
<Row><Item><E>Ideals</E></Item><Item><E>table</E></Item><Item><E>compared</E></Item><Item><E>mean ratio</E></Item><Item><E>worst</E></Item></Row>
<HorLine/>
<Row><Item>28 over GF(32003)</Item><Item>Koszul</Item><Item>28</Item><Item>0.068</Item><Item>0.25</Item></Row>
<Row><Item></Item><Item>residue</Item><Item>16</Item><Item>0.0039</Item><Item>0.05</Item></Row>
<Row><Item>28 over Q</Item><Item>Koszul</Item><Item>24</Item><Item>0.033</Item><Item>0.2</Item></Row>
<Row><Item></Item><Item>residue</Item><Item>11</Item><Item>0.0031</Item><Item>0.057</Item></Row>
<Row><Item>300 seeded</Item><Item>Koszul</Item><Item>290</Item><Item>0.051</Item><Item>0.25</Item></Row>
<Row><Item></Item><Item>residue</Item><Item>162</Item><Item>0.032</Item><Item>1.0</Item></Row>
</Table>
The table of <C>veronese(5)</C> takes 0.63 s over <C>GF(32003)</C> and over <M>Q</M>. Over <M>Z</M> it
takes 0.85 s, and has no torsion.
</Section>

<Section><Heading>Modules</Heading>
In the suite <C>modules</C>, the results must equal those of the peer, or known values.
<Table Align="lrlr">
<Row><Item><E>Work</E></Item><Item><E>time</E></Item><Item><E>beside</E></Item><Item><E>time</E></Item></Row>
<HorLine/>
<Row><Item>third cohomology of nil(5), adjoint</Item><Item>1.6 ms</Item><Item>GAP's Cocycles</Item><Item>36 s</Item></Row>
<Row><Item>all of nil(7) over Z, adjoint</Item><Item>5.3 s</Item><Item>trivial coefficients</Item><Item>101 ms</Item></Row>
<Row><Item>table of a module through 12</Item><Item>148 ms</Item><Item>Macaulay2</Item><Item>4.4 s</Item></Row>
<Row><Item>Ext in degree 7</Item><Item>4.1 ms</Item><Item>Macaulay2</Item><Item>4.3 s</Item></Row>
</Table>
On twenty further modules of unlike shapes, CDGA is 7.8 times as fast as Macaulay2 in the median.
Macaulay2 is faster on three small resolutions. The worst is that of nine cubes, where it takes 1.3 ms
and CDGA 11 ms.
</Section>

<Section><Heading>Ext algebras</Heading>
In the suite <C>ext</C>, the peers are Macaulay2's <C>extAlgebra</C> and <C>bracketMatrix</C>, whose
dimensions and rank must be ours.
<Table Align="lrr">
<Row><Item><E>Work</E></Item><Item><E>CDGA</E></Item><Item><E>Macaulay2</E></Item></Row>
<HorLine/>
<Row><Item>the pentagon through 6, with relations</Item><Item>2.3 ms</Item><Item>11 s</Item></Row>
<Row><Item>a bracket of degrees 2 and 4</Item><Item>2.7 ms</Item><Item>12 s</Item></Row>
<Row><Item>the generator of degree 6 of roos</Item><Item>4.6 ms</Item><Item></Item></Row>
<Row><Item>K(Z,3) through 30</Item><Item>2.4 ms</Item><Item></Item></Row>
<Row><Item>K(Z,4) through 30</Item><Item>3.3 ms</Item><Item></Item></Row>
<Row><Item>K(Z/2,2) through 30</Item><Item>7.9 ms</Item><Item></Item></Row>
<Row><Item>K(Z,3) modulo 2 through 60</Item><Item>0.11 ms</Item><Item></Item></Row>
</Table>
Through degree 4, the Ext algebras of the 28 listed ideals take from 2.4 to 208 ms. That is 8.4 times
the time of <Ref Oper="ResidueBettiTable"/> in the median, and 106 times at worst. The suite <C>reach</C>,
which runs only when it is named, finds the degree that a minute reaches for each space.
</Section>

<Section><Heading>Families</Heading>
The suite <C>parameters</C> finds all jumps of families of Lie algebras. Sage takes the Smith form of each
coboundary over <M>Q[t]</M>, and is cut off after 10 s. The results are compared with Sage's where it
finishes, and with members of the family.
<Table Align="lrr">
<Row><Item><E>Family</E></Item><Item><E>CDGA</E></Item><Item><E>Sage</E></Item></Row>
<HorLine/>
<Row><Item>filiform, dimension 7</Item><Item>1.3 ms</Item><Item>2.2 s</Item></Row>
<Row><Item>two steps, dimension 7</Item><Item>0.68 ms</Item><Item>1.3 s</Item></Row>
<Row><Item>filiform, dimension 10</Item><Item>13 ms</Item><Item>over 10 s</Item></Row>
<Row><Item>two steps, dimension 10, sparse</Item><Item>4.6 ms</Item><Item>over 10 s</Item></Row>
<Row><Item>two steps, dimension 10, dense</Item><Item>20 ms</Item><Item></Item></Row>
<Row><Item>solvable, dimension 10</Item><Item>423 ms</Item><Item></Item></Row>
</Table>
</Section>

<Section><Heading>Jobs</Heading>
In the suite <C>jobs</C>, the integral cohomology of <C>nil(8)</C> runs in eight tasks of one thread, and is
checked as above. They take 25 s two at a time, and 49 s one at a time. Preparing 100 tasks takes 0.33 s
for <C>nil(8)</C>, 1.4 s for <C>nil(9)</C> and 0.36 s for the table of <C>veronese(6)</C>.
</Section>
</Chapter>
