<Section><Heading>Storage</Heading>
Algebras, modules, bar constructions, contractions, maps and elements survive <C>SaveWorkspace</C>, and
<C>IO_Pickle</C> of the package <Package>IO</Package>, whichever is loaded first. Printed
algebras and modules, encodings and pickles open in every later release. An algebra is pickled in format 1, in
format 2 if it has weights, in format 3 if it needs the option <C>validNext</C> or <C>validWeight</C>,
and in format 4 if it has parameters.
A module is printed and pickled in format 1, which its printed form names.
</Section>
