gap> START_TEST("latex");
gap> A := CDGA([1, 2, 2], [0, "-x1/2", 0], rec(ring := Rationals, dividedPowers := [3], relations := ["x3^[2] - 3x2x3", "x1x3"]));;

# Fractions, divided powers and relations; names stay text.
gap> Print(LaTeXOfCDGA(A), "\n");
\begin{array}{ll}
E(x_{1}, 1) & d\,x_{1} = 0 \\
P(x_{2}, 2) & d\,x_{2} = - \frac{1}{2}\,x_{1} \\
\Gamma(x_{3}, 2) & d\,x_{3} = 0 \\
& - 3\,x_{2}\,x_{3} + x_{3}^{[2]} = 0 \\
& x_{1}\,x_{3} = 0
\end{array}
gap> Print(LaTeXOfCDGA(CDGA([0, 1], [0, "a_b_c^2"], rec(names := ["a_b_c", "alpha2"]))), "\n");
\begin{array}{ll}
P(\mathit{a\_b\_c}, 0) & d\,\mathit{a\_b\_c} = 0 \\
E(\mathit{alpha}_{2}, 1) & d\,\mathit{alpha}_{2} = \mathit{a\_b\_c}^{2}
\end{array}
gap> STOP_TEST("latex");
