# Fibre-reinforced cement. Published permittivity at 7 % moisture; typical density.
# The change with moisture is an estimate, sized to the published loss of 1.5 to 4 dB at 8.1 %.
version: 1
permittivity: {real: 7.0, loss: 2.0}
density_kg_m3: 1700
moisture:
  percent: 7
  saturation_percent: 15
  permittivity_per_percent: {real: 1.2, loss: 0.9}
