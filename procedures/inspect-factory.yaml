# Every panel of a factory's lot, with its moisture, and a limit on the lot's mean.
# To change it, copy it to the `procedures` folder in your data folder. `panelbench validate` checks it.
version: 1
title: Factory inspection at 32.5°
site: factory
specification: factory
design: granite-both   # the nominal panel: drawn beside each result, and what the simulator makes

analyser:
  start_mhz: 80
  stop_mhz: 1000
  points: 801
  if_bandwidth_hz: 300
  power_dbm: 0

analysis:
  method: auto

plate:
  valid_minutes: 120   # after this the plate is measured again before the next panel
  max_drift_db: 0.5    # a larger change between two plate sweeps flags the panels between them
  max_drift_ps: 200

steps:
  - step: through
    prompt: Face the antennas to each other, 3.5 m apart from tip to tip.
  - step: empty
    prompt: Aim both antennas at the centre of the stand, and leave it empty.
    optional: true
  - step: plate
    prompt: Aim both antennas at the centre of the first panel, and cover it with the metal plate.
  - step: each_panel
    steps:
      - step: moisture
      - step: panel
        prompt: Lay panel {panel} on the stand, with no plate on it.
  - step: plate
    prompt: To check for drift, cover the last panel with the metal plate.
    optional: true
