# The highest even degree of the model of wide that each program finishes in a minute.
W := HomologicalModel(T.Algebra(Wide));

LinBox := function(n)
  local matrix, file, result;
  matrix := Boundary(W, n);
  file := Filename(DirectoryTemporary(), "boundary.sms");
  FileString(file, Concatenation(StringFormatted("{} {} M\n", matrix.rows, matrix.columns),
    Concatenation(List(matrix.entries, x -> StringFormatted("{} {} {}\n", x[1], x[2], x[3]))),
      "0 0 0\n"));
  result := Peer(Concatenation("build/bench/linbox_smith ", file), "", 60);
  if result = fail then
    return fail;
  fi;
  return result[1];
end;

Hap := function(n)
  local command, result;
  command := "etc/gap -A -q -o 8g --quitonbreak -c 'degree := {};;' bench/tools.g bench/hap.g";
  result := Peer(StringFormatted(command, n), "", 63);
  if result = fail or result[1] > 60. then
    return fail;
  fi;
  return result[1];
end;

Row("program", "degree", "matrix", "time", "CDGA there");
Perform([["PARI", n -> Pari(W, n, 60)], ["LinBox", LinBox], ["HAP", Hap]], function(peer)
  local best;
  best := Highest([10, 12 .. 70], peer[2]);
  Row(peer[1], best.degree, Shape(Boundary(W, best.degree)), Duration(best.seconds),
      Duration(Timed({} -> Homology(W, best.degree : collected)).seconds));
end);
Print("Done\n");
