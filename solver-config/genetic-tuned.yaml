# The genetic algorithm at its best. It starts from random orderings, as the thesis's does.
solver: genetic
timeLimit: 10s
settings:
  inner: pooled          # the best multipliers for each ordering
  population: 40         # many short generations beat a few long ones
  elites: 2
  tournamentSize: 4
  crossoverRate: 0.5
  mutationRate: 0.9
  stallGenerations: 10R
  restarts: 2
