# Extruded cement panel. Published permittivity at 6 % moisture; typical density.
# The change with moisture is an estimate, from the volume that the water takes up.
version: 1
permittivity: {real: 6.3, loss: 0.5}
density_kg_m3: 1900
moisture:
  percent: 6
  saturation_percent: 15
  permittivity_per_percent: {real: 0.75, loss: 0.2}
