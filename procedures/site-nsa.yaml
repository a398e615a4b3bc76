version: 1
title: Normalised site attenuation at 3 m
analyser: {start_mhz: 30, stop_mhz: 1000, points: 201, if_bandwidth_hz: 300, power_dbm: 0}
steps:
  - step: site_attenuation
    range_m: 3
    polarisations: [horizontal, vertical]
    transmitter_height_m: 1
    scan_m: [1, 4]
    step_m: 0.1
    tolerance_db: 4
    # For a real site, enter the factors from your antennas' certificates and delete this line.
    example_factors: true
    antenna_factors:  # MHz, then dB/m of the transmitting and of the receiving antenna
      - [30, 18.5, 18.0]
      - [50, 10.5, 10.0]
      - [70, 7.0, 7.5]
      - [100, 10.0, 10.5]
      - [200, 11.0, 11.5]
      - [300, 14.0, 14.0]
      - [500, 18.0, 18.5]
      - [700, 20.5, 21.0]
      - [1000, 24.0, 24.0]
