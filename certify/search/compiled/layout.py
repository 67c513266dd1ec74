"""Sizes that the kernels and their callers agree on."""

LANES = 128  # subtrees that take each step together
FRONTIER = 16  # a subtree enters a lane when its rows and columns add up to at most this
SUBTREE = (FRONTIER // 2) ** 2  # words for one subtree of any such shape

# The arrays of the choices kernel.
# Its words: the unit, zero, room for a pivot, the vectors, and then a stack of bases.
UNIT, ZERO, PIVOT = range(3)
# Its integers begin with the size of a vector, how many a case picks, the word where the first
# basis is, and the integer where the stages are.
SIZE, TOTAL, WHOLE, STAGES, HEADER_LENGTH = range(5)
# A stage, of which there is one more for the end: where its groups begin, the least and the most
# vectors before it on the way to a case, and where its row of `ways` begins, with that least.
GROUPS, LEAST, MOST, WAYS, STAGE_LENGTH = range(5)
# A group of options: their length, their number, where their members are, and the stage's cap.
LENGTH, OPTIONS, MEMBERS, CAP, GROUP_LENGTH = range(5)
# Its stack begins with the range of cases, and has a frame for each stage.
START, STOP, FRAMES = range(3)
USED, FIRST, BASIS, NORMALS, GROUP, OPTION, FRAME_LENGTH = range(7)
