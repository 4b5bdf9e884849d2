# ./hubcycle benchmark benchmarks/thesis-6.4-encodings.yaml --output target/thesis-6.4-encodings
name: "Thesis 6.4: how the multipliers are found"
description: >-
  The junction-point search against a second genetic algorithm inside the first, as in table 6.26;
  and multipliers as the only chromosome.
networks: [../data/eight-routes.json]
solvers:
  - {solver: genetic, name: orderings with junction search}
  - {solver: genetic, name: orderings with inner genetic, settings: {inner: genetic, innerPopulation: 5R, innerStallGenerations: 4R}}
  - {solver: genetic, name: multipliers alone, settings: {chromosome: multipliers}}
seeds: 30
warmUp: 2s
