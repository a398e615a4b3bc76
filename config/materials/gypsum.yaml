# Gypsum board. Published permittivity; typical density.
version: 1
permittivity: 2.5
density_kg_m3: 750
