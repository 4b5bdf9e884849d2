solver: timefold
seed: 9
timeLimit: 3m
settings: {xml: late-acceptance.xml, threads: 1}
