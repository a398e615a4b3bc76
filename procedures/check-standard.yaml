# Every two months: does the site still read the standard panel as the laboratory did?
# The laboratory curve is `standard-panel.csv` in your data folder, or the file given with --curve.
version: 1
title: Check the standard panel
site: factory
design: granite-30   # what the simulator lays on the stand

analyser:
  start_mhz: 80
  stop_mhz: 1000
  points: 801

steps:
  - step: through
    prompt: Face the antennas to each other, 3.5 m apart from tip to tip.
  - step: empty
    prompt: Aim both antennas at the centre of the stand, and leave it empty.
    optional: true
  - step: plate
    prompt: Aim both antennas at the centre of the standard panel, and cover it with the metal plate.
  - step: standard_panel
    prompt: Take the plate off the standard panel.
    tolerance_db: 1.0
    floor_db: -20   # deeper dips are beyond an open site's dynamic range, and count as equal
