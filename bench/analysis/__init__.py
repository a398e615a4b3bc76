"""Sweeps in; reflection, its interval and a verdict out."""
