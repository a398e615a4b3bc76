version: 1
title: Comparison of floor absorber layouts
analyser: {start_mhz: 1000, stop_mhz: 3000, points: 201, if_bandwidth_hz: 300, power_dbm: 0}
steps:
  - step: floor_layouts
    range_m: 3
    polarisation: horizontal
    height_m: 1.5
    travel_m: 0.5
    step_m: 0.05
    tolerance_db: 1
    layouts:  # absorber along the path and across it, midway between the antennas
      - {name: Bare floor, absorber_m: [0, 0]}
      - {name: 2 × 2 blocks, absorber_m: [1.2, 1.2]}
      - {name: 4 × 4 blocks, absorber_m: [2.4, 2.4]}
      - {name: 6 × 6 blocks, absorber_m: [3.6, 3.6]}
