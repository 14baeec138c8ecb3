<Section Label="workers"><Heading>Workers</Heading>
A <E>worker</E> is a &GAP; process that waits for tasks on a network port. Workers let one interactive
session use several machines, without a shared directory or a scheduler. The session and the workers
speak the protocol SCSCP. All of them need the same version of this package, and also the package
<Package>IO</Package>, which Debian calls <C>gap-io</C>.
<ManSection>
<Oper Name="RunCDGAWorker" Arg="address, port"/>
<Description>
This function turns the present &GAP; process into a worker.
<P/>
The worker listens on the given <A>port</A> of the local <A>address</A>, which is a string. It runs until
you end it with Ctrl-C. It takes the calls of its clients in turn. If a client goes away, the worker
drops that client's computation within seconds.
<P/>
From the shell, the package's script <C>etc/worker [PORT [ADDRESS]]</C> starts a worker. Its defaults are
the port 26133 and the address 127.0.0.1, which only the same machine can reach. These lines start two
workers.
<Listing><![CDATA[
etc/worker 26133 &
etc/worker 26134 &
]]></Listing>
Limits:
<List>
<Item>There is no authentication and no encryption. Reach another machine through an SSH tunnel, or use a
network that you trust.</Item>
<Item>A worker computes the homology and cohomology of a CDGA, and offers no other service.</Item>
<Item>It is an error if the port is in use.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Oper Name="DistributedHomology" Arg="A, degrees, workers[, options]"/>
<Oper Name="DistributedCohomology" Arg="A, degrees, workers[, options]"/>
<Description>
These functions compute the homology or cohomology of the algebra <A>A</A> on workers that are already
running.
<P/>
The argument <A>degrees</A> is a list, and <A>workers</A> is a list of pairs <C>[host, port]</C>. The
result is a list with one group for each degree. The groups and the options are as in Section
<Ref Sect="groups"/>. The further option <C>timeout</C> is the number of seconds for which the session
waits for the next task to finish, and its default is 3600.
<P/>
A busy worker sends a sign of life every few seconds. If a worker dies or falls silent, another one takes
over its task. After an error or Ctrl-C, the session closes its connections. With the two workers above,
this is the cohomology of the Heisenberg Lie algebra.
<Log><![CDATA[
gap> workers := [["127.0.0.1", 26133], ["127.0.0.1", 26134]];;
gap> H := ChevalleyEilenbergCDGA("(0,0,12)");;
gap> DistributedCohomology(H, [0 .. 3], workers);
[ [ 0 ], [ 0, 0 ], [ 0, 0 ], [ 0 ] ]
]]></Log>
Limits:
<List>
<Item>Nothing is saved, so the work is lost if the session ends. Use a job for a long computation.</Item>
<Item>The call ends with an error if no worker is left, if a worker reports an error, or if no worker
finishes a task for <C>timeout</C> seconds.</Item>
<Item>The timeout covers every step from connecting to the end of a reply. It does not cover the time
that the operating system takes to look up a host name.</Item>
</List>
</Description>
</ManSection>
</Section>
