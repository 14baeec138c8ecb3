gap> START_TEST("chart");
gap> T := CDGATest;;
gap> file := Filename(DirectoryTemporary(), "chart.svg");;
gap> texts := {} -> List(XMLElements(ParseTreeXMLFile(file), "text"), GetTextXMLTree);;
gap> HomologyChart(file, [[0], [], [2, 12, 12, 0]], [0 .. 2] : title := "<a & b>");
gap> texts(){[1 .. 13]};
[ "<a & b>", "degree", "0", "1", "2", "Z", "Z", "Z", "p = 2", "2", "4×2", "p = 3", "3×2" ]
gap> drawn := StringFile(file);;
gap> HomologyChart(file, [[[0, 1]], [], [[0, 1], [2, 1], [3, 2], [4, 2]]], [0 .. 2] : title := "<a & b>");
gap> StringFile(file) = drawn;
true
gap> HomologyChart(file, CDGA([1, 2], [0, "3x1"]), [1]);
gap> texts(){[1 .. 5]};
[ "Homology over Integers", "degree", "1", "p = 3", "3" ]
gap> HomologyChart(file, [], []);
gap> Length(texts());
3

# Errors.
gap> HomologyChart(file, [[2]], [1, 2]);
Error, HomologyChart: <degrees> must be a list with an integer for each group, not [ 1, 2 ]
gap> HomologyChart(file, [2], [1]);
Error, HomologyChart: a group must be a list of orders or of [order, multiplicity] pairs, not 2
gap> HomologyChart("/no/such/directory/chart.svg", [[2]], [1]);
Error, HomologyChart: cannot write the file /no/such/directory/chart.svg
gap> STOP_TEST("chart");
