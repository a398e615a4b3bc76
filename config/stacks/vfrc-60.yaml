version: 1
description: Published panel for 60°, faced with fibre-reinforced cement
angle_deg: 60
layers:  # from the metal backing to the face
  - {kind: slab, material: concrete, thickness_mm: 0}  # no core
  - {kind: fins, material: ferrite, depth_mm: 17, width_mm: 8, pitch_mm: 40}
  - {kind: slab, material: vfrc, thickness_mm: 15}
