# Local search on Timefold. These are the defaults of --solver timefold with a time limit.
solver: timefold
seed: 1
timeLimit: 10s
settings:
  algorithm: simulated-annealing   # or late-acceptance, tabu-search
  movesPerRoute: 200               # the length of a full round
  temperature: 0.01                # where annealing starts, as a share of an average route's cost
  patience: 100                    # stop after this many full rounds without gain
  # xml: tabu-search.xml           # a native Timefold configuration, in place of the four settings above
