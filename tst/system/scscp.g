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
ExpectError("a damaged message", {} -> EvaluateBySCSCP("CDGAHomology", ["]"], "127.0.0.1", port));
division := CDGA_Division(CDGA_PlainQuestion("test", CDGA([1, 2], [0, "6x1"]), "groups", rec()),
                          [1], false, 1);
request := Concatenation("1 ", CDGA_Serialized(CDGA_StoredDivision(division)));
Expect(EvaluateBySCSCP("CDGAHomology", [request], "127.0.0.1", port).object
       = "+[ [ 1 [ ] [ 6 1 ] ] ]", "a call");

Spawn(function()
  InstallSCSCPprocedure("CDGAHomology", request -> Concatenation("+", Reversed(request)));
  RunSCSCPserver("127.0.0.1", port + 3);
end);
AwaitWorker(port + 3);
Expect(CDGA_Dispatch("test", [["127.0.0.1", port + 3]], ["ab", "[ 1 ]"], Never) = ["ba", "] 1 ["],
       "the package's server");
Print("All is well\n");
