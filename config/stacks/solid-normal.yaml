version: 1
description: Published check at normal incidence, with solid ferrite
angle_deg: 0
layers:  # from the metal backing to the face
  - {kind: slab, material: ferrite, thickness_mm: 5}
  - {kind: slab, material: granite, thickness_mm: 10}
