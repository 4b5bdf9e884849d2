# ./hubcycle benchmark benchmarks/thesis-6.3-sizes.yaml --output target/thesis-6.3-sizes
name: "Thesis 6.3.4: population and stop rule"
description: The second 5 x 5 grid, at crossover rate 0.8 and mutation rate 0.4.
networks: [../data/eight-routes.json]
solvers:
  - solver: genetic
    settings: {threads: 1}
    grid:
      population: [8, 16, 24, 32, 40]
      stallGenerations: [16, 32, 48, 64, 80]
seeds: 30
warmUp: 2s
