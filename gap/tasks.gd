# What jobs and workers share: a question about groups, divided into tasks. A division is a record:
#
#   question, degrees, byWeight   what is asked
#   most, tasks                   the number of tasks that was wanted, and the number that there are
#   version, fingerprint          of the package, and of the units of work; -1 without blocks
#   units, work                   once it is planned: each task's number of units, and their work
#   bytesOfPlan                   that the kernel keeps meanwhile
#
# The groups are the direct sum of those of the units. They travel as rows
# [degree, weight, [order, multiplicity, ...]], and joining lists of rows adds them.

# Nested lists of numbers and strings as words with spaces, which are read without evaluating them.
DeclareGlobalName("CDGA_Serialized");
DeclareGlobalName("CDGA_Deserialized");

# (question, degrees, byWeight, most): a planned division.
DeclareGlobalName("CDGA_Division");

# (division): as a nested list.
DeclareGlobalName("CDGA_StoredDivision");

# (caller, list): the division again, not planned. Any release can restore it, and join its rows.
DeclareGlobalName("CDGA_RestoredDivision");

# (division): a restored division, planned. It is an error if the units are not the same.
DeclareGlobalName("CDGA_Replanned");

# (division, task, first, last): the sum over those units of a task.
DeclareGlobalName("CDGA_RowsOfUnits");

# (division, rows): a question whose answer is their sum.
DeclareGlobalName("CDGA_Joined");

# (division, rows): the same sum, with one row for each degree and weight.
DeclareGlobalName("CDGA_MergedRows");
