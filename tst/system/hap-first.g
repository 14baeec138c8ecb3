# tst/testall.g loads the two packages in the other order.
Read("tst/load-hap.g");
if CDGATestLoadHAP() and LoadPackage("cdga") then
  ReadPackage("cdga", "tst/tools.g");
fi;
if CDGATest.Run("tst/hap.tst") and CDGATest.Run("tst/homology.tst") then
  Print("All is well\n");
fi;
