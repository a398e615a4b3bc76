# Sintered ferrite of the published panels. The density is a typical one.
version: 1
permittivity: 12.9
permeability:
  real: 1
  relaxations:
    - {strength: 1025.9, frequency_mhz: 8.06}
density_kg_m3: 5000
