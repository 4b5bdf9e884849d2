format: 1
solver: timefold
seed: 7
timeLimit: 90s
settings: {moves: 300, roundMoves: 150, temperature: 0.25, finalTemperature: 0.004, threads: 1}
