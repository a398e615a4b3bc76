# An illustration of carbon-loaded foam, not a measured product. Use its maker's table instead.
version: 1
permittivity:
  real: 1.4
  relaxations:
    - {strength: 6, frequency_mhz: 80}
conductivity_s_m: 0.02
density_kg_m3: 60
