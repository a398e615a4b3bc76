"""Small widgets and helpers that every screen uses."""
