"""Sizes that the kernels and their callers agree on."""

LANES = 128  # subtrees that take each step together
FRONTIER = 16  # a subtree enters a lane when its rows and columns add up to at most this
QUEUE = (FRONTIER // 2) ** 2 * LANES  # words for one batch of any such shape
