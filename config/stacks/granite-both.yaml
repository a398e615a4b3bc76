version: 1
description: Our own computed design for both 30° and 60°, never built
angle_deg: 30
layers:  # from the metal backing to the face
  - {kind: slab, material: concrete, thickness_mm: 0}  # no core
  - {kind: fins, material: ferrite, depth_mm: 17, width_mm: 8, pitch_mm: 37.3}
  - {kind: slab, material: granite, thickness_mm: 10}
