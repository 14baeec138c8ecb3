<Section><Heading>Encodings</Heading>
An encoding is a list <C>[monomial, coefficient, ...]</C>, where a monomial is a list
<C>[generator, exponent, ...]</C> with ascending generators. The exponent of a generator with
divided powers means the divided power. Terms may come in any order; results have them in the order
of <C>ExtRepPolynomialRatFun</C>. A coefficient is a rational number or an element of the ground
ring.
</Section>
