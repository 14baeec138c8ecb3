<Chapter Label="jobs"><Heading>Large computations</Heading>
Some homology computations take hours or days. This chapter shows how to spread such a computation over
many cores or machines, and how to resume it after a time limit or a crash.
<P/>
The package splits a complex into <E>blocks</E>, which are direct summands whose homology can be found
independently (Section <Ref Sect="engine"/>). A <E>task</E> is a share of the blocks. A <E>job</E> is a
directory of plain files that holds one question, its division into tasks, and the results so far.
There are three steps.
<Enum>
<Item>You write the job with <Ref Func="PrepareCDGAJob"/>.</Item>
<Item>A scheduler such as Slurm, GNU parallel or a shell loop runs the tasks. They may run in any order,
on any machines that share the directory or have a copy of it.</Item>
<Item>You read the answer with <Ref Func="CDGAJobResult"/>.</Item>
</Enum>
A &GAP; session can also send tasks over the network, without any files (Section <Ref Sect="workers"/>).

<Section><Heading>Jobs</Heading>
<ManSection>
<Func Name="PrepareCDGAJob" Arg="directory, function, arguments[, options]"/>
<Description>
This function turns one call of a homology function into a job. It plans the work, and leaves the
computation to the tasks.
<P/>
The job stands for the call of <A>function</A> with the list <A>arguments</A>. The function is one of
<C>Homology</C>, <C>Cohomology</C>, <C>HomologyByWeight</C>, <C>BarHomology</C>,
<C>HochschildHomology</C> and <C>KoszulBettiTable</C>. The job is written to the path
<A>directory</A>, which is created if it does not exist. The result is the number of tasks.
<P/>
You may give any option that <A>function</A> takes. The further option <C>tasks</C> is the largest
number of tasks that you want, and its default is 100. The package estimates the work of each block,
and shares the blocks out evenly by that estimate. If you prepare the same job in the same directory
again, its results so far are kept.
<P/>
This job asks for the integral cohomology, in degrees 1 and 2, of the Lie algebra of strictly upper
triangular matrices of size 5.
<Example><![CDATA[
gap> job := Filename(DirectoryTemporary(), "nil5");;
gap> N := ChevalleyEilenbergCDGA(
>           "(0,0,0,0,12,23,34,16+53,27+64,19+57+84)");;
gap> count := PrepareCDGAJob(job, Cohomology, [N, [1, 2]] : tasks := 4);;
gap> count in [1 .. 4];
true
]]></Example>
Limits:
<List>
<Item>A directory holds one job. It is an error to prepare a different job in it.</Item>
<Item>A block is never shared between tasks. So a complex that consists of one block gives one task.</Item>
<Item>A block may have at most <M>2^{30}</M> basis elements in one degree, however much memory there is.
A job with a larger block is refused when it is prepared.</Item>
<Item>If the question needs a free model (Section <Ref Sect="free"/>), that model is built when the job
is prepared, and again by each task.</Item>
<Item>If the algebra is a tensor product, only the factor that is expected to take longest is shared out.
Each task computes the other factors for itself.</Item>
<Item>Some computations do not use blocks: the groups of a module, <C>BarHomology</C> of an ordinary
ring, and a <C>KoszulBettiTable</C> that comes from a resolution (Section <Ref Sect="ring-routes"/>).
Such a job has one task, which saves nothing until it has finished.</Item>
<Item>In a job, <C>KoszulBettiTable</C> takes a ring but not a module. It computes every weight of the
table, even where the Hilbert series would give the entries. So for a large table, prepare a job for
each weight that is in doubt, with the option <C>weight</C>.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Func Name="RunCDGATask" Arg="directory, n"/>
<Func Name="CDGAJobStatus" Arg="directory"/>
<Func Name="CDGAJobResult" Arg="directory"/>
<Description>
These functions run, watch and read the job in <A>directory</A>. They need only its files, so you can
call them in any &GAP; session.
<P/>
<C>RunCDGATask</C> runs task number <A>n</A> in the present session, saves its result in the directory,
and returns nothing. Tasks are numbered from 1. <C>CDGAJobStatus</C> returns a record whose components
<C>done</C> and <C>missing</C> list the numbers of the finished and the unfinished tasks.
<C>CDGAJobResult</C> returns what the direct call would have returned.
<Example><![CDATA[
gap> CDGAJobStatus(job).done;
[  ]
gap> for n in [1 .. count] do RunCDGATask(job, n); od;
gap> CDGAJobStatus(job).missing;
[  ]
gap> CDGAJobResult(job);
[ [ 0, 0, 0, 0 ], [ 0, 0, 0, 0, 0, 0, 0, 0, 0 ] ]
]]></Example>
Limits:
<List>
<Item><C>CDGAJobResult</C> gives no partial answer. If tasks are missing, it raises an error that lists
them.</Item>
<Item>The tasks must be run with the version of the package that prepared the job. A finished job can be
read by that version and by every later one.</Item>
</List>
</Description>
</ManSection>
</Section>

<Section><Heading>Running the tasks from the shell</Heading>
The directory of a job contains two scripts. The script <F>task</F> takes the number of a task, starts
&GAP; and runs that task. It exits with status 0 when the task is done, and returns at once if the task
was done already. The script <F>slurm.sh</F> submits all the tasks to Slurm as a job array. Each of
these three lines runs a whole job of 40 tasks in the directory <F>nil</F>.
<Listing><![CDATA[
sbatch --time=4:00:00 nil/slurm.sh
parallel nil/task ::: $(seq 40)
for n in $(seq 40); do nil/task $n; done
]]></Listing>
A task saves its finished blocks every few seconds, or after each block if the blocks take longer than
that. So little is lost to a time limit, a <C>kill -9</C> or a full disk. Run the same line again, and
the tasks go on with the blocks that are missing. It does no harm if two copies of one task run at once.
<P/>
The script <F>slurm.sh</F> asks for one core for each task. It asks for as much memory as the largest
block is expected to need, which the package estimates by trying some smaller blocks. Options of <C>sbatch</C>
override both requests. If a task stops at its memory limit, submit the job again with a larger
<C>--mem-per-cpu</C>. The array has at most 1000 elements, so in a larger job each element runs several
tasks.
<P/>
Under Slurm, a task uses the cores and the memory that it was granted. Under Grid Engine and PBS it uses
the cores that it was granted, and under GNU parallel it uses one thread. In all other respects it
follows the preferences of Chapter <Ref Chap="resources"/>. The script <F>task</F> also reads the
following environment variables, which override all of these.
<Table Align="ll">
<Row><Item><C>CDGA_THREADS</C></Item><Item>the number of threads</Item></Row>
<Row><Item><C>CDGA_MEGABYTES</C></Item><Item>the memory of the whole process, in megabytes</Item></Row>
<Row><Item><C>CDGA_VERBOSE</C></Item><Item>if this is set, the task reports its progress</Item></Row>
<Row><Item><C>CDGA_PACKAGE</C></Item><Item>the package's directory, if it is elsewhere on this machine</Item></Row>
<Row><Item><C>GAP</C></Item><Item>the program that starts &GAP;</Item></Row>
</Table>
</Section>

<Section><Heading>The files of a job</Heading>
The file <F>job</F> holds the question. The file <F>results/</F><A>n</A> holds the groups that task
<A>n</A> has found, and <F>results/</F><A>n</A><F>.part</F> holds the progress of an unfinished task.
A task that is killed may leave a file with <C>.draft</C> in its name, which you can remove.
<P/>
If your machines share no file system, copy the directory to each of them, and run some of the tasks on
each. Then copy all the files from their <F>results</F> directories into one of them, and read the
answer there.
<P/>
The question and the results are data, and are never evaluated as code. Each of these files has a
checksum, and each result records the job and the task that it belongs to. If a result is damaged, is cut
short or belongs elsewhere, a warning or an error names the file, and its task counts as missing. Run
that task again to replace the file.
</Section>
<#Include SYSTEM "workers.xml">
</Chapter>
