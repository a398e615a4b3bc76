# Absorption of at least 14 dB over the television bands from 90 to 770 MHz, at any angle.
version: 1
name: broadcast-wide
rule: simple
panel_limits:
  - {start_mhz: 90, stop_mhz: 770, max_db: -14}
