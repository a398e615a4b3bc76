"""The engineer's calculators, apart from the technician's screens."""
