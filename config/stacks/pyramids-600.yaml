version: 1
description: An illustration of foam pyramids for a chamber, not a measured product
angle_deg: 0
layers:  # from the metal backing to the face
  - {kind: slab, material: carbon-foam, thickness_mm: 100}
  - {kind: pyramids, material: carbon-foam, height_mm: 500}
