"""The plots of one measurement."""
