format: 1
network: hub-no-zones
timeUnit: week
solver: evaluate
status: feasible
totalCost: 77448.28571428571
connectionCost: 221
fasterLegsCost: 0
anyIntervalsBound: 77226.6108319531
lowerBound: 77227.28571428571
gap: 0.002861682861904802
basePeriod: 1
policy: power-of-two
hubFormula: nested
solveSeconds: 0.014482887
seed: 0
evaluations: 1
stopReason: plan priced
costs: {portCalls: 13895, voyages: 0, handling: 45084, portHolding: 13702, hubHolding: 221, inTransit: 4546.285714285714,
  waiting: 0}
routes:
  - id: south
    multiplier: 2
    interval: 2
    vessels: 1
    departures: ['Thu 00:00 week 2', 'Fri 00:00 week 3']
    intervalDays: 14
    sailingsPerYear: 26.071428571428573
    roundTrip: 1.7142857142857142
    idleTime: 0.2857142857142858
    peakLoad: 884
    bindingLimits: []
  - id: north
    multiplier: 2
    interval: 2
    vessels: 1
    departures: ['Thu 12:00 week 2', 'Sun 12:00 week 2']
    intervalDays: 14
    sailingsPerYear: 26.071428571428573
    roundTrip: 0.857142857142857
    idleTime: 1.142857142857143
    peakLoad: 884
    bindingLimits: []
brokenLimits: []
