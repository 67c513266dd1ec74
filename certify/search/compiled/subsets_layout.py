"""What the kernels for sets of blocks and their runner agree on."""

# The kernel's words are a matrix, column by column, for each depth of the walk. Its integers are
# this header and then the binomials. Its stack has the range of sets, and a frame for each depth.
HEIGHT, LENGTH, BLOCK, SIZE, STRICT, HEADER_LENGTH = range(6)
START, STOP, FRAMES = range(3)
NEXT_BLOCK, NEXT_SET, FRAME_LENGTH = range(3)
