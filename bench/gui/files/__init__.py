"""Analysing measurement files."""
