"""Forms of a matrix that show every minor to be non-zero, with little or no enumeration."""
