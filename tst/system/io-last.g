LoadPackage("cdga" : OnlyNeeded);
if IsPackageLoaded("io") then
  Error("IO is loaded already");
fi;
Read("tst/system/tools.g");
A := CDGA([1, 2], [0, "2x1"]);
LoadPackage("io");
Expect(IO_Unpickle(IO_Pickle([A, A.1])) = [A, A.1], "an algebra from before IO was loaded");
Expect(T.Run("tst/storage.tst"), "storage.tst");
Print("All is well\n");
