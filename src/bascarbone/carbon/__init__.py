"""NumPy models of volume, biomass, soil and wood products. Coefficients are arguments."""
