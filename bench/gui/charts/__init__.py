"""Draws `Chart` and `Finding` values with pyqtgraph."""
