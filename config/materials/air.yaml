version: 1
permittivity: 1
density_kg_m3: 0
