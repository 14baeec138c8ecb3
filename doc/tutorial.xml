<Chapter Label="tutorial"><Heading>Tutorial</Heading>
This chapter works through typical problems from topology, commutative algebra and Lie theory. Read
the first section, which shows how to enter an algebra and how to read a group. After that you can
go straight to the section that is closest to your own problem. Section <Ref Sect="terms"/> defines
the terms of this manual.
<P/>
Load the package with <C>LoadPackage("cdga");</C>. The file <F>README.md</F> says how to build it.

<Section><Heading>An example from the paper</Heading>
A commutative differential graded algebra, or CDGA, is given by the degrees of its generators and by
their differentials. Generators of odd degree are exterior, and those of even degree are polynomial.
By default the coefficients are integers, and the differential lowers the degree. The algebra below
has the first three generators of the paper's Example 2, with <M>da = 0</M>, <M>db = -2a</M> and
<M>dc = ab^2</M>.
<Example><![CDATA[
gap> R := PolynomialRing(Integers, ["a", "b", "c"]);;
gap> a := R.1;; b := R.2;;
gap> A := CDGA(R, [1, 2, 6], [0, -2*a, a*b^2]);
<CDGA over Integers with generators a, b, c of degrees 1, 2, 6>
]]></Example>
The homology of the bar construction of <M>A</M> is Tor over <M>A</M> of the integers with
themselves. The bar construction is very large, so the package replaces it by a small algebra with
the same homology, the <E>1-homological model</E>. This model has one generator for each generator
of <M>A</M>.
<Example><![CDATA[
gap> M := HomologicalModel(A);; Display(M);
sa  degree 2  divided powers  d = 0
sb  degree 3  exterior        d = -2*sa
sc  degree 7  exterior        d = 8*sa^[3]
gap> Homology(M, [0 .. 4]);
[ [ 0 ], [  ], [ 2 ], [  ], [ 4 ] ]
]]></Example>
Here <C>sa^[3]</C> is the third divided power of <C>sa</C>. A group is given as the list of the
orders of its cyclic summands, with 0 for <M>Z</M>. So the groups in the degrees 0 to 4 are
<M>Z</M>, 0, <M>Z/2</M>, 0 and <M>Z/4</M>.
<P/>
You can also give the differentials as strings, and then need no polynomial ring. The generators are
then called <C>x1</C>, <C>x2</C> and so on. This is the whole of the paper's example.
<Example><![CDATA[
gap> A := CDGA([1, 2, 6, 10, 26],
>              [0, "-2x1", "x1 x2^2", "3 x1 x2 x3", "8 x1 x2 x3^2 x4"]);;
gap> Differential(HomologicalModel(A).sx5);
21799895040*sx1^[13]
]]></Example>
See Chapters <Ref Chap="algebras"/>, <Ref Chap="models"/> and <Ref Chap="homology"/>.
</Section>

<Section><Heading>The loop space of a projective space</Heading>
The Sullivan model of the complex projective plane has a generator <M>x</M> of degree 2 and a
generator <M>y</M> of degree 5, with <M>dy = x^3</M>. Its differential raises the degree, so we
choose the cohomological grading. The cohomology of its bar construction is that of the loop space.
<Example><![CDATA[
gap> P := CDGA([2, 5], [0, "x^3"], rec(names := ["x", "y"],
>              grading := "cohomological", ring := Rationals));;
gap> Cohomology(HomologicalModel(P), [0 .. 9]);
[ 1, 1, 0, 0, 1, 1, 0, 0, 1, 1 ]
]]></Example>
Over a field, a group is given by its dimension. These are the Betti numbers of
<M>S^1 \times \Omega S^5</M>.
<P/>
<E>A rational model need not give the torsion of the space.</E> If you read such a model over
<M>Z</M>, you get the Tor of that algebra. It may lack torsion that the loop space has, or have
torsion that the loop space lacks. Both algebras below are rational models of the 5-sphere, whose
loop space has no torsion, but the second gives a <M>Z/2</M>.
<Example><![CDATA[
gap> options := rec(grading := "cohomological");;
gap> Cohomology(HomologicalModel(CDGA([5], [0], options)), [0 .. 4]);
[ [ 0 ], [  ], [  ], [  ], [ 0 ] ]
gap> S := CDGA([5, 3, 4], [0, "2 x3", 0], options);;
gap> Cohomology(HomologicalModel(S), [0 .. 4]);
[ [ 0 ], [  ], [  ], [ 2 ], [ 0 ] ]
]]></Example>
</Section>

<Section><Heading>The homology of an abelian group</Heading>
The homology of a group is Tor over its group ring. The group ring of a cyclic group of order
<M>m</M> is <M>Z[t]</M> modulo <M>(1+t)^m - 1</M>. It is quasi-isomorphic to the Koszul complex of
that polynomial, which has <M>t</M> in degree 0 and a generator of degree 1 whose differential is
the polynomial. For <M>Z/2 \times Z/4</M> we take two such pairs of generators.
<Example><![CDATA[
gap> G := CDGA([0, 0, 1, 1], [0, 0, "(1+x1)^2 - 1", "(1+x2)^4 - 1"]);;
gap> HomologyTable(HomologicalModel(G), [1 .. 3]);
H_1 = Z/2 + Z/4
H_2 = Z/2
H_3 = (Z/2)^2 + Z/4
gap> EilenbergMacLaneHomology(AbelianGroup([2, 4]), 1, 3);
[ 2, 2, 4 ]
]]></Example>
The last call finds the third group directly, as the homology of the space <M>K(G,1)</M>.
</Section>

<Section><Heading>K(Z,3)</Heading>
The chains of the circle <M>K(Z,1)</M> are an exterior algebra on one generator of degree 1. Each
bar construction passes to the classifying space, so two of them give <M>K(Z,3)</M>. The first call
below computes its homology in the degrees 3 to 11 in that way.
<P/>
The second call names the space by the orders of the cyclic factors of its group, and by its
dimension. In a high degree a group has very many summands, so we ask with the option
<C>collected</C> for pairs <C>[order, multiplicity]</C>. Degree 200 has 1112 summands <M>Z/2</M> and
six summands <M>Z/3</M>.
<Example><![CDATA[
gap> BarHomology(CDGA([1], [0]), 2, [3 .. 11]);
[ [ 0 ], [  ], [ 2 ], [  ], [ 3 ], [ 2 ], [ 2 ], [ 3 ], [ 10 ] ]
gap> EilenbergMacLaneHomology([0], 3, 200 : collected);
[ [ 2, 1112 ], [ 3, 6 ] ]
]]></Example>
An option may follow a colon, as here, or stand in a record as the last argument (Section
<Ref Sect="options"/>). See Chapter <Ref Chap="iterated"/> for these two functions.
</Section>

<Section><Heading>Carrying a cycle to the bar construction</Heading>
Sometimes you need a class as an explicit cycle in the bar construction. The package has a
contraction of the bar construction onto the model. Its inclusion takes a cycle of the model to one
of the bar construction, and its projection goes the other way. We find a generator of the fifth
homology group in the model, and carry it over.
<Example><![CDATA[
gap> A := CDGA([1, 2, 4], [0, "2a", "a b"], rec(names := ["a", "b", "c"]));;
gap> c := BarContraction(A);; M := Range(c);;
gap> Homology(M, 5);
[ 0 ]
gap> z := HomologyGenerators(M, 5)[1];
sa*sb + 2*sc
gap> x := ContractionInclusion(c, z);
[a|b] - [b|a] + 2*[c]
gap> Differential(x);
0
gap> HomologyClass(ContractionProjection(c, 3*x));
[ 3 ]
]]></Example>
The last line says that <M>3x</M> projects to three times the generator. See Chapter
<Ref Chap="bar"/>.
</Section>

<Section><Heading>Rational homotopy from a cohomology ring</Heading>
The connected sum of two complex projective planes is formal, so its cohomology ring determines its
rational homotopy type. We enter that ring by generators and relations, and compute its minimal
model through degree 6.
<Example><![CDATA[
gap> C := CDGA([2, 2], [0, 0], rec(names := "x, y", ring := Rationals,
>      grading := "cohomological", relations := ["x y", "x^2 - y^2"]));;
gap> Display(SullivanModel(C, 6));
degree 2: 2 generators
  g2_1  d = 0  maps to x
  g2_2  d = 0  maps to y
degree 3: 2 generators
  g3_1  d = g2_1*g2_2
  g3_2  d = g2_1^2 - g2_2^2
valid through degree 6
]]></Example>
The last line says how far the model can be trusted (Section <Ref Sect="validity"/>). The next three
calls give the ranks of the homotopy groups, the Betti numbers of the based loop space, and those of
the free loop space.
<Example><![CDATA[
gap> HomotopyRanks(C, [2 .. 5]);
[ 2, 2, 0, 0 ]
gap> BarHomology(C, 1, [0 .. 5]);
[ 1, 2, 3, 4, 5, 6 ]
gap> HochschildHomology(C, [0 .. 5]);
[ 1, 2, 3, 4, 5, 6 ]
]]></Example>
Without the option <C>ring</C>, the model and the groups are computed over <M>Z</M>. See Chapters
<Ref Chap="cochains"/> and <Ref Chap="two_sided"/>.
</Section>

<Section><Heading>An Ext algebra</Heading>
The homology of a loop space is a ring under the composition of loops, and this ring need not be
commutative. It is the <E>Ext algebra</E> of the cochains, that is, Ext of the ground ring with
itself under the Yoneda product. We compute it through degree 6 for the same connected sum, this
time over <M>Z</M>.
<Example><![CDATA[
gap> C := CDGA([2, 2], [0, 0], rec(names := "x, y",
>      grading := "cohomological", relations := ["x y", "x^2 - y^2"]));;
gap> loops := ExtAlgebra(C, 6);; Display(loops);
a1_1  degree 1
a1_2  degree 1
relation  a1_2^2 + a1_1^2 = 0
valid through degree 6
]]></Example>
So the ring has two generators of degree 1, and one relation, which is the intersection form of the
manifold. We can multiply its elements. The two generators do not anticommute, but the square of one
commutes with the other.
<Example><![CDATA[
gap> u := loops.1;; v := loops.2;;
gap> u * v = -v * u;
false
gap> u ^ 2 * v = v * u ^ 2;
true
gap> ExtGroup(loops, 3);
[ 0, 0, 0, 0 ]
]]></Example>
The same function gives the Yoneda algebra of an ordinary ring. For <M>Q[x]/(x^3)</M> that is an
exterior algebra on a class of degree 1, tensored with a polynomial ring on a class of degree 2. The
bracket in the output is the graded commutator, and the weight is the internal degree.
<Example><![CDATA[
gap> R := QuotientRingCDGA("x", ["x^3"] : ring := Rationals);;
gap> Display(ExtAlgebra(R, 6));
a1  degree 1  weight 1
a2  degree 2  weight 3
relation  a1^2 = 0
relation  [a1, a2] = 0
valid through degree 6
]]></Example>
See Chapter <Ref Chap="ext"/>.
</Section>

<Section><Heading>The Betti tables of a ring</Heading>
An ordinary commutative ring is an algebra that lies in degree 0. Its own grading is called the
<E>weight</E>, to keep it apart from the homological degree. We enter the coordinate ring of the
twisted cubic. The first table is that of its minimal resolution over the polynomial ring. The
second is that of the resolution of the residue field over the ring itself, through degree 5.
<Example><![CDATA[
gap> R := QuotientRingCDGA("x, y, z, w",
>      ["x z - y^2", "x w - y z", "y w - z^2"], rec(ring := GF(32003)));;
gap> DisplayBettiTable(KoszulBettiTable(R));
       0 1 2
total: 1 3 2
    0: 1 . .
    1: . 3 2
gap> DisplayBettiTable(ResidueBettiTable(R, 5));
       0 1 2  3  4  5
total: 1 4 9 18 36 72
    0: 1 4 9 18 36 72
gap> [IsGolodCDGA(R), IsKoszulThrough(R, 10)];
[ true, true ]
]]></Example>
As in Macaulay2, column <M>i</M> and row <M>j</M> hold the Betti number of degree <M>i</M> and
weight <M>i + j</M>. The last line says that the ring is Golod, and that the second table keeps to
one row through degree 10. See Chapter <Ref Chap="rings"/>.
</Section>

<Section><Heading>A Lie algebra from a table</Heading>
Tables of nilpotent Lie algebras use Salamon's notation, which lists the differentials of the dual
basis. The string <C>"(0,0,0,12)"</C> means that <M>dx_4 = x_1 x_2</M>, and that the other three
generators are closed. This Lie algebra belongs to the Kodaira-Thurston manifold. We compute its
Betti numbers and a basis of its first cohomology. A Massey product that does not vanish then shows
that the manifold is not formal, and so not Kähler.
<Example><![CDATA[
gap> N := ChevalleyEilenbergCDGA("(0,0,0,12)");;
gap> Cohomology(N : ring := Rationals);
[ 1, 3, 4, 3, 1 ]
gap> HomologyGenerators(N, 1);
[ x1, x2, x3 ]
gap> MasseyProduct(N.1, N.1, N.2).vanishes;
false
gap> IsFormalThrough(N, 1);
false
]]></Example>
See Chapters <Ref Chap="lie"/> and <Ref Chap="products"/>.
</Section>

<Section><Heading>Deformations of a Lie algebra</Heading>
The infinitesimal deformations of a Lie algebra are classified by its second cohomology with
coefficients in the adjoint representation. The cochains with these coefficients are a module over
the Chevalley-Eilenberg complex. For a simple Lie algebra the group vanishes, so the algebra is
rigid. For the Heisenberg algebra it has dimension 5.
<Example><![CDATA[
gap> sl2 := ChevalleyEilenbergCDGA(SimpleLieAlgebra("A", 1, Rationals));;
gap> Cohomology(ChevalleyEilenbergModule(sl2, "adjoint"), 2);
0
gap> H := ChevalleyEilenbergCDGA("(0,0,12)" : ring := Rationals);;
gap> adjoint := ChevalleyEilenbergModule(H, "adjoint");;
gap> Cohomology(adjoint, 2);
5
]]></Example>
The generators <C>e1</C>, <C>e2</C> and <C>e3</C> of the module are the basis of the Lie algebra. So
the cochain <C>x1*x3*e2</C> changes the bracket <M>[e_1,e_3]</M> by a multiple of <M>e_2</M>. It is
a cocycle, and it is not a coboundary, so no change of basis undoes it.
<Example><![CDATA[
gap> phi := ElementOfCDGA(adjoint, "x1 x3 e2");;
gap> Differential(phi);
0
gap> BoundingChain(phi);
fail
]]></Example>
To follow this direction, we add <M>t x_1 x_3</M> to <M>dx_2</M>, with a parameter <M>t</M>. The
package checks the Jacobi identity for all <M>t</M>, so the deformation is not obstructed. It then
gives the Betti numbers for a general <M>t</M>, and the values at which they differ.
<Example><![CDATA[
gap> family := ChevalleyEilenbergCDGA("(0,t*13,12)" : parameters := "t");;
gap> Cohomology(family);
[ 1, 1, 1, 1 ]
gap> HomologyJumps(family, 1);
[ [ t, 2 ] ]
]]></Example>
The first Betti number is 2 at the root of the polynomial <M>t</M>, and 1 everywhere else. So no
other member of the family is isomorphic to the Heisenberg algebra. See Chapters
<Ref Chap="modules"/> and <Ref Chap="parameters"/>.
</Section>

<Section><Heading>A long computation as a job</Heading>
A computation that takes hours can be written to a directory as a <E>job</E>. The job consists of
tasks, which can run at different times and on different machines. We try this on a small question,
the Betti numbers of the exceptional Lie algebra <M>G_2</M>, which are those of
<M>S^3 \times S^{11}</M>. The call names the directory, the function, the list of its arguments and
its options. The option <C>tasks</C> is an upper bound, and the call returns the actual number of
tasks.
<Example><![CDATA[
gap> G2 := ChevalleyEilenbergCDGA(SimpleLieAlgebra("G", 2, Rationals));;
gap> job := Filename(DirectoryTemporary(), "g2");;
gap> PrepareCDGAJob(job, Cohomology, [G2, [0 .. 14]], rec(tasks := 3));
3
]]></Example>
Each task saves its results in the directory. We run the first task, see which are missing, run
those, and collect the answer.
<Example><![CDATA[
gap> RunCDGATask(job, 1);
gap> CDGAJobStatus(job);
rec( done := [ 1 ], missing := [ 2, 3 ] )
gap> for n in CDGAJobStatus(job).missing do RunCDGATask(job, n); od;
gap> CDGAJobResult(job);
[ 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1 ]
]]></Example>
For a real job, choose a directory that lasts, since &GAP; removes a temporary one when it ends. The
directory has a script <F>task</F> that runs one task from the shell, as in <C>g2/task 2</C>, and a
script <F>slurm.sh</F> that submits all of them to Slurm. Any later session can call
<Ref Func="CDGAJobResult"/>. See Chapter <Ref Chap="jobs"/>.
</Section>
</Chapter>
