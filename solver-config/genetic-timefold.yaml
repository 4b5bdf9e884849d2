# The genetic algorithm over orderings, with Timefold choosing the multipliers of each. These are the defaults of
# --solver genetic-timefold. R is the number of routes.
solver: genetic-timefold
settings:
  innerMovesPerRoute: 3   # the length of Timefold's search on each ordering
  initial: heuristic      # random, as in the thesis, needs many more generations
  cache: 100000           # orderings whose cost is remembered
  population: 20          # small, since every new ordering takes a local search
  elites: 2
  tournamentSize: 4
  crossoverRate: 0.5
  mutationRate: 0.9
  stallGenerations: 1R    # stop after this many generations without gain
