# The default designer, for "hubcycle design". docs/design.md explains each setting and its default.
solver: annealing
seed: 1
timeLimit: 60s
settings:
  threads: 0                       # one search on each core
  temperature: 0.3                 # as shares of an average ship's worth
  finalTemperature: 0.003
  # moves: 200000                  # for each thread. Without a timeLimit, a count repeats on every machine
