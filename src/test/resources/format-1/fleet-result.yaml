format: 1
network: fleet
timeUnit: day
solver: exact
status: optimal
totalCost: 80011.3221471136
anyIntervalsBound: 80011.3221471136
lowerBound: 80011.3221471136
gap: 0
basePeriod: 7
policy: power-of-two
hubFormula: none
solveSeconds: 0.01647025
seed: 1
evaluations: 1
stopReason: optimum proven
costs: {portCalls: 4328.571428571428, voyages: 0, handling: 29200, portHolding: 5390, hubHolding: 4410, inTransit: 5437.777777777777,
  waiting: 0, charter: 21000, fuelAtSea: 9760.845956637422, fuelIdle: 484.1269841269841}
routes:
  - id: java
    multiplier: 1
    interval: 7
    vesselClass: small
    vessels: 1
    speed: 9
    intervalDays: 7
    sailingsPerYear: 52.14285714285714
    roundTrip: 6.703703703703703
    idleTime: 0.2962962962962967
    peakLoad: 560
    bindingLimits: [fleetSize]
  - id: bengal
    multiplier: 1
    interval: 7
    vesselClass: small
    vessels: 2
    speed: 9.743589743589745
    intervalDays: 7
    sailingsPerYear: 52.14285714285714
    roundTrip: 14
    idleTime: 0
    peakLoad: 700
    bindingLimits: [capacity, fleetSize]
brokenLimits: []
