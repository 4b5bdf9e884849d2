# The genetic designer, for "hubcycle design". These are its defaults on one, two or four cores.
solver: genetic
seed: 1
timeLimit: 60s
settings:
  population: 4            # the children of each generation
  generations: 30          # they share the time limit
  crossoverRate: 0.8       # the chance that a child is offered routes, or an order of calls, from a mate
  mutationRate: 0.4        # the chance of each of two mutants, in which one call moves
  temperature: 0.3         # of the first generation's local search, as a share of an average ship's worth
  finalTemperature: 0.006
  # moves: 5000            # for each child. Without a timeLimit, a count repeats on every machine
