# ./hubcycle benchmark benchmarks/mixed-50.yaml --output target/mixed-50
name: Fifty unlike routes in ten seconds
description: How close the metaheuristics come to the proven optimum of mixed-50.
networks: [../data/mixed-50.json]
solvers:
  - {solver: exact, seeds: 1}
  - timefold
  - ../solver-config/genetic-tuned.yaml
  - genetic-timefold
  # The heuristic's ordering, its usual start, already holds this network's optimum.
  - {name: genetic-timefold from random orderings, solver: genetic-timefold, settings: {initial: random, stallGenerations: 2R}}
seeds: 5
timeLimit: 10s
warmUp: 2s
