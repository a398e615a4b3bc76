"""Procedures, their steps, the runner and its events."""
