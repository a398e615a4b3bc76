"""Test reports and printed pictures."""
