# Absorption of at least 14 dB over the television bands from 90 to 560 MHz, at any angle.
version: 1
name: broadcast
rule: simple
panel_limits:
  - {start_mhz: 90, stop_mhz: 560, max_db: -14}
