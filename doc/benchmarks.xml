<Chapter Label="benchmarks"><Heading>Benchmarks</Heading>
This chapter tells you how long typical computations take, and when another program is faster.
<P/>
The command <C>make bench</C> produces the figures in about 35 minutes, most of which go to the other
programs, which we call <E>peers</E>. The variable <C>SUITES</C> selects from the suites that the
sections name. A time is wall-clock time from the call in &GAP; to the answer. It is the median of up to
25 runs, but a long run is made only once. A peer is measured in the same run and on the same problem,
without its input and output. Every answer is checked outside the timed part.
<P/>
CDGA uses both cores of a shared AMD EPYC machine, whose speed varies by up to a half. The machine runs
Debian 12 with GCC 12, &GAP; 4.12.1, FLINT 2.9, PARI 2.15, <Package>HAP</Package> 1.47, Macaulay2 1.21
and Sage 9.5. The following inputs recur. They are defined in <F>bench/cases.g</F> and
<F>tst/cases</F>.
<List>
<Item><C>nil(n)</C> is the Lie ring of strictly upper triangular matrices of size <M>n</M>.
<C>witt(n)</C> is the quotient of dimension <M>n</M> of the positive part of the Witt algebra.
<C>twoStep(a, b)</C> is a random two-step nilpotent Lie ring with <M>a</M> generators and a centre that
has <M>b</M> more.</Item>
<Item><C>wide</C> is a free algebra over <M>Z</M> on 14 generators of degrees 1 to 14, with much
torsion.</Item>
<Item><C>quadrics(n, k)</C> is the quotient by <M>k</M> random quadrics in <M>n</M> variables, and
<C>squares(n)</C> the quotient by the squares of the variables. <C>roos</C> is a ring of Roos with
eleven quadratic relations in six variables.</Item>
<Item><C>veronese(d)</C> is the ring of the projective plane, embedded by the forms of degree <M>d</M>.
<C>veroneseCut(d)</C> is the same without its three regular variables, and with three weights.</Item>
<Item><C>flags(n)</C> is the cohomology of the manifold of complete flags in <M>n</M>-space.
<C>fourManifold(b)</C> is that of a simply connected 4-manifold with second Betti number <M>b</M>, and
<C>braid(n)</C> that of the space of <M>n</M> points in the plane.</Item>
</List>

<Section><Heading>Ordinary inputs</Heading>
The suites <C>everyday</C>, <C>ideals</C> and <C>modules</C> take whole sets of small and ordinary
inputs. A ratio is our time divided by the peer's, so a ratio above 1 means that the peer is faster.
The last column counts those inputs. The answers must be the peer's.
<Table Align="llrrrr">
<Row><Item><E>Task</E></Item><Item><E>peer</E></Item><Item><E>inputs</E></Item><Item><E>median</E></Item><Item><E>worst</E></Item><Item><E>slower</E></Item></Row>
<HorLine/>
<Row><Item>Betti numbers of Lie algebras</Item><Item>Sage</Item><Item>12</Item><Item>0.00065</Item><Item>0.0019</Item><Item>0</Item></Row>
<Row><Item>their rings through degree 3</Item><Item>Sage</Item><Item>12</Item><Item>0.0013</Item><Item>0.0023</Item><Item>0</Item></Row>
<Row><Item>their integral homology</Item><Item>HAP</Item><Item>12</Item><Item>0.032</Item><Item>0.17</Item><Item>0</Item></Row>
<Row><Item>minimal models of spaces</Item><Item>Sage</Item><Item>10</Item><Item>0.0020</Item><Item>0.0034</Item><Item>0</Item></Row>
<Row><Item>Ext algebras through degree 4</Item><Item>Macaulay2</Item><Item>10</Item><Item>0.0058</Item><Item>0.0096</Item><Item>0</Item></Row>
<Row><Item>Koszul Betti tables</Item><Item>Macaulay2</Item><Item>342</Item><Item>0.31</Item><Item>1.1</Item><Item>1</Item></Row>
<Row><Item>residue fields through degree 4</Item><Item>Macaulay2</Item><Item>190</Item><Item>0.026</Item><Item>0.17</Item><Item>0</Item></Row>
<Row><Item>Hilbert series</Item><Item>Macaulay2</Item><Item>27</Item><Item>0.91</Item><Item>1.7</Item><Item>11</Item></Row>
<Row><Item>tables, Tor and Ext of modules</Item><Item>Macaulay2</Item><Item>20</Item><Item>0.17</Item><Item>6.7</Item><Item>3</Item></Row>
</Table>
The Betti tables are those of 28 listed ideals over <C>GF(32003)</C> and <M>Q</M>, and of 300 seeded
ideals in 4 to 20 variables over <C>GF(2)</C>, <C>GF(32003)</C> and <M>Q</M>. Macaulay2 uses the faster
of <C>res</C> and <C>minimalBetti</C>, and its time is that of the processor. It is cut off after a
second, and it is not given most residue fields in more than eight variables. Those inputs are left out
of the table, and our answers to them are checked against the Hilbert series.
<P/>
The three modules on which Macaulay2 is faster are small resolutions. The worst is that of nine cubes,
where it takes 1.2 ms and CDGA 8.3 ms.
</Section>

<Section><Heading>Models</Heading>
This is the suite <C>models</C>. The paper's times are for its second algorithm, in Mathematica on a
Pentium III. The results are compared with the known models.
<Table Align="lrrr">
<Row><Item><E>Example</E></Item><Item><E>closed</E></Item><Item><E>pruned</E></Item><Item><E>the paper</E></Item></Row>
<HorLine/>
<Row><Item>1</Item><Item>0.019 ms</Item><Item>0.026 ms</Item><Item>3.57 s</Item></Row>
<Row><Item>2</Item><Item>0.019 ms</Item><Item>0.040 ms</Item><Item>1,575 s</Item></Row>
<Row><Item>3</Item><Item>0.016 ms</Item><Item>0.021 ms</Item><Item>0.93 s</Item></Row>
</Table>
The model of the input <C>dense N</C> is essentially the product of the <M>N</M>-th powers of six linear
forms. FLINT multiplies that out one linear factor at a time, on one thread, and every term is compared.
Our time includes the divided powers and making the &GAP; lists. The process peaks at 701 MB.
<Table Align="lrrrr">
<Row><Item><E>Input</E></Item><Item><E>terms</E></Item><Item><E>closed</E></Item><Item><E>FLINT</E></Item><Item><E>ratio</E></Item></Row>
<HorLine/>
<Row><Item>dense 3</Item><Item>33,649</Item><Item>11 ms</Item><Item>12 ms</Item><Item>0.91</Item></Row>
<Row><Item>dense 5</Item><Item>324,631</Item><Item>0.31 s</Item><Item>0.33 s</Item><Item>0.94</Item></Row>
<Row><Item>dense 7</Item><Item>1,533,939</Item><Item>2.5 s</Item><Item>2.4 s</Item><Item>1.0</Item></Row>
</Table>
The input <C>tower N</C> has one exterior generator and seven polynomial ones, the last of degree
<M>N</M>. The method <C>"closed"</C> takes 0.068 ms for <C>tower 2000</C>, which is checked by integrating
&GAP;'s own polynomials. For <C>tower 20</C>, <C>30</C> and <C>36</C>, the method <C>"pruned"</C> keeps
811, 20,669 and 205,191 words, and takes 510, 780 and 950 ns for each of them.
<P/>
From strings to the model, 1,000 generators with sparse differentials take 6.4 ms and 3.2 MB, and
10,000 take 66 ms and 18 MB. Memory here is what &GAP; allocates plus the growth of the process. For
these inputs and the small towers, the two methods check each other.
</Section>

<Section><Heading>The paper's comparison</Heading>
The paper bounds the operations of its algorithms Alg1 and Alg2 in terms of two numbers. The number
<M>r</M> is the most terms in a differential, and <M>s</M> measures the top degree against the least.
The algebras below have that shape. They have <M>r</M> exterior generators with sum <M>L</M>, a
generator <M>u</M> with <M>du = L</M>, and one with differential <M>L u^{s-2}</M>. A word is counted
each time that a map gives it out. In the suite <C>paper</C>, the three methods must give the same model.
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
No method takes more than 0.2 ms on these. Larger shapes separate them. The towers have only one
exterior generator, so no shuffle arises, and pruning saves no word at all.
<Table Align="lrrrrr">
<Row><Item><E>Input</E></Item><Item><E>words, full</E></Item><Item><E>words, pruned</E></Item><Item><E>full</E></Item><Item><E>pruned</E></Item><Item><E>closed</E></Item></Row>
<HorLine/>
<Row><Item>20, 2</Item><Item>1,572,888</Item><Item>426</Item><Item>0.88 s</Item><Item>0.11 ms</Item><Item>0.017 ms</Item></Row>
<Row><Item>14, 3</Item><Item>3,188,759</Item><Item>1,129</Item><Item>1.7 s</Item><Item>0.31 ms</Item><Item>0.044 ms</Item></Row>
<Row><Item>12, 4</Item><Item>6,990,882</Item><Item>2,742</Item><Item>4.0 s</Item><Item>0.78 ms</Item><Item>0.097 ms</Item></Row>
<Row><Item>tower 20</Item><Item>3,486</Item><Item>3,486</Item><Item>0.53 ms</Item><Item>0.42 ms</Item><Item>0.027 ms</Item></Row>
<Row><Item>tower 30</Item><Item>133,550</Item><Item>133,550</Item><Item>18 ms</Item><Item>13 ms</Item><Item>0.028 ms</Item></Row>
<Row><Item>tower 36</Item><Item>1,462,888</Item><Item>1,462,888</Item><Item>219 ms</Item><Item>160 ms</Item><Item>0.029 ms</Item></Row>
</Table>
</Section>

<Section><Heading>Homology</Heading>
The suite <C>homology</C> compares the groups of the model of <C>wide</C> with known values. It compares
those of the paper's first example with PARI's Smith forms of one tensor factor.
<Table Align="lr">
<Row><Item><E>Groups of a model</E></Item><Item><E>time</E></Item></Row>
<HorLine/>
<Row><Item>wide, degree 24</Item><Item>2.5 ms</Item></Row>
<Row><Item>wide, degree 40</Item><Item>25 ms</Item></Row>
<Row><Item>wide, degree 50</Item><Item>75 ms</Item></Row>
<Row><Item>wide, degree 70</Item><Item>380 ms</Item></Row>
<Row><Item>Example 1, all degrees through 200</Item><Item>23 ms</Item></Row>
</Table>
Degree 70 peaks at 192 MB, and is twice as fast on two threads as on one. The suites <C>peers</C> and
<C>general</C> give whole boundary matrices, unsplit, to other programs, and compare every elementary
divisor. The last row is for the algebra <C>wide</C> itself, and the others are for its model.
<Table Align="lrrrr">
<Row><Item><E>Peer</E></Item><Item><E>degree</E></Item><Item><E>matrix</E></Item><Item><E>CDGA</E></Item><Item><E>peer</E></Item></Row>
<HorLine/>
<Row><Item>PARI</Item><Item>24</Item><Item>3,990 by 3,284</Item><Item>2.3 ms</Item><Item>62 s</Item></Row>
<Row><Item>LinBox</Item><Item>22</Item><Item>2,682 by 2,180</Item><Item>2.6 ms</Item><Item>47 s</Item></Row>
<Row><Item>HAP</Item><Item>20</Item><Item>1,753 by 1,407</Item><Item>1.8 ms</Item><Item>49 s</Item></Row>
<Row><Item>PARI</Item><Item>14</Item><Item>1,162 by 883</Item><Item>1.2 ms</Item><Item>25 s</Item></Row>
</Table>
For the algebra itself, degree 25 has 11,364 monomials and takes 45 ms, and degree 40 has 133,098 and
takes 0.90 s. A separate program, <F>bench/peers/local_smith.cpp</F>, gives the same two groups by
elimination modulo a power of each prime below 50. Its answer in degree 40 is stored. It is not checked
that no larger prime gives torsion there.
<P/>
In the suite <C>blocks</C>, the Betti numbers over <M>Q</M> must equal those over <C>GF(32003)</C>. The
generators must be cycles, as many as the group needs, and their sum must have the right class and must
not bound.
<Table Align="lrlr">
<Row><Item><E>Work</E></Item><Item><E>time</E></Item><Item><E>beside</E></Item><Item><E>time</E></Item></Row>
<HorLine/>
<Row><Item>witt(20) over Q</Item><Item>118 ms</Item><Item>over GF(32003)</Item><Item>206 ms</Item></Row>
<Row><Item>the same without proof</Item><Item>100 ms</Item><Item></Item><Item></Item></Row>
<Row><Item>twoStep(8, 5) over Q</Item><Item>4.4 ms</Item><Item>over GF(32003)</Item><Item>4.1 ms</Item></Row>
<Row><Item>the same without proof</Item><Item>4.4 ms</Item><Item></Item><Item></Item></Row>
<Row><Item>generators, witt(16) over Q, degree 8</Item><Item>17 ms</Item><Item>the group</Item><Item>4.0 ms</Item></Row>
<Row><Item>generators, wide, degree 24</Item><Item>86 ms</Item><Item>the group</Item><Item>16 ms</Item></Row>
<Row><Item>dense 150 by 150 over Z</Item><Item>47 ms</Item><Item>ElementaryDivisorsMat</Item><Item>179 ms</Item></Row>
<Row><Item>8th tensor power, ring := Z/4</Item><Item>2.6 ms</Item><Item>over Z</Item><Item>0.61 ms</Item></Row>
</Table>
The suite <C>nil</C> computes integral cohomology, and checks its ranks, its primes and its duality.
The function <C>LieAlgebraHomology</C> of <Package>HAP</Package> and version 1.1.0 of this package must
give the same groups.
<Table Align="lrlr">
<Row><Item><E>Work</E></Item><Item><E>time</E></Item><Item><E>beside</E></Item><Item><E>time</E></Item></Row>
<HorLine/>
<Row><Item>nil(5), degrees 1 to 9</Item><Item>0.39 ms</Item><Item>HAP</Item><Item>114 ms</Item></Row>
<Row><Item>nil(6), degrees 1 to 4</Item><Item>1.4 ms</Item><Item>HAP</Item><Item>12 s</Item></Row>
<Row><Item>nil(7), all degrees</Item><Item>58 ms</Item><Item>version 1.1.0</Item><Item>89 ms</Item></Row>
<Row><Item>nil(8), all degrees, in 207 MB</Item><Item>6.7 s</Item><Item>version 1.1.0</Item><Item>15 s</Item></Row>
<Row><Item>nil(8), two workers of one thread</Item><Item>7.2 s</Item><Item>one such worker</Item><Item>14 s</Item></Row>
</Table>
</Section>

<Section><Heading>The largest blocks, and jobs</Heading>
In the suite <C>jobs</C>, the integral cohomology of <C>nil(8)</C> runs in eight tasks of one thread, and
is checked as above. The tasks take 13 s two at a time, and 25 s one at a time. Preparing 100 tasks
takes 0.23 s for <C>nil(8)</C>, 4.6 s for <C>nil(9)</C> and 0.31 s for the table of <C>veronese(6)</C>.
<P/>
The suite <C>large</C> runs a seeded sample of 4 of the 500 tasks of <C>nil(9)</C>. They take from 23 to
36 s each, so the whole job should take about 4 hours on one core. They use at most 916 MB, and the
script asks for 6.8 GB. Of their groups, only the primes and a bound on the ranks can be checked.
<P/>
The Koszul homology of <C>veroneseCut(6)</C> over <C>GF(32003)</C> has dimension 7,605 in degree 18 and
weight (40, 40, 40). That is the corank of one matrix of 55,417 by 60,892.
<Table Align="lr">
<Row><Item><E>Program</E></Item><Item><E>time</E></Item></Row>
<HorLine/>
<Row><Item>CDGA</Item><Item>1.8 s</Item></Row>
<Row><Item>version 1.1.0</Item><Item>12 s</Item></Row>
<Row><Item>LinBox's rank, by Wiedemann's method</Item><Item>80 s</Item></Row>
<Row><Item>LinBox's rank, by sparse elimination</Item><Item>over 120 s</Item></Row>
</Table>
The suite also computes the Betti table of <C>veronese(6)</C> over <C>GF(32003)</C>, with one job for
each weight <M>w</M>. The first row of the table lies in degree <M>w-1</M>, and the second in degree
<M>w-2</M>. Each of the weights from 23 to 27 takes under a second.
<Table Align="lrrr">
<Row><Item><E>Weight</E></Item><Item><E>first row</E></Item><Item><E>second row</E></Item><Item><E>time</E></Item></Row>
<HorLine/>
<Row><Item>22</Item><Item>945</Item><Item>218,295</Item><Item>0.58 s</Item></Row>
<Row><Item>21</Item><Item>17,890</Item><Item>473,290</Item><Item>1.8 s</Item></Row>
<Row><Item>20</Item><Item>160,398</Item><Item>593,028</Item><Item>20 s</Item></Row>
<Row><Item>19</Item><Item>1,256,310</Item><Item>231,660</Item><Item>9 min</Item></Row>
<Row><Item>18</Item><Item>6,177,545</Item><Item>48,620</Item><Item>25 min</Item></Row>
</Table>
The weights 19 and 18 run only with <C>CDGA_BENCH_WEIGHT=18</C> in the environment. Their times are
those of the processor, on a busy machine. From weight 21 on, the entries must be those of Bruce, Erman,
Goldstein and Yang, in Macaulay2's package SchurVeronese. That package, which uses numerical linear algebra, has other
numbers in the weights 18 to 20. The suite checks those weights only by their Euler
characteristic.
</Section>

<Section><Heading>Eilenberg-MacLane spaces</Heading>
In the suite <C>spaces</C>, <Package>HAP</Package> takes 52 s for <M>K(Z,3)</M> through degree 13, with
<C>EilenbergMacLaneSimplicialFreeAbelianGroup</C>. CDGA takes 0.33 ms for the same groups. The results
below are compared with known values. The process peaks at 152 MB.
<Table Align="lrr">
<Row><Item><E>Input</E></Item><Item><E>through degree</E></Item><Item><E>time</E></Item></Row>
<HorLine/>
<Row><Item>K(Z,3)</Item><Item>200</Item><Item>2.5 ms</Item></Row>
<Row><Item>K(Z,4)</Item><Item>26</Item><Item>0.39 ms</Item></Row>
<Row><Item>K(Z,4)</Item><Item>200</Item><Item>8.8 ms</Item></Row>
<Row><Item>K(Z/2,2)</Item><Item>200</Item><Item>232 ms</Item></Row>
<Row><Item>K(Z/2,3)</Item><Item>200</Item><Item>52 ms</Item></Row>
<Row><Item>K(Z/3,2)</Item><Item>100</Item><Item>2.4 ms</Item></Row>
<Row><Item>Tor of the twisted cubic</Item><Item>18</Item><Item>12 ms</Item></Row>
</Table>
</Section>

<Section><Heading>Large rings and modules</Heading>
In the suite <C>presentations</C>, CDGA finds the dimensions of all degrees of a new algebra. Macaulay2
finds a Gröbner basis in its own order. It uses F4 for the first row, and for the third it also lists
the monomial bases, over <C>GF(32003)</C>. The dimensions and the products must agree.
<Table Align="lrr">
<Row><Item><E>Work</E></Item><Item><E>CDGA</E></Item><Item><E>Macaulay2</E></Item></Row>
<HorLine/>
<Row><Item>quadrics(10, 10) over GF(32003)</Item><Item>426 ms</Item><Item>175 ms</Item></Row>
<Row><Item>quadrics(7, 7) over Q</Item><Item>314 ms</Item><Item>363 ms</Item></Row>
<Row><Item>braid(8) over Z</Item><Item>31 ms</Item><Item>138 ms</Item></Row>
<Row><Item>squares(16) over Q</Item><Item>1.7 ms</Item><Item>174 ms</Item></Row>
<Row><Item>1,000 products in quadrics(6, 6) over Q</Item><Item>1.1 s</Item><Item>6.2 s</Item></Row>
</Table>
The suite <C>rings</C> works over <C>GF(32003)</C>. Macaulay2 uses <C>minimalBetti</C> for the Koszul
tables. For the residue field it uses <C>res</C>, which also gives the maps. Each table is checked
against known numbers, and against Macaulay2's where that finishes.
<Table Align="lrr">
<Row><Item><E>Table</E></Item><Item><E>CDGA</E></Item><Item><E>Macaulay2</E></Item></Row>
<HorLine/>
<Row><Item>Koszul, 12 quadrics in 9 variables</Item><Item>329 ms</Item><Item>4.0 s</Item></Row>
<Row><Item>Koszul, fifth power in 9 variables, in 165 MB</Item><Item>55 ms</Item><Item>over 20 s</Item></Row>
<Row><Item>residue field, roos, through 7</Item><Item>48 ms</Item><Item>2.3 s</Item></Row>
<Row><Item>residue field, rational quartic, through 8</Item><Item>0.50 ms</Item><Item>570 ms</Item></Row>
<Row><Item>residue field, six quadrics, through 8</Item><Item>13 ms</Item><Item>over 60 s</Item></Row>
<Row><Item>the same through 11</Item><Item>248 ms</Item><Item></Item></Row>
</Table>
Tor of <C>squares(8)</C> in degree 30 takes 0.11 ms, and that of its Koszul complex 0.085 ms. In the
suite <C>ideals</C>, the table of <C>veronese(5)</C> takes 0.19 s of the processor over
<C>GF(32003)</C>, and 0.23 s over <M>Q</M>. Over <M>Z</M> it takes 0.20 s, and has no torsion.
<P/>
In the suite <C>modules</C>, the results must equal those of the peer, or known values.
<Table Align="lrlr">
<Row><Item><E>Work</E></Item><Item><E>time</E></Item><Item><E>beside</E></Item><Item><E>time</E></Item></Row>
<HorLine/>
<Row><Item>third cohomology of nil(5), adjoint</Item><Item>1.4 ms</Item><Item>GAP's Cocycles</Item><Item>29 s</Item></Row>
<Row><Item>all of nil(7) over Z, adjoint</Item><Item>2.3 s</Item><Item>trivial coefficients</Item><Item>63 ms</Item></Row>
<Row><Item>table of a module through 12</Item><Item>144 ms</Item><Item>Macaulay2</Item><Item>4.0 s</Item></Row>
<Row><Item>Ext in degree 7</Item><Item>3.8 ms</Item><Item>Macaulay2</Item><Item>4.0 s</Item></Row>
</Table>
</Section>

<Section><Heading>Large models and cohomology rings</Heading>
These are the suites <C>cochains</C> and <C>two_sided</C>. The degrees of the generators, or the Betti
numbers, must be Sage's. Models are also checked against the series of the loop space, and rings
against the groups. For the free loop space, Sage is given the textbook model.
<Table Align="lrr">
<Row><Item><E>Work over Q</E></Item><Item><E>CDGA</E></Item><Item><E>Sage</E></Item></Row>
<HorLine/>
<Row><Item>minimal model of fourManifold(3) through 7</Item><Item>2.2 ms</Item><Item>12 s</Item></Row>
<Row><Item>the same through 12, with 6,256 generators</Item><Item>5.8 s</Item><Item></Item></Row>
<Row><Item>the K3 surface through 5, with 61,754, in 325 MB</Item><Item>0.53 s</Item><Item></Item></Row>
<Row><Item>cohomology ring of nil(5) through 5</Item><Item>3.9 ms</Item><Item>13 s</Item></Row>
<Row><Item>whole ring of nil(6)</Item><Item>0.15 s</Item><Item></Item></Row>
<Row><Item>free loops on flags(3) through 20</Item><Item>0.73 ms</Item><Item>40 s</Item></Row>
</Table>
The ring of <C>nil(6)</C> has 165 generators and 11,952 relations. Over <M>Z</M> it has 245 and 25,822,
and takes 1.1 s.
<P/>
Over <M>Z</M>, the free loops on <C>flags(5)</C> through degree 20 take 34 ms. The same groups from the
Hochschild model of its free model take 2.3 s. In about 3 s the suite reaches degree 215 for
<C>flags(4)</C>, 61 for <C>flags(5)</C> and 21 for <C>flags(6)</C>. The ranks are checked over <M>Q</M>.
The variable <C>CDGA_BENCH_SECONDS</C> in the environment gives it more time.
</Section>

<Section><Heading>Ext algebras</Heading>
In the suite <C>ext</C>, the peers are Macaulay2's <C>extAlgebra</C> and <C>bracketMatrix</C>, whose
dimensions and rank must be ours.
<Table Align="lrr">
<Row><Item><E>Work</E></Item><Item><E>CDGA</E></Item><Item><E>Macaulay2</E></Item></Row>
<HorLine/>
<Row><Item>the pentagon through 6, with relations</Item><Item>2.9 ms</Item><Item>14 s</Item></Row>
<Row><Item>a bracket of degrees 2 and 4</Item><Item>3.4 ms</Item><Item>10 s</Item></Row>
<Row><Item>the generator of degree 6 of roos</Item><Item>5.7 ms</Item><Item></Item></Row>
<Row><Item>K(Z,3) through 30</Item><Item>3.0 ms</Item><Item></Item></Row>
<Row><Item>K(Z,4) through 30</Item><Item>4.6 ms</Item><Item></Item></Row>
<Row><Item>K(Z/2,2) through 30</Item><Item>9.9 ms</Item><Item></Item></Row>
<Row><Item>K(Z,3) modulo 2 through 60</Item><Item>0.18 ms</Item><Item></Item></Row>
</Table>
Through degree 4, the Ext algebras of the 28 listed ideals take from 3 to 249 ms. That is 9 times the
time of <Ref Oper="ResidueBettiTable"/> in the median, and 147 times at worst. The suite <C>reach</C>
finds the degree that a minute reaches for each space. It runs only when it is named.
</Section>

<Section><Heading>Families</Heading>
The suite <C>parameters</C> finds all jumps of families of Lie algebras. Sage takes the Smith form of each
coboundary over <M>Q[t]</M>, and is cut off after 10 s. The results are compared with Sage's where it
finishes, and with members of the family.
<Table Align="lrr">
<Row><Item><E>Family</E></Item><Item><E>CDGA</E></Item><Item><E>Sage</E></Item></Row>
<HorLine/>
<Row><Item>filiform, dimension 7</Item><Item>1.8 ms</Item><Item>3.3 s</Item></Row>
<Row><Item>two steps, dimension 7</Item><Item>1.6 ms</Item><Item>1.9 s</Item></Row>
<Row><Item>solvable, dimension 7</Item><Item>22 ms</Item><Item>over 10 s</Item></Row>
<Row><Item>filiform, dimension 10</Item><Item>11 ms</Item><Item>over 10 s</Item></Row>
<Row><Item>two steps, dimension 10, sparse</Item><Item>3.6 ms</Item><Item>over 10 s</Item></Row>
<Row><Item>two steps, dimension 10, dense</Item><Item>19 ms</Item><Item></Item></Row>
<Row><Item>solvable, dimension 10</Item><Item>455 ms</Item><Item></Item></Row>
</Table>
</Section>

<Section><Heading>Refusals and interrupts</Heading>
The suite <C>limits</C> runs under <C>ulimit -v 4000000</C>. It puts one hopeless request to each of 31
functions, and interrupts a long request to each. The slowest refusal takes 3.8 s, and most take under
0.1 s. The slowest return from an interrupt takes 0.5 s, and all others under 0.1 s.
</Section>
</Chapter>
