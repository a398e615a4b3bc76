version: 1
title: Board at 45°, by rotation and polarisation
simulator: pna
analyser: {start_mhz: 18000, stop_mhz: 26500, points: 401, if_bandwidth_hz: 300, power_dbm: 0}
steps:
  - step: board
    name: Sample 1  # as it is to stand in the report
    angle_deg: 45
    polarisations: [TE, TM]
    rotations_deg: [0, 30, 60, 90]  # of the grain, from the plane of incidence
