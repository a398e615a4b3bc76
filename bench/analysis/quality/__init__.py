"""Warnings about a measurement: what was seen in its sweeps, and what to do about it."""
