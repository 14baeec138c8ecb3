<Chapter Label="benchmarks"><Heading>Benchmarks</Heading>
<C>make bench</C> produces every figure here, in about 8 minutes. Times are wall-clock, from the &GAP;
call to the answer, and medians of up to 25 runs. A peer is measured in the same run, without its input
and output, and a ratio compares two times for one problem. Outside the timed part, each answer is
checked in full, as its section says.
The machine has two AMD EPYC cores, both of which CDGA uses, and runs Debian 12 with GCC 12,
&GAP; 4.12.1, FLINT 2.9, PARI 2.15, LinBox 1.7 and <Package>HAP</Package> 1.47. The inputs are in
<F>bench/cases.g</F> and <F>tst/cases</F>.

<Section><Heading>Models</Heading>
The paper's times are for Alg2 in Mathematica on a Pentium III. The results are compared with the
known models.
<Table Align="lrrr">
<Row><Item><E>Example</E></Item><Item><E>closed</E></Item><Item><E>pruned</E></Item><Item><E>the paper</E></Item></Row>
<HorLine/>
<Row><Item>1</Item><Item>0.013 ms</Item><Item>0.021 ms</Item><Item>3.57 s</Item></Row>
<Row><Item>2</Item><Item>0.013 ms</Item><Item>0.034 ms</Item><Item>1,575 s</Item></Row>
<Row><Item>3</Item><Item>0.011 ms</Item><Item>0.016 ms</Item><Item>0.93 s</Item></Row>
</Table>
The model of <C>dense N</C> is essentially the product of the <M>N</M>-th powers of six linear forms.
FLINT multiplies that out one linear factor at a time, on one thread, and every term is compared.
Our time, on two threads, includes the divided powers and making the &GAP; lists. The process peaks at 978 MB.
<Table Align="lrrrr">
<Row><Item><E>Input</E></Item><Item><E>terms</E></Item><Item><E>closed</E></Item><Item><E>FLINT</E></Item><Item><E>ratio</E></Item></Row>
<HorLine/>
<Row><Item>dense 3</Item><Item>33,649</Item><Item>11.4 ms</Item><Item>11.7 ms</Item><Item>0.98</Item></Row>
<Row><Item>dense 5</Item><Item>324,631</Item><Item>0.50 s</Item><Item>0.30 s</Item><Item>1.7</Item></Row>
<Row><Item>dense 7</Item><Item>1,533,939</Item><Item>3.04 s</Item><Item>2.30 s</Item><Item>1.3</Item></Row>
</Table>
<C>"closed"</C> takes 0.057 ms for <C>tower 2000</C>, which is checked by integrating &GAP;'s own
polynomials. <C>"pruned"</C> takes 500, 880 and 890 ns for each
surviving word of <C>tower 20</C>, <C>30</C> and <C>36</C>, of which there are 811, 20,669 and 205,191.
From strings to the model, 1,000 generators with sparse differentials take 5.1 ms and 2.3 MB, and
10,000 take 53 ms and 17 MB; memory here is what &GAP; allocates plus the growth of the process. For these and the
small towers, <C>"closed"</C> and <C>"pruned"</C> check each other.
</Section>

<Section><Heading>The paper's comparison</Heading>
The paper bounds the operations of Alg1 and Alg2 in terms of <M>r</M>, the most terms in a
differential, and <M>s</M>, which measures the top degree against the least. The algebras below have
that shape: <M>r</M> exterior generators with sum <M>L</M>, a generator <M>u</M> with <M>du = L</M>,
and one with differential <M>L u^{s-2}</M>. A word counts each time that a map gives it out.
The three methods must give the same model.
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
No method takes more than 0.12 ms on these. Larger shapes separate them. The towers have one exterior
generator, so no shuffle arises, and pruning saves no word at all.
<Table Align="lrrrrr">
<Row><Item><E>Input</E></Item><Item><E>words, full</E></Item><Item><E>words, pruned</E></Item><Item><E>full</E></Item><Item><E>pruned</E></Item><Item><E>closed</E></Item></Row>
<HorLine/>
<Row><Item>20, 2</Item><Item>1,572,888</Item><Item>426</Item><Item>823 ms</Item><Item>0.11 ms</Item><Item>0.015 ms</Item></Row>
<Row><Item>14, 3</Item><Item>3,188,759</Item><Item>1,129</Item><Item>1.52 s</Item><Item>0.29 ms</Item><Item>0.038 ms</Item></Row>
<Row><Item>12, 4</Item><Item>6,990,882</Item><Item>2,742</Item><Item>3.52 s</Item><Item>0.76 ms</Item><Item>0.098 ms</Item></Row>
<Row><Item>tower 20</Item><Item>3,486</Item><Item>3,486</Item><Item>0.52 ms</Item><Item>0.41 ms</Item><Item>0.023 ms</Item></Row>
<Row><Item>tower 30</Item><Item>133,550</Item><Item>133,550</Item><Item>17.5 ms</Item><Item>12.9 ms</Item><Item>0.024 ms</Item></Row>
<Row><Item>tower 36</Item><Item>1,462,888</Item><Item>1,462,888</Item><Item>202 ms</Item><Item>145 ms</Item><Item>0.024 ms</Item></Row>
</Table>
</Section>

<Section><Heading>Homology</Heading>
These are groups of the model of <C>wide</C>. <E>PARI, LinBox and <Package>HAP</Package> get the whole
boundary matrix, unsplit, while CDGA gets the algebra and splits it.</E> The rank and every elementary
divisor must agree.
<Table Align="lrrrr">
<Row><Item><E>Peer</E></Item><Item><E>degree</E></Item><Item><E>matrix</E></Item><Item><E>peer</E></Item><Item><E>CDGA</E></Item></Row>
<HorLine/>
<Row><Item>PARI, matsnf</Item><Item>24</Item><Item>3,990 by 3,284</Item><Item>61 s</Item><Item>2.1 ms</Item></Row>
<Row><Item>LinBox, valence Smith form</Item><Item>22</Item><Item>2,682 by 2,180</Item><Item>46 s</Item><Item>1.4 ms</Item></Row>
<Row><Item>HAP</Item><Item>20</Item><Item>1,753 by 1,407</Item><Item>47 s</Item><Item>1.4 ms</Item></Row>
</Table>
The next groups are compared with known values, and those of Example 1 with PARI's Smith forms of one
tensor factor.
<Table Align="lr">
<Row><Item><E>Groups of a model</E></Item><Item><E>time</E></Item></Row>
<HorLine/>
<Row><Item>wide, degree 40</Item><Item>23 ms</Item></Row>
<Row><Item>wide, degree 50</Item><Item>71 ms</Item></Row>
<Row><Item>wide, degree 70</Item><Item>330 ms</Item></Row>
<Row><Item>Example 1, all degrees through 200</Item><Item>24 ms</Item></Row>
</Table>
Degree 70 peaks at 237 MB. Measured in turns, it takes 703 ms on one thread and 303 ms on two.
<P/>
The algebra <C>wide</C> itself is no model, and takes the general route. In degree 14, a matrix of
1,162 by 883, PARI takes 13 s and CDGA 1.3 ms. Degree 25, with 11,364 monomials, takes 33 ms, and degree
40, with 133,098, takes 0.68 s. A separate program, <F>bench/peers/local_smith.cpp</F>, gives the same
two groups by elimination modulo a power of each prime below 50; its answer in degree 40 is stored. That
no larger prime gives torsion there is not checked.
</Section>

<Section><Heading>Eilenberg-MacLane spaces</Heading>
For <M>K(Z,3)</M> through degree 13, <Package>HAP</Package> takes 47 s with
<C>EilenbergMacLaneSimplicialFreeAbelianGroup</C>, and CDGA takes 0.12 ms for the same groups. The
results below are compared with known values. The process peaks at 268 MB.
<Table Align="lrr">
<Row><Item><E>Input</E></Item><Item><E>through degree</E></Item><Item><E>time</E></Item></Row>
<HorLine/>
<Row><Item>K(Z,3)</Item><Item>200</Item><Item>4.1 ms</Item></Row>
<Row><Item>K(Z,4)</Item><Item>26</Item><Item>0.51 ms</Item></Row>
<Row><Item>K(Z,4)</Item><Item>200</Item><Item>12 ms</Item></Row>
<Row><Item>K(Z/2,2)</Item><Item>200</Item><Item>385 ms</Item></Row>
<Row><Item>K(Z/2,3)</Item><Item>200</Item><Item>55 ms</Item></Row>
<Row><Item>K(Z/3,2)</Item><Item>100</Item><Item>2.0 ms</Item></Row>
<Row><Item>Tor of the twisted cubic</Item><Item>18</Item><Item>17 ms</Item></Row>
</Table>
</Section>
</Chapter>
