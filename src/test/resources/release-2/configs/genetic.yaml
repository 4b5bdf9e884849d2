solver: genetic
seed: 8
timeLimit: 2m
settings: {population: 3, generations: 2, moves: 40, crossoverRate: 0.7, mutationRate: 0.3, temperature: 0.2,
           finalTemperature: 0.005, threads: 1}
