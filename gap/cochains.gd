# A Sullivan model keeps its map as a free model does, and in its component sullivan a record with
#
#   through         the degree through which its generators are those of the true minimal model
#   open, rounds    in a partial model, the degree that has not closed and the rounds spent on it

DeclareOperation("SullivanModel", [IsCDGA, IsInt]);
DeclareOperation("SullivanModel", [IsCDGA, IsInt, IsRecord]);
DeclareOperation("HomotopyRanks", [IsCDGA, IsObject]);
DeclareOperation("IsFormalThrough", [IsCDGA, IsInt]);

# (caller, A, top, rounds): SullivanModel, deaf to options. The rounds are a number or false.
DeclareGlobalName("CDGA_SullivanModel");

# (A): how many degrees further than A its bar construction is valid. It may be negative.
DeclareGlobalName("CDGA_BarGain");

# (caller, A, n, d): BarHomology for a cochain algebra and n > 0.
DeclareGlobalName("CDGA_LoopCohomology");

# (caller, A, options): A over the ring that the options name, if they name one.
DeclareGlobalName("CDGA_OverRing");
