# ./hubcycle benchmark benchmarks/thesis-7.2-fifty-routes.yaml --output target/thesis-7.2-fifty-routes
name: "Thesis 7.2: fifty routes"
description: The thesis does not print its network, so this one is drawn from its ranges.
networks:
  - {family: thesis, routes: 50, sources: 4, seed: 1}
solvers: [exact, common-cycle, heuristic, genetic]
seeds: 10
warmUp: 2s
