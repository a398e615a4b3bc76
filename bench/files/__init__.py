"""Measurement files and YAML, in and out."""
