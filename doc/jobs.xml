<Chapter Label="jobs"><Heading>Large computations</Heading>
A computation of hours or days is best run as a <E>job</E>: a directory of plain files that divides it
into tasks. A scheduler such as Slurm, GNU parallel or a loop of the shell runs the tasks, in any order
and on any machines that share or copy the directory. A task that is killed loses little.
<Section><Heading>Jobs</Heading>
<ManSection>
<Func Name="PrepareCDGAJob" Arg="directory, function, arguments[, options]"/>
<Description>
Writes the job that calls <A>function</A> with the list <A>arguments</A>, and returns its number of
tasks. The function is <C>Homology</C>, <C>Cohomology</C>, <C>HomologyByWeight</C>, <C>BarHomology</C>,
<C>HochschildHomology</C> or <C>KoszulBettiTable</C>. The options are those of the function, and
<C>tasks</C>, the most that there may be, by default 100. The directory is made if need be. Preparing
the same job there again keeps its results, and preparing another is an error.
<Example><![CDATA[
gap> job := Filename(DirectoryTemporary(), "nil5");;
gap> N := ChevalleyEilenbergCDGA(
>           "(0,0,0,0,12,23,34,16+53,27+64,19+57+84)");;
gap> PrepareCDGAJob(job, Cohomology, [N, [3, 4]] : tasks := 2, collected);
2
]]></Example>
The tasks share out the blocks of the complex (<Ref Sect="engine"/>), by an estimate of their work.
These limits apply.
<List>
<Item>A block is never divided, so a complex that is one block is one task.</Item>
<Item>If the complex needs a free model, that is built when the job is prepared, and again by each
task.</Item>
<Item>Of a tensor product only the hardest factor is shared out, and each task computes the
others.</Item>
<Item>A computation that does not end in blocks is one task, which saves nothing before its end. That is
so for the groups of a module, for <C>BarHomology</C> of an ordinary ring, and for a <C>KoszulBettiTable</C> that comes from a
resolution.</Item>
<Item><C>KoszulBettiTable</C> takes a ring here, and not a module.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Func Name="RunCDGATask" Arg="directory, n"/>
<Func Name="CDGAJobStatus" Arg="directory"/>
<Func Name="CDGAJobResult" Arg="directory"/>
<Description>
<C>RunCDGATask</C> does task <A>n</A> in this &GAP;, as the script <F>task</F> does from the shell.
<C>CDGAJobStatus</C> returns a record with the lists of the tasks that are <C>done</C> and
<C>missing</C>. <C>CDGAJobResult</C> returns what the direct call would, or raises an error that lists
the missing tasks.
<Example><![CDATA[
gap> RunCDGATask(job, 2);
gap> CDGAJobStatus(job);
rec( done := [ 2 ], missing := [ 1 ] )
gap> RunCDGATask(job, 1);
gap> CDGAJobResult(job) = Cohomology(N, [3, 4] : collected);
true
]]></Example>
Tasks need the version of the package that prepared the job. A finished job can be read by that
version and by every later one.
</Description>
</ManSection>
</Section>

<Section><Heading>Running the tasks</Heading>
The script <F>task</F> in the directory does the task whose number it is given, counted from 1, and exits
with 0 once that is done. For a task that is done already it returns at once. Each of these lines runs a
job of 40 tasks in the directory <F>nil</F>.
<Listing><![CDATA[
sbatch --time=4:00:00 nil/slurm.sh
parallel nil/task ::: $(seq 40)
for n in $(seq 40); do nil/task $n; done
]]></Listing>
A task saves its finished blocks every few seconds, or after each block where they take longer. After a
time limit, <C>kill -9</C> or a full disk, run the same line again: it goes on with what is missing. Two
copies of one task do no harm.
<P/>
The script <F>slurm.sh</F> asks for one core for each task, and for the memory that the largest block is
estimated to need, from a trial of a small one. Options of <C>sbatch</C> override that. Raise <C>--mem-per-cpu</C> if a task stops at
its memory limit. Beyond 1000 tasks, each element of the array does several.
<P/>
A task takes its threads and memory from what Slurm grants, and its threads also from Grid Engine and
PBS. Under GNU parallel it has one thread. Otherwise the preferences of Chapter
<Ref Chap="resources"/> hold. These variables of the environment come first.
<Table Align="ll">
<Row><Item><C>CDGA_THREADS</C></Item><Item>the number of threads</Item></Row>
<Row><Item><C>CDGA_MEGABYTES</C></Item><Item>the memory of the whole process</Item></Row>
<Row><Item><C>CDGA_VERBOSE</C></Item><Item>if set, the task reports its progress</Item></Row>
<Row><Item><C>CDGA_PACKAGE</C></Item><Item>the package's directory, if it lies elsewhere</Item></Row>
<Row><Item><C>GAP</C></Item><Item>the program that starts &GAP;</Item></Row>
</Table>
</Section>

<Section><Heading>The files of a job</Heading>
The file <F>job</F> holds the question, and <F>results/</F><A>n</A> the groups of task <A>n</A>. Where
machines share no file system, copy the directory to each, and collect their <F>results</F> in one.
Files there whose names hold <C>.draft</C> are left by tasks that were killed, and can be removed.
<P/>
These files are data, and are never evaluated. Each has a checksum, and a result names its job and its
task. One that is damaged, cut short or from elsewhere is named in a warning or an error, and its task
counts as missing. Running the task again replaces it.
</Section>
<#Include SYSTEM "workers.xml">
</Chapter>
