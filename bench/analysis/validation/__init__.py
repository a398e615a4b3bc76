"""From readings to findings on a test site, its antennas and sample boards."""
