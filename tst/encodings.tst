gap> START_TEST("encodings");
gap> M := HomologicalModel(CDGA([1, 2], [0, "2x1"]));; e := EncodingOfCDGA(M);;

# An encoding without its options is another algebra, and gets a warning.
gap> [Homology(M, 4), Homology(CDGA(e), 4)];
#I  CDGA: these differentials are from an algebra A with other options (dividedPowers); pass OptionsOfCDGA(A) to get A itself
[ [ 4 ], [ 2 ] ]
gap> CDGA(PolynomialRingOfCDGA(M), e[1], PolynomialsOfCDGA(M), rec(ring := GF(2)));;
#I  CDGA: these differentials are from an algebra A with other options (dividedPowers); pass OptionsOfCDGA(A) to get A itself
gap> q := EncodingOfCDGA(CDGA([2], [0] : ring := Rationals, relations := ["x1^2"], validThrough := 5));;
gap> CDGA(q[1], q[2]);;
#I  CDGA: these differentials are from an algebra A with other options (relations, ring, validThrough); pass OptionsOfCDGA(A) to get A itself

# An option that is given is meant, and an equal list may have any origin.
gap> [CDGA(e, OptionsOfCDGA(M)) = M, CDGA(e : dividedPowers := [1]) = M, CDGA(e, rec(dividedPowers := [])) = M];
[ true, true, false ]
gap> CDGA([2, 3], [[], [[1, 1], -2]]) = M;
false
gap> A := CDGA([1, 2], [0, "2x1"]);; CDGA(EncodingOfCDGA(A)) = A;
true
gap> STOP_TEST("encodings");
