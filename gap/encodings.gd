# An encoding holds the degrees and the differentials only, and is a plain list. To notice one that
# comes back without the options of its algebra, the latest that were handed out are remembered.

# (A, differentials): remembers that this very list is from A, and returns it.
DeclareGlobalName("CDGA_HandedOut");

# (differentials, given): warns if the list is from an algebra that needs other options than those
# with the given names.
DeclareGlobalName("CDGA_WarnOfLostOptions");
