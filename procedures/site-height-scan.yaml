version: 1
title: Height scan of a site with a lined floor
analyser: {start_mhz: 1000, stop_mhz: 3000, points: 201, if_bandwidth_hz: 300, power_dbm: 0}
steps:
  - step: height_scan
    range_m: 3
    polarisations: [horizontal, vertical]
    height_m: 1.5
    travel_m: 0.5
    step_m: 0.05
    tolerance_db: 1
