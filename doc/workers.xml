<Section Label="workers"><Heading>Workers</Heading>
Without a shared directory, a session can send the same tasks to workers over the network. Nothing is
saved, so the work is lost if the session ends. Both sides need the same version of this package, and the
package <Package>IO</Package> (on Debian, <C>gap-io</C>). They speak the protocol SCSCP.
<ManSection>
<Oper Name="RunCDGAWorker" Arg="address, port"/>
<Description>
Turns this &GAP; into a worker, which offers the homology of a CDGA and no other service. The script
<C>etc/worker [PORT [ADDRESS]]</C> starts one, by default on port 26133 of 127.0.0.1. There is no
authentication and no encryption: reach another machine through an SSH tunnel, or use a network that
you trust.
<P/>
A worker takes the calls of its clients in turn, and drops a computation within seconds after its client
has gone. Ctrl-C ends it. A port that is in use is an error.
</Description>
</ManSection>

<ManSection>
<Oper Name="DistributedHomology" Arg="A, degrees, workers[, options]"/>
<Oper Name="DistributedCohomology" Arg="A, degrees, workers[, options]"/>
<Description>
The results of Section <Ref Sect="groups"/>, from <A>workers</A> such as
<C>[["127.0.0.1", 26133], ["127.0.0.1", 26134]]</C>. A busy worker gives a sign of life every few
seconds. If it dies or falls silent, another takes over its task. There is an error if no worker is left,
if one reports an error, or if none finishes a task for <C>timeout</C> seconds, an option whose default is
3600. That bounds every step, from connecting to the end of a reply, except the system's look-up of a
host name. After an error or Ctrl-C the connections are closed.
</Description>
</ManSection>
</Section>
