version: 1
description: Published panel for 30°, faced with granite
angle_deg: 30
layers:  # from the metal backing to the face
  - {kind: slab, material: concrete, thickness_mm: 15}
  - {kind: fins, material: ferrite, depth_mm: 17, width_mm: 8, pitch_mm: 27}
  - {kind: slab, material: granite, thickness_mm: 10}
