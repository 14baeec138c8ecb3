<Section Label="options"><Heading>Options</Heading>
An option that a function takes in a record also works after a colon. If both are given, the record
wins. An unknown option in a record is an error; after a colon it is ignored, as everywhere in &GAP;.
Options change nothing in the package's inner calls, and no stored attribute depends on one.
<Example><![CDATA[
gap> CDGA([1, 2], [0, "2x1"] : ring := Rationals);
<CDGA over Rationals with generators x1, x2 of degrees 1, 2>
]]></Example>
&GAP; passes the options of a call on to all that it calls, so a function of your own that is called
with <C>: ring := R</C> hands that ring to each <Ref Func="CDGA"/> in it. After an error they
stay in force until <C>quit;</C> leaves the break loop; where there is none, as under <C>gap -T</C>, call
<C>ResetOptionsStack()</C>.
</Section>
