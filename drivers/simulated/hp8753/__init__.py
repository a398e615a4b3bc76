"""The simulated HP 8753."""
