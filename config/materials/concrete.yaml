# Published permittivity; typical density.
version: 1
permittivity: {real: 6.8, loss: 1.8}
density_kg_m3: 2300
