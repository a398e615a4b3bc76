"""Carries bytes to and from an analyser, and knows nothing of what they mean."""
