# Published permittivity; typical density. It is published as 5.6 - j0.06 dry and 5.9 - j0.14 wet.
# The moisture figures are estimates, which take that step as 0.3 % of water.
version: 1
permittivity: {real: 5.7, loss: 0.12}
density_kg_m3: 2650
moisture:
  percent: 0.1
  saturation_percent: 1
  permittivity_per_percent: {real: 1.0, loss: 0.27}
