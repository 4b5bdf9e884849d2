format: 1
network: plain
timeUnit: week
solver: exact
status: optimal
totalCost: 2325.49
anyIntervalsBound: 2236.4800132184164
lowerBound: 2325.49
gap: 0
basePeriod: 0.5
policy: power-of-two
hubFormula: nested
solveSeconds: 0.045111929
seed: 1
evaluations: 1
stopReason: optimum proven
costs: {portCalls: 793.75, voyages: 312.5, handling: 81.27000000000001, portHolding: 517.87, hubHolding: 49.8, inTransit: 570.3,
  waiting: 0}
routes:
  - id: "001"
    multiplier: 8
    interval: 4
    vessels: 2
    intervalDays: 28
    sailingsPerYear: 13.035714285714286
    roundTrip: 1.857142857142857
    idleTime: 6.142857142857143
    peakLoad: 344
    bindingLimits: []
  - id: "NO"
    multiplier: 8
    interval: 4
    vessels: 1
    intervalDays: 28
    sailingsPerYear: 13.035714285714286
    roundTrip: 1.1428571428571428
    idleTime: 2.857142857142857
    peakLoad: 176
    bindingLimits: []
brokenLimits: []
