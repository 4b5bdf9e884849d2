# ./hubcycle benchmark benchmarks/quick.yaml --output target/quick
name: Every solver
description: A quick look at all solvers, on a small network and a larger one.
networks:
  - ../data/eight-routes.json
  - {family: mixed, routes: 20, seed: 1}
solvers:
  - {solver: exact, seeds: 1}   # these four use no chance, so one run says all
  - {solver: common-cycle, seeds: 1}
  - {solver: heuristic, seeds: 1}
  - {solver: exhaustive, seeds: 1}
  - genetic
  - timefold
  - genetic-timefold
seeds: 5
timeLimit: 500ms
warmUp: 2s
