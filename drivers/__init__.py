"""Talks to network analysers and knows nothing of panels."""
