"""Forward models for checking a test site: site attenuation, chambers and reference antennas."""
