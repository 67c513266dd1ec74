"""The arrays of the kernels for light words, shared with their runner.

A word is bit-sliced. It has a limb for each 64 blocks, and a limb has one 64-bit plane for each
bit of each base-p digit of a block. So in any field, two words differ in the blocks that are set
in the OR of the XORs of their planes.
"""

# `ints` starts with this header. Only the call that fills the table of tails writes to `ints`.
P, ORDER, BITS = 0, 1, 2  # BITS is the number of planes of one digit
LIMBS, PLANES = 3, 4
GROUP_COUNT, SIZE, DEPTH, LEAST = 5, 6, 7, 8
COUNTS = 9  # where `LightWords.counts` is, row after row
GROUPS = 10  # where the groups are
TAILS, TAIL_COUNT = 11, 12  # where the table is: one plane of every tail, then the next plane
HEADER_LENGTH = 13

# A group. Its basis has a word for each bit of each base-p digit of its message.
BASIS, OPTIONS, LEADING_OPTIONS = 0, 1, 2
GROUP_LENGTH = 3

# `stack` starts with the call's own arguments, and has room for a tile of tails, and the frames.
START, STOP, FILLING = 0, 1, 2
TILE = 256
DIFFERENCES = 3
WEIGHTS = DIFFERENCES + TILE
FRAMES = WEIGHTS + TILE

# Frame s has the s-th group of a message, and the sum from that group to the last one.
GROUP, OPTION, SUM = 0, 1, 2
