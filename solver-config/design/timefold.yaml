# Timefold's simulated annealing, for "hubcycle design". docs/design.md explains each setting and its default.
solver: timefold
seed: 1
timeLimit: 60s
settings:
  threads: 0                       # one search on each core
  # moves: 200000                  # for each thread. Without a timeLimit, a count repeats on every machine
  # xml: late-acceptance.xml       # a native Timefold configuration in place of the annealing
