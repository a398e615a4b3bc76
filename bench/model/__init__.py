"""Plain frozen values, in SI units. Nothing here reads a file or computes physics."""
