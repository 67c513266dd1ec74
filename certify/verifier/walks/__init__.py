"""The enumerations that the kinds share. Each is a `Job`, which runs in chunks."""
