"""The arrays that the supports kernel and its runner share."""

# The words: the unit, zero, a pivot, the rows, the columns of one support, and a stack of bases.
# The integers: the job's sizes, how many supports to run, where those words begin, and the groups.
LENGTH, BLOCK, SIZE, SPARE, PARTS, ROWS, COLUMNS, BASES, GROUPS = range(9)
# A group: its block, and the range of its rows.
HOME, FIRST, END, GROUP_LENGTH = range(4)
# The stack has the groups of a support, and then a frame for each branch that waits.
BASIS, COUNT, NEXT, LEFT, FRAME_LENGTH = range(5)
