<Section Label="encodings"><Heading>Encodings</Heading>
<Index>encoding</Index>
An <E>encoding</E> writes an element as a list
<C>[monomial, coefficient, monomial, coefficient, ...]</C>. Each monomial is itself a list
<C>[generator, exponent, generator, exponent, ...]</C>, in which a generator is given by its
position. So the empty monomial is 1, and the empty encoding is 0. A coefficient is a rational
number or an element of the ground ring. For a generator with divided powers, the exponent means the
divided power.
<P/>
You may give the terms in any order. The package returns them in the order of &GAP;'s
<C>ExtRepPolynomialRatFun</C>, which has the leading term last.
<Example><![CDATA[
gap> A := CDGA([1, 1, 2], [0, 0, 0], rec(dividedPowers := [3]));;
gap> x := ElementOfCDGA(A, [[1, 1, 2, 1, 3, 1], 5, [3, 2], -1]);
5*x1*x2*x3 - x3^[2]
gap> ExtRepOfObj(x);
[ [ 3, 2 ], -1, [ 1, 1, 2, 1, 3, 1 ], 5 ]
]]></Example>
Limits:
<List>
<Item>Within a monomial the positions of the generators must ascend.</Item>
</List>
</Section>
