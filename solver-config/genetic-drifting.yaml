# The thesis's genetic algorithm with rates that drift from crossover towards mutation (6.5).
solver: genetic
settings:
  crossoverRate: 0.8
  finalCrossoverRate: 0.4
  mutationRate: 0.4
  finalMutationRate: 0.8
  rateDrift: 0.001   # each generation
