# The thesis's genetic algorithm (6.6). These are the defaults of --solver genetic. R is the number of routes.
solver: genetic
seed: 1
settings:
  chromosome: ordering       # or multipliers
  inner: junction            # or pooled, timefold, genetic
  initial: random            # or heuristic
  population: 5R
  selection: tournament      # or roulette
  tournamentSize: 2
  normalisation: inversion   # or linear-ranking; it matters to roulette only
  selectionPressure: 2       # of linear-ranking, from 1 to 2
  crossover: lox             # or pmx, sx
  crossoverRate: 0.8         # for each pair
  mutation: position-based   # or swap
  mutationRate: 0.4          # for each individual
  elites: 0
  stallGenerations: 4R       # stop after this many generations without gain
  threads: 0                 # 0 is one for each core; the result is the same on any number
