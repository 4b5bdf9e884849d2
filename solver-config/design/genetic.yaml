# The genetic designer, for "hubcycle design". These are its defaults on up to ten cores.
solver: genetic
seed: 1
timeLimit: 60s
settings:
  crossoverRate: 0.8       # the chance that a child takes routes from a mate
  mutationRate: 0.1        # the chance that one call of a child moves
  temperature: 0.2         # at which the first generation starts, as a share of an average ship's worth
  finalTemperature: 0.003
  # population: 10         # at first. Unless it is given, there are enough children to keep all threads busy
  # generations: 30        # they then share the time limit. By default it ends them; without one there are 30
  # moves: 5000            # for each child. Without a timeLimit, a count repeats on every machine
