# On one core, under ulimit -v 4000000.
LoadPackage("cdga");
if UserPreference("CDGA", "Threads") = 1 and UserPreference("CDGA", "MemoryLimit") < 2 * 10 ^ 9 then
  Print("All is well\n");
fi;
