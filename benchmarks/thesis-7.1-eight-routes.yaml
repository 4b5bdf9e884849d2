# ./hubcycle benchmark benchmarks/thesis-7.1-eight-routes.yaml --output target/thesis-7.1-eight-routes
name: "Thesis 7.1: ten networks of eight routes"
description: The thesis prints the first of its ten networks. The other nine are drawn from the same ranges.
networks:
  - ../data/eight-routes.json
  - {family: thesis, routes: 8, sources: 4, seeds: 9}
solvers:
  - exact
  - ../solver-config/exhaustive-thesis.yaml
  - common-cycle
  - heuristic
  - {solver: genetic, seeds: 30}
warmUp: 2s
