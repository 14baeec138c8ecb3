# Run by models.g with `count` set. Prints the seconds from strings to the model's encoding, and
# the kilobytes that GAP allocates for it plus the growth of the process.
degrees := List([0 .. count - 1], i -> [1, 1, 2, 6][i mod 4 + 1]);
strings := Concatenation(List([1, 5 .. count - 3], function(i)
  local form;
  form := StringFormatted("(x{} + 2x{} - x{})", i, i + 1, (i + 4) mod count + 1);
  return ["0", "0", form, StringFormatted("{} x{}^2", form, i + 2)];
end));
Compute := {} -> EncodingOfCDGA(HomologicalModel(CDGA(degrees, strings)));
CollectGarbage(true);
before := TotalMemoryAllocated() / 1000 + MemoryFigure("VmRSS");
Compute();
memory := TotalMemoryAllocated() / 1000 + MemoryFigure("VmRSS") - before;
pruned := EncodingOfCDGA(HomologicalModel(CDGA(degrees, strings), rec(method := "pruned")));
Print(TimeChecked("many generators", Compute, pruned), " ", Int(memory), "\n");
