# ./hubcycle benchmark benchmarks/designers.yaml --output target/designers
name: Every designer
description: The designers on the North Sea trade, with weekly routes and with fortnightly ones allowed.
networks:
  - {file: ../data/north-sea.yaml, name: weekly}
  - {file: ../data/north-sea.yaml, name: fortnightly, maxInterval: 2w}
solvers:
  - timefold
  - genetic
  - ../solver-config/design/late-acceptance.xml
seeds: 3
timeLimit: 3s
warmUp: 6s
