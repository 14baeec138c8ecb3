<Chapter Label="workers"><Heading>Several machines</Heading>
<Section><Heading>Workers</Heading>
Workers share out the blocks of a complex (<Ref Sect="engine"/>), so a
complex that is one block gains nothing. Both sides need the same version of this package, and the
package <Package>IO</Package> (on Debian, <C>gap-io</C>). They speak the protocol SCSCP.
<ManSection>
<Oper Name="RunCDGAWorker" Arg="address, port"/>
<Description>
Turns this &GAP; into a worker, which offers the homology of a CDGA and no other service. The script
<C>etc/worker [PORT [ADDRESS]]</C> starts one, by default on port 26133 of 127.0.0.1. There is no
authentication and no encryption: reach another machine through an SSH tunnel, or use a network that
you trust.
<P/>
A worker takes the calls of its clients in turn, and drops a computation soon after its client has
gone. Ctrl-C ends it. A port that is in use is an error.
</Description>
</ManSection>

<ManSection>
<Oper Name="DistributedHomology" Arg="A, degrees, workers[, options]"/>
<Oper Name="DistributedCohomology" Arg="A, degrees, workers[, options]"/>
<Description>
The results of Section <Ref Sect="groups"/>, from <A>workers</A> such as
<C>[["127.0.0.1", 26133], ["127.0.0.1", 26134]]</C>. Once all blocks are given out, an idle worker
repeats those that are still open, so the others take over from one that dies or hangs. There is an error if none is left, if one reports an error, or if none answers for
<C>timeout</C> seconds, an option whose default is 3600. That bounds every step, from
connecting to the end of a reply, except the system's look-up of a host name. After an error or Ctrl-C
the connections are closed.
</Description>
</ManSection>
</Section>
</Chapter>
