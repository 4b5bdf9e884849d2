# ./hubcycle benchmark benchmarks/thesis-6.2-operators.yaml --output target/thesis-6.2-operators
name: "Thesis 6.2: the 24 combinations of operators"
description: Normalisation, selection, crossover and mutation, at the starting parameters of 6.1.1.
networks: [../data/eight-routes.json]
solvers:
  - solver: genetic
    settings: {population: 8, stallGenerations: 16, crossoverRate: 0.8, mutationRate: 0.2, threads: 1}
    grid:   # in the order of table 6.3
      normalisation: [linear-ranking, inversion]
      selection: [roulette, tournament]
      crossover: [sx, pmx, lox]
      mutation: [swap, position-based]
seeds: 30
warmUp: 2s
