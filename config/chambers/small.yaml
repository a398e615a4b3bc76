version: 1
description: An illustration of a small semi-anechoic chamber with some poor linings
size_m: [6.0, 5.2, 5.0]  # length (x), width (y) and height (z), between the absorbers' faces
frequency_mhz: 600
polarisation: vertical
transmitter_m: [1.5, 2.6, 1.0]
scan_m: [1.0, 4.0]  # the receiver's lowest and highest place
grid_step_m: 0.5
zones:  # a later zone lies on top; what none covers, here the floor, is bare metal
  - {name: Pyramids, faces: [walls, ceiling], lining: pyramids-600}
  - {name: Tiles, faces: [back], lining: solid-normal}
  - {name: Thin foam, faces: [right], x_m: [2, 6], reflection_db: -3}
  - {name: Door, faces: [left], x_m: [3.5, 4.5], z_m: [0, 2.1], lining: metal}
