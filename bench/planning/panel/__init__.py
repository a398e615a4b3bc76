"""Calculators for the panel's designer: reflection, best dimensions, causes of a failure."""
