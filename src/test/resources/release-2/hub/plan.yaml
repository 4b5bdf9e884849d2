format: 1
network: hub
timeUnit: day
solver: evaluate
status: feasible
totalCost: 143078.96323002953
connectionCost: 677.8333333333334
fasterLegsCost: 0
anyIntervalsBound: 142401.56929063558
lowerBound: 142401.56929063558
gap: 0.004756927488709151
basePeriod: 7
policy: power-of-two
hubFormula: nested
solveSeconds: 0.033623771
seed: 0
evaluations: 1
stopReason: plan priced
costs: {portCalls: 3564.285714285714, voyages: 0, handling: 43400, portHolding: 11200, hubHolding: 9054.500000000002, inTransit: 10050.628787878788,
  waiting: 0.037878787878788955, charter: 48000, fuelAtSea: 16009.510849077149, fuelIdle: 1800.0000000000005}
routes:
  - id: java
    multiplier: 2
    interval: 14
    vesselClass: feeder
    vessels: 1
    speed: 10
    departures: ['Tue 18:00', 'Fri 17:00', 'Sat 12:00', 'Sat 13:00 week 2']
    intervalDays: 14
    sailingsPerYear: 26.07142857142857
    roundTrip: 8.25
    idleTime: 5.75
    peakLoad: 1540
    bindingLimits: []
  - id: bengal
    multiplier: 1
    interval: 7
    vesselClass: feeder
    vessels: 3
    speed: 10.045662100456621
    departures: ['Thu 13:48', 'Fri 03:06 week 2', 'Wed 21:00 week 3']
    intervalDays: 7
    sailingsPerYear: 52.14285714285714
    roundTrip: 21
    idleTime: 0
    peakLoad: 980
    bindingLimits: []
brokenLimits: []
