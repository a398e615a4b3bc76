"""Analysers that speak the real protocols on loopback and measure any function of frequency."""
