# Published permittivity; typical density.
version: 1
permittivity: 7.0
density_kg_m3: 2500
