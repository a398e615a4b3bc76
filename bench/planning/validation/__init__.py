"""Calculators for checking a test site, its antennas and a chamber."""
