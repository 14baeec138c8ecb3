<Chapter Label="workers"><Heading>Several machines</Heading>
<Section><Heading>Workers</Heading>
A list of degrees can be spread over workers through the package <Package>SCSCP</Package>. Each worker
repeats the lower degrees that its own need, so this pays only for degrees that take long. On
Debian, install <C>gap-scscp</C> and <C>netbase</C>.
<ManSection>
<Oper Name="RunCDGAWorker" Arg="address, port"/>
<Description>
Turns this &GAP; into a worker, which offers the homology of a CDGA and no other service. The script
<C>etc/worker [PORT [ADDRESS]]</C> starts one, by default on port 26133 of 127.0.0.1. There is no
authentication and no encryption: reach another machine through an SSH tunnel, or use a network that
you trust.
</Description>
</ManSection>

<ManSection>
<Oper Name="DistributedHomology" Arg="A, degrees, workers"/>
<Oper Name="DistributedCohomology" Arg="A, degrees, workers"/>
<Description>
The results of Section <Ref Sect="groups"/>, from <A>workers</A> such as
<C>[["127.0.0.1", 26133], ["127.0.0.1", 26134]]</C>. If a worker dies or hangs, the others take over
its degrees. There is an error if none is left, if one reports an error, or if none answers for
<C>timeout</C> seconds, a &GAP; option whose default is 3600.
</Description>
</ManSection>
</Section>
</Chapter>
