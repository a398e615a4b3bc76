"""Scripts that run other programs' solvers, and the numbers that they gave."""
