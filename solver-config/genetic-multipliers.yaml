# The multipliers as the chromosome (thesis 6.4.1), with no ordering at all.
solver: genetic
settings:
  chromosome: multipliers
