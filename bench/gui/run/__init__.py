"""The screen that follows a run, live or replayed."""
