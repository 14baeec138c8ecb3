<Chapter Label="sage"><Heading>Calling the package from Sage</Heading>
<Index>Sage</Index><Index>libgap</Index>
Sage comes with &GAP;, which it calls through the object <C>libgap</C>. So you can build an
algebra or an ideal in Sage, hand it to this package, and go on in Sage with the answer. This
chapter shows how to load the package, pass algebras and options, convert the results, and deal with
errors and interrupts. Its examples form one session of Sage 9.5.

<Section><Heading>Loading the package</Heading>
The package must be built for the &GAP; that Sage uses. On Debian, that is the system's &GAP;, so
the usual build serves. For another installation, pass the root directory of Sage's &GAP; to
<C>./configure</C>. In Sage, <C>libgap.eval("GAPInfo.RootPaths")</C> lists the directories in which
that &GAP; looks.
<P/>
&GAP; finds the package if it lies in the subdirectory <F>pkg</F> of one of those directories, such
as <F>~/.gap/pkg</F>. If it lies elsewhere, first call <C>libgap.SetPackagePath("cdga", path)</C>,
where <C>path</C> is its directory. Then load it. The second argument turns off the banner.
<Log><![CDATA[
sage: libgap.LoadPackage("cdga", False)
true
]]></Log>
If the answer is <K>fail</K>, the package was not found, or it is not built for this &GAP;.
</Section>

<Section><Heading>Calling functions, with options</Heading>
Each function <C>F</C> of this manual is available as <C>libgap.F</C>. Sage converts the arguments:
its integers, rational numbers, strings, lists and truth values become those of &GAP;, and so do the
rings <C>ZZ</C>, <C>QQ</C>, <C>GF(p)</C> and <C>Zmod(m)</C>. Python has no colon for options, so
give them in a dictionary as the last argument. It becomes the record of Section
<Ref Sect="options"/>.
<Log><![CDATA[
sage: options = {"names": "x, y", "grading": "cohomological"}
sage: A = libgap.CDGA([2, 3], [0, "2 x^2"], options); A
<cohomological CDGA over Integers with generators x, y of degrees 2, 3>
sage: libgap.Cohomology(A, [0..4])
[ [ 0 ], [  ], [ 0 ], [  ], [ 2 ] ]
sage: libgap.Cohomology(A, 3, {"ring": GF(2)})
1
]]></Log>
You can also write a function as a method of its first argument. Elements have Python's arithmetic.
&GAP;'s notation <C>A.x</C> is not available, so get the generators from
<Ref Attr="GeneratorsOfCDGA"/>.
<Log><![CDATA[
sage: x, y = A.GeneratorsOfCDGA()
sage: (x * y).Differential()
2*x^3
]]></Log>
Limits:
<List>
<Item>Keyword arguments such as <C>ring=QQ</C> are not accepted. An option without a value, such as
<C>collected</C>, is written <C>{"collected": True}</C>.</Item>
<Item><C>libgap.eval</C> runs a line of &GAP; as this manual prints it, but drops what that line
prints. To display an object, call its method, as in <C>A.Display()</C>.</Item>
<Item>A Python <C>range</C> is not converted. Write <C>[0..4]</C> or <C>list(range(5))</C>.</Item>
<Item>Sage indexes a &GAP; list from 0. Positions that you pass to the package, as in the option
<C>dividedPowers</C>, still count from 1.</Item>
</List>
</Section>

<Section><Heading>Passing rings and algebras</Heading>
Sage converts a polynomial ring and its polynomials. For a quotient ring, pass the polynomial ring
and the generators of the ideal. The ground ring and the names then come from Sage.
<Log><![CDATA[
sage: S.<a, b> = QQ[]
sage: I = S.ideal(a^2, a*b)
sage: R = libgap.QuotientRingCDGA(S, I.gens())
sage: R.KoszulBettiTable()
[ [ 0, 0, 1 ], [ 1, 2, 2 ], [ 2, 3, 1 ] ]
]]></Log>
Sage does not convert its own differential graded algebras. Pass the degrees, and pass the
differentials as strings, which keep the order of the factors and hence the signs. This function
does so for an algebra with one grading and no relations. We apply it to the model of the Heisenberg
manifold.
<Log><![CDATA[
sage: def to_gap(B):
....:     degrees = [g.degree() for g in B.gens()]
....:     images = [str(g.differential()) for g in B.gens()]
....:     return libgap.CDGA(degrees, images, {"grading": "cohomological",
....:         "names": B.variable_names(), "ring": B.base_ring()})
sage: F.<u, v, w> = GradedCommutativeAlgebra(QQ, degrees=(1, 1, 1))
sage: B = F.cdg_algebra({w: u*v})
sage: N = to_gap(B)
sage: N.Cohomology()
[ 1, 2, 2, 1 ]
]]></Log>
For an algebra with relations, add their strings as the option <C>"relations"</C>. Sage lists the
squares of the odd generators in <C>B.defining_ideal()</C>. If you pass them too, you get a warning
that such a square is 0, and the algebra is still right.
<P/>
Limits:
<List>
<Item>A Sage ideal is not converted. Pass <C>I.gens()</C>, or the string <C>str(I)</C>.</Item>
<Item>The facets of a simplicial complex <C>K</C> are not converted. Pass
<C>[list(s) for s in K.facets()]</C> to the functions of Section <Ref Sect="face-rings"/>.</Item>
</List>
</Section>

<Section><Heading>Converting the results</Heading>
A result is a &GAP; object. Its method <C>sage()</C> converts numbers, strings, truth values,
polynomials, and lists of these. That covers groups, Betti tables, matrices and Hilbert series.
<Log><![CDATA[
sage: group = libgap.EilenbergMacLaneHomology([2, 4], 1, 3).sage(); group
[2, 2, 4]
sage: AdditiveAbelianGroup(group).order()
16
sage: R.HilbertSeriesOfCDGA().sage()
(t^2 - t - 1)/(t - 1)
]]></Log>
A record is indexed by the names of its components. An element of a CDGA has no counterpart in Sage,
but you can let Sage evaluate its string.
<Log><![CDATA[
sage: m = N.MasseyProduct("u", "u", "v")
sage: m["vanishes"].sage()
False
sage: z = sage_eval(str(m["representative"]), locals=B.gens_dict()); z
u*w
sage: z.is_coboundary()
False
sage: N.BoundingChain("u w") == libgap.eval("fail")
True
]]></Log>
Limits:
<List>
<Item><C>sage()</C> does not convert algebras, modules, maps or their elements. Keep those as &GAP;
objects. For an element you can also convert <C>x.Coefficients()</C>, or the encoding
<C>x.ExtRepOfObj()</C>.</Item>
<Item>Sage cannot evaluate a divided power such as <C>y^[2]</C>.</Item>
<Item>The value <K>fail</K> cannot be converted. Compare with it as above.</Item>
</List>
</Section>

<Section><Heading>Errors and interrupts</Heading>
An error of the package becomes the Python exception <C>GAPError</C>, which is a kind of
<C>ValueError</C> and carries the message. There is no break loop, and the session goes on.
<Log><![CDATA[
sage: try:
....:     libgap.CDGA([1, 2], [0, "x2"])
....: except ValueError as error:
....:     print(error)
Error, CDGA: d(x2) = x2 must have degree 1, but x2 has degree 2
]]></Log>
Ctrl-C stops a computation and frees its memory, and Sage then raises <C>KeyboardInterrupt</C>.
Sage's function <C>alarm</C> sets a time limit in the same way. Here we collect Betti numbers of the
Lie algebra <M>F_4</M> for two seconds, which is far too short for all of them. The algebra can
still be used afterwards.
<Log><![CDATA[
sage: L = libgap.SimpleLieAlgebra("F", 4, QQ).ChevalleyEilenbergCDGA()
sage: betti = []
sage: try:
....:     alarm(2)
....:     for n in [0..52]:
....:         betti.append(L.Cohomology(n).sage())
....: except AlarmInterrupt:
....:     print("out of time")
....: finally:
....:     cancel_alarm()
out of time
sage: L.Cohomology([0..3])
[ 1, 0, 0, 1 ]
]]></Log>
The limits on memory and threads of Chapter <Ref Chap="resources"/> apply as in &GAP;. You can set
them with a call such as <C>libgap.SetUserPreference("CDGA", "Threads", 1)</C>.
<P/>
Limits:
<List>
<Item>This chapter is tested with Sage 9.5 only. If another version has a handler that merely takes
note of the signal, the computation still stops. The exception may then be a <C>GAPError</C> that
says <Q>user interrupt</Q>.</Item>
</List>
</Section>
</Chapter>
