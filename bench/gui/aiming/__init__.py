"""Lining up the antennas."""
