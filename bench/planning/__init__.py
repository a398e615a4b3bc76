"""Engineers' calculators: panel design, site planning and validation."""
