"""The table of kernels. A kernel's module is imported only by the process that compiles it.

Each entry is "module:function", in this folder. The function takes the field's `cross`, or nothing
if the kernel is loaded with no arithmetic, and returns what numba is to compile. That has the
arguments (words, ints, stack, constant, constant, table); with no arithmetic, a word has 64 bits.
"""

KERNELS = {
    "all_minors": "minors_kernel:all_minors",
    "wide_minors": "minors_kernel:wide_minors",
    "small_minors": "minors_kernel:small_minors",
    "choices": "choices_kernel:choices",
    "expansion": "expansion_kernel:expansion",
    "binary_words": "binary_words_kernel:binary_words",
    "words": "words_kernel:words",
    "supports": "supports_kernel:supports",
    "subsets": "subsets_kernel:subsets",
    "clusters": "clusters_kernel:clusters",
    "binary_subsets": "subsets_kernel:binary_subsets",
}
