"""Simulated analysers that speak SCPI."""
