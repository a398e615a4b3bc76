version: 1
description: Published panel for 60°, faced with extruded cement
angle_deg: 60
layers:  # from the metal backing to the face
  - {kind: slab, material: concrete, thickness_mm: 0}  # no core
  - {kind: fins, material: ferrite, depth_mm: 17, width_mm: 8, pitch_mm: 38}
  - {kind: slab, material: ecp, thickness_mm: 10}
