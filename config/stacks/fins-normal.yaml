version: 1
description: Published check at normal incidence, with fins
angle_deg: 0
layers:  # from the metal backing to the face
  - {kind: fins, material: ferrite, depth_mm: 22, width_mm: 8, fill: 0.18}
  - {kind: slab, material: granite, thickness_mm: 10}
