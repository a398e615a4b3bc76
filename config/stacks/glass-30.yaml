version: 1
description: Published panel for 30°, behind glass
angle_deg: 30
layers:  # from the metal backing to the face
  - {kind: fins, material: ferrite, depth_mm: 17, width_mm: 8, pitch_mm: 27}
  - {kind: slab, material: gypsum, thickness_mm: 12.5}
  - {kind: slab, material: air, thickness_mm: 100}
  - {kind: slab, material: glass, thickness_mm: 12}
