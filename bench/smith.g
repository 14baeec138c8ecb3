# Homology by other programs. They get each boundary matrix whole, with no splitting.

# The boundary into degree n, as [row, column, value] triples.
Boundary := function(A, n, options...)
  local rows;
  Add(options, rec());
  rows := CDGA_Operate("bench", A, "boundaries", rec(top := n + 1), options[1]);
  return rec(rows := Length(rows[n + 2]), columns := Length(rows[n + 1]), entries := Concatenation(
    List([1 .. Length(rows[n + 2])],
         i -> List(CDGA_Pairs(rows[n + 2][i]), pair -> [i, pair[1], pair[2]]))));
end;

Shape := matrix -> StringFormatted("{} by {}", matrix.rows, matrix.columns);

SmsFile := function(matrix)
  local file;
  file := Filename(DirectoryTemporary(), "boundary.sms");
  FileString(file, Concatenation(StringFormatted("{} {} M\n", matrix.rows, matrix.columns),
    Concatenation(List(matrix.entries, x -> Concatenation(
      String(x[1]), " ", String(x[2]), " ", String(x[3]), "\n"))), "0 0 0\n"));
  return file;
end;

# The nonzero elementary divisors of a matrix, modulo the last power of p below 2^31.
LocalSmith := {file, p} -> List(Peer(StringFormatted("build/bench/local_smith {} {}", file,
                                                     p ^ LogInt(2 ^ 31 - 1, p)), ""), Int);

ModularRank := matrix -> Length(LocalSmith(SmsFile(matrix), 65521));

# The collected group in degree n, from the rank and the torsion of the boundary into it.
GroupFrom := {A, n, matrix, rank, torsion} -> Collected(T.Primary(Concatenation(torsion,
  ListWithIdenticalEntries(matrix.columns - rank - ModularRank(Boundary(A, n - 1)), 0))));

# The collected group in degree n, without any torsion at primes beyond 50.
LocalGroup := function(A, n)
  local matrix, file;
  matrix := Boundary(A, n);
  file := SmsFile(matrix);
  return GroupFrom(A, n, matrix, ModularRank(matrix),
                   Concatenation(List(Filtered(Primes, p -> p < 50), p -> LocalSmith(file, p))));
end;

# These two return a Smith form as rec(seconds, divisors), with the nonzero divisors only.
SmithFrom := words -> rec(seconds := Float(words[1]), divisors := Filtered(
  List(words{[2 .. Length(words)]}, word -> AbsInt(Int(word))), x -> x <> 0));

Pari := matrix -> SmithFrom(Peer("gp -q -s 8000000000", Concatenation(
  StringFormatted("M = matrix({}, {}); E = {};\n", matrix.rows, matrix.columns,
                  String(matrix.entries)),
  "for (i = 1, #E, M[E[i][1], E[i][2]] = E[i][3]);\n",
  "t = getwalltime(); S = matsnf(M); t = getwalltime() - t;\n",
  "printf(\"%.3f\", t / 1000); for (i = 1, #S, print1(\" \", S[i])); print();\n")));

LinBox := matrix ->
  SmithFrom(Peer(Concatenation("build/bench/linbox_smith ", SmsFile(matrix)), ""));

# A row for the group of A in degree n, by CDGA and by one of those, which must agree.
AgainstSmith := function(name, smith, A, n, target...)
  local matrix, peer, group;
  matrix := Boundary(A, n);
  peer := smith(matrix);
  group := GroupFrom(A, n, matrix, Length(peer.divisors), peer.divisors);
  CallFuncList(Against, Concatenation([StringFormatted("{}, degree {}, {}", name, n, Shape(matrix)),
    TimeChecked(name, {} -> Homology(A, n : collected), group), peer.seconds], target));
end;
