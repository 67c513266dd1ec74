"""The walks as machine code: written for numba, cached on disk, and run without the GIL."""
