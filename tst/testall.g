LoadPackage("cdga");
if not IsBoundGlobal("CDGATest") then
  ReadPackage("cdga", "tst/tools.g");
fi;
ReadPackage("cdga", "tst/load-hap.g");

CDGATest.ReadmeExample := function()
  local parts;
  parts := SplitString(StringFile(CDGATest.File("../README.md")), "`");
  parts := Filtered(parts, part -> StartsWith(part, "gap\ngap> "));
  Assert(0, not IsEmpty(parts));
  return Concatenation(List(parts, part -> part{[5 .. Length(part)]}));
end;

CDGATest.All := function()
  local results, report, files, name, chapters, i;
  results := [];
  report := function(name, passed)
    Add(results, passed);
    Print(["not ok ", "ok "][Position([false, true], passed)], name, "\n");
  end;

  # Everything else runs before HAP is loaded, unless the user has loaded it already.
  files := Difference(Filtered(DirectoryContents(CDGATest.File("")),
                               name -> EndsWith(name, ".tst")), ["hap.tst"]);
  for name in files do
    if name = "storage.tst" and LoadPackage("io", false) <> true then
      Print("skipped ", name, "\n");
    else
      report(name, CDGATest.Run(CDGATest.File(name)));
    fi;
  od;

  chapters := Filtered(ExtractExamples(DirectoriesPackageLibrary("cdga", "doc")[1], "main.xml", [],
                                       "Chapter"),
                       examples -> not IsEmpty(examples));
  for i in [1 .. Length(chapters)] do
    report(Concatenation("examples in ", Last(SplitString(chapters[i][1][2][1], "/"))),
           CDGATest.RunExamples(chapters[i]));
  od;

  report("examples in README.md", CDGATest.RunExamples([[CDGATest.ReadmeExample()]]));

  if CDGATestLoadHAP() then
    report("hap.tst", CDGATest.Run(CDGATest.File("hap.tst")));
  else
    Print("skipped hap.tst\n");
  fi;
  return not IsEmpty(files) and not IsEmpty(chapters) and not false in results;
end;

if CDGATest.All() then
  Print("#I  No errors detected while testing\n");
  QuitGap(0);
fi;
Print("#I  Errors detected while testing\n");
QuitGap(1);
