gap> START_TEST("tensor");
gap> T := CDGATest;;
gap> A := CDGA([1, 2, 6], [0, "-2a", "a b^2"], rec(names := "a, b, c"));;
gap> Display(TensorProduct(A, A, CDGA([2], [0], rec(dividedPowers := [1], relations := ["x1^[3]"]))));
a_1  degree 1  exterior        d = 0
b_1  degree 2  polynomial      d = -2*a_1
c_1  degree 6  polynomial      d = a_1*b_1^2
a_2  degree 1  exterior        d = 0
b_2  degree 2  polynomial      d = -2*a_2
c_2  degree 6  polynomial      d = a_2*b_2^2
x1   degree 2  divided powers  d = 0
relation  x1^[3] = 0
gap> TensorProduct(A, CDGA([], [])) = A;
true
gap> TensorProduct(A, T.WithOptions(A, rec(ring := GF(2))));
Error, TensorProduct: the factors must have the same ground ring, not Integers and GF(2)
gap> TensorProduct(A, CDGA([2], [0], rec(grading := "cohomological")));
Error, TensorProduct: the factors must have the same grading
gap> TensorProduct(A, 3);
Error, TensorProduct: each factor must be a CDGA, not 3
gap> STOP_TEST("tensor");
