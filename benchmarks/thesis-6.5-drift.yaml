# ./hubcycle benchmark benchmarks/thesis-6.5-drift.yaml --output target/thesis-6.5-drift
name: "Thesis 6.5: drifting rates"
description: Fixed rates against a crossover rate that falls and a mutation rate that rises by 0.001 a generation.
networks: [../data/eight-routes.json]
solvers:
  - genetic
  - ../solver-config/genetic-drifting.yaml
seeds: 30
warmUp: 2s
