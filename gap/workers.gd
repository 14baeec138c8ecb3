DeclareOperation("DistributedHomology", [IsCDGA, IsList, IsList]);
DeclareOperation("DistributedCohomology", [IsCDGA, IsList, IsList]);
DeclareOperation("DistributedHomology", [IsCDGA, IsList, IsList, IsRecord]);
DeclareOperation("DistributedCohomology", [IsCDGA, IsList, IsList, IsRecord]);
DeclareOperation("RunCDGAWorker", [IsString, IsPosInt]);

# These two are defined by CDGA_NeedTransport, since they need the package IO.

# (caller, workers, requests, timeout[, received]): the workers' replies to a list of strings.
# received(i, reply) is called once for each request, as its first reply arrives.
DeclareGlobalName("CDGA_Dispatch");

# (caller, address, port, service): answers each request with service(request), until Ctrl-C.
DeclareGlobalName("CDGA_Serve");
