<Section Label="storage"><Heading>Storage</Heading>
<Index>pickle</Index>
There are three ways to keep an object for a later session.
<List>
<Mark>As text</Mark>
<Item>Write <C>String(A)</C> to a file. This suits an algebra or a module that you want to read,
edit or publish.</Item>
<Mark>As a pickle</Mark>
<Item>A <E>pickle</E> is what the function <C>IO_Pickle</C> of the package <Package>IO</Package>
writes to a file, and <C>IO_Unpickle</C> reads back. Algebras, modules, Ext algebras, bar
constructions, contractions, maps and elements can all be pickled. It does not matter which of the
two packages is loaded first.</Item>
<Mark>In a workspace</Mark>
<Item>All these objects also survive &GAP;'s <C>SaveWorkspace</C>.</Item>
</List>
The example saves a model as text, and reads it back.
<Example><![CDATA[
gap> M := HomologicalModel(CDGA([1, 2], [0, "2x1"]));;
gap> file := Filename(DirectoryTemporary(), "model.g");;
gap> FileString(file, String(M));;
gap> EvalString(StringFile(file)) = M;
true
]]></Example>
With <Package>IO</Package> loaded, these lines do the same with a pickle.
<Log><![CDATA[
gap> stream := IO_File(file, "w");; IO_Pickle(stream, M);; IO_Close(stream);;
gap> stream := IO_File(file, "r");; IO_Unpickle(stream) = M; IO_Close(stream);;
true
]]></Log>
Printed algebras and modules, encodings and pickles can be read by every later release of the
package. For that purpose a pickle records the number of its format. An algebra has format 4 if it
has parameters. Otherwise it has format 3 if it needs the option <C>validNext</C> or
<C>validWeight</C>, format 2 if it has weights, and format 1 in all other cases. A module is printed
and pickled in format 1, and its printed form states that number.
<P/>
Limits:
<List>
<Item>The text of an algebra has its presentation and its validity, but not its origin. So the map
of a free or Sullivan model, and the representatives of a homology algebra, are kept only by pickles
and workspaces.</Item>
<Item>A release refuses a pickle in a format that it does not know.</Item>
</List>
</Section>
