"""Analysers that speak SCPI: one dialect, and a table of what differs between the families."""
