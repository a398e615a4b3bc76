"""Puts a simulated analyser on a loopback socket, behind each link's own protocol."""
