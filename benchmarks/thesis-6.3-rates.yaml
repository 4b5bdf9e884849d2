# ./hubcycle benchmark benchmarks/thesis-6.3-rates.yaml --output target/thesis-6.3-rates
name: "Thesis 6.3.2: crossover rate and mutation rate"
description: The first 5 x 5 grid, with a population of 8 that stops after 16 generations without gain.
networks: [../data/eight-routes.json]
solvers:
  - solver: genetic
    settings: {population: 8, stallGenerations: 16, threads: 1}
    grid:
      crossoverRate: [0.2, 0.4, 0.6, 0.8, 1.0]
      mutationRate: [0.2, 0.4, 0.6, 0.8, 1.0]
seeds: 30
warmUp: 2s
