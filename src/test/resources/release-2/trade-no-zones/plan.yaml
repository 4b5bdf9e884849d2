format: 1
network: no-zones
timeUnit: week
solver: evaluate
status: feasible
profit: 258275.60825892858
profitBound: null
revenue: 755000
co2: 339.50810742187497
totalCost: 496724.3917410714
connectionCost: 788.5714285714287
fasterLegsCost: 0
lowerBound: null
gap: null
basePeriod: 1
policy: power-of-two
hubFormula: nested
solveSeconds: 0.025881872
seed: 0
evaluations: 0
stopReason: plan priced
costs: {portCalls: 26700, voyages: 0, handling: 188300, portHolding: 5520, hubHolding: 788.5714285714287, inTransit: 0, waiting: 0,
  charter: 210000, fuelAtSea: 58715.8203125, fuelIdle: 6700.000000000001, canalFees: 0, carbon: 0, penalties: 0}
routes:
  - id: ireland
    calls: [NLRTM, IEDUB]
    multiplier: 1
    interval: 1
    vesselClass: feeder
    vessels: 1
    speed: 10
    waitsAfterCall: 2
    departures: ['Tue 18:00', 'Sat 01:00']
    intervalDays: 7
    sailingsPerYear: 52.142857142857146
    roundTrip: 0.9761904761904763
    idleTime: 0.023809523809523725
    peakLoad: 540
    bindingLimits: []
    capacity: 1000
    utilisation: 0.27
    co2: 116.93009179687499
    cost: 197149.8828125
    costs: {portCalls: 13000, voyages: 0, handling: 89100, portHolding: 2520, hubHolding: 0, inTransit: 0, waiting: 0, charter: 70000,
      fuelAtSea: 20629.8828125, fuelIdle: 1899.9999999999995, canalFees: 0, carbon: 0, penalties: 0}
    legs:
      - {from: NLRTM, to: IEDUB, miles: 650, load: 540, slotValue: 0}
      - {from: IEDUB, to: NLRTM, miles: 650, load: 0, slotValue: 0}
  - id: finland
    calls: [NLRTM, FIHEL]
    multiplier: 1
    interval: 1
    vesselClass: feeder
    vessels: 2
    speed: 10
    waitsAfterCall: 2
    departures: ['Fri 22:00', 'Sun 02:00 week 2']
    intervalDays: 7
    sailingsPerYear: 52.142857142857146
    roundTrip: 1.630952380952381
    idleTime: 0.36904761904761907
    peakLoad: 620
    bindingLimits: []
    capacity: 1000
    utilisation: 0.31
    co2: 222.57801562499998
    cost: 298785.9375
    costs: {portCalls: 13700, voyages: 0, handling: 99200, portHolding: 3000, hubHolding: 0, inTransit: 0, waiting: 0, charter: 140000,
      fuelAtSea: 38085.9375, fuelIdle: 4800.000000000002, canalFees: 0, carbon: 0, penalties: 0}
    legs:
      - {from: NLRTM, to: FIHEL, miles: 1200, load: 0, slotValue: 0}
      - {from: FIHEL, to: NLRTM, miles: 1200, load: 620, slotValue: 0}
cargo:
  - from: NLRTM
    to: IEDUB
    volume: 420
    carried: 420
    left: 0
    ways:
      - volume: 420
        transitTime: 0.3869047619047619
        rides:
          - {route: ireland, from: NLRTM, to: IEDUB, call: 1, legs: 1}
  - from: FIHEL
    to: NLRTM
    volume: 500
    carried: 500
    left: 0
    ways:
      - volume: 500
        transitTime: 0.7142857142857143
        rides:
          - {route: finland, from: FIHEL, to: NLRTM, call: 2, legs: 1}
  - from: FIHEL
    to: IEDUB
    volume: 120
    carried: 120
    left: 0
    ways:
      - volume: 120
        transitTime: 1.7678571428571428
        rides:
          - {route: finland, from: FIHEL, to: NLRTM, call: 2, legs: 1}
          - {route: ireland, from: NLRTM, to: IEDUB, call: 1, legs: 1}
brokenLimits: []
