"""Lots, panels, trends and runs as they are stored."""
