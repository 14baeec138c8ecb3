# HAP prints syntax warnings as it loads, which must not be taken for ours.
CDGATestLoadHAP := function()
  local saved, loaded;
  if TestPackageAvailability("hap") = fail or LoadPackage("smallgrp", false) <> true then
    return false;
  fi;
  saved := ERROR_OUTPUT;
  MakeReadWriteGlobal("ERROR_OUTPUT");
  ERROR_OUTPUT := OutputTextNone();
  loaded := LoadPackage("hap", false);
  ERROR_OUTPUT := saved;
  MakeReadOnlyGlobal("ERROR_OUTPUT");
  return loaded = true;
end;
