"""The arrays that the clusters kernel and its runner share."""

LANES = 8  # A set of columns is some blocks, each of so many 64-bit limbs.
# The words: each check as a set of columns, and then the basis of the trivial words.
# The integers: the job's sizes, where its tables begin, and those tables. CHECKS and COLUMNS have
# the bounds of a list for each check and each column. PIVOTS has a vector of the basis, or -1.
BLOCKS, WEIGHT, FRAME, FAILED, BRANCHES, FLAGS, FRAMES, CHECKS, COLUMNS, PIVOTS, HEADER = range(11)
# The stack: the top frame or 0 before the start, the root's word, a spare set, a set for each
# level of `narrow`, a flag for each check that fails, and the frames.
TOP, ROOT, LEVELS = 0, LANES, 6
# A frame: the column that it added, how many more it may take, how many checks fail, how many of
# those are apart, and the range of its branches to come. Then its free columns, its usable ones,
# those of the checks that are apart, its failed checks, and its branches.
COLUMN, LEFT, SIZE, APART, NEXT, END = range(6)
FREE = LANES
PASSED, FOUND, PAUSED = range(3)
