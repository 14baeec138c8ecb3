# The package SCSCP as the client of a worker, and as the server that workers of release 1.0 ran.
Read("tst/system/peers.g");
LoadPackage("scscp");
port := Int(GAPInfo.SystemEnvironment.CDGA_PORT);
AwaitWorker(port);
Expect(PingSCSCPservice("127.0.0.1", port), "a ping");
Expect(GetAllowedHeads("127.0.0.1", port) = rec(scscp_transient_1 := ["CDGAHomology"]),
       "one service");
Expect(IsAllowedHead("scscp_transient_1", "CDGAHomology", "127.0.0.1", port)
       and not IsAllowedHead("scscp2", "retrieve", "127.0.0.1", port), "allowed heads");
Expect(GetServiceDescription("127.0.0.1", port).service_name = "CDGA", "the description");
ExpectError("offers only",
            {} -> EvaluateBySCSCP("retrieve", ["GAPInfo"], "127.0.0.1", port : cd := "scscp2"));
Expect(StartsWith(EvaluateBySCSCP("CDGAHomology", ["]"], "127.0.0.1", port).object,
                  "-CDGA: a damaged message"), "a call");

Spawn(function()
  InstallSCSCPprocedure("CDGAHomology", request -> Concatenation("+", Reversed(request)));
  RunSCSCPserver("127.0.0.1", port + 3);
end);
AwaitWorker(port + 3);
Expect(CDGA_Dispatch("test", [["127.0.0.1", port + 3]], ["ab", "[ 1 ]"], 60) = ["ba", "] 1 ["],
       "the package's server");
Print("All is well\n");
