format: 1
network: straits
timeUnit: week
solver: evaluate
status: feasible
profit: 296650.63856428064
profitBound: null
revenue: 812000
co2: 416.8982974309092
totalCost: 515349.36143571936
connectionCost: 776.7857142857143
fasterLegsCost: 0
lowerBound: null
gap: null
basePeriod: 1
policy: power-of-two
hubFormula: nested
solveSeconds: 0.057431875
seed: 0
evaluations: 4
stopReason: plan priced
costs: {portCalls: 23700, voyages: 0, handling: 151500, portHolding: 7500, hubHolding: 1580.357142857143, inTransit: 5659.151785714285,
  waiting: 274.55357142857144, charter: 231000, fuelAtSea: 66852.07660928363, fuelIdle: 8120.000000000001, canalFees: 3000,
  carbon: 16163.222326435742, penalties: 0}
routes:
  - id: west
    calls: [GRPIR, ITNAP, MAPTM]
    multiplier: 1
    interval: 1
    vesselClass: feeder
    vessels: 2
    speed: 10.971223021582734
    waitsAfterCall: 3
    departures: ['Tue 18:00', 'Fri 11:57', 'Tue 16:11 week 2']
    intervalDays: 7
    sailingsPerYear: 52.142857142857146
    roundTrip: 1.9285714285714284
    idleTime: 0.07142857142857162
    peakLoad: 550
    bindingLimits: []
    capacity: 1000
    utilisation: 0.3957377049180328
    co2: 340.67422711840925
    cost: 387929.1282874679
    costs: {portCalls: 17500, voyages: 0, handling: 126750, portHolding: 6500, hubHolding: 53.57142857142857, inTransit: 4607.8125,
      waiting: 0, charter: 154000, fuelAtSea: 58557.805775950284, fuelIdle: 2706.666666666667, canalFees: 3000, carbon: 14253.271916279493,
      penalties: 0}
    legs:
      - from: GRPIR
        to: ITNAP
        miles: 570
        canals: [corinth]
        load: 550
        slotValue: 0
      - {from: ITNAP, to: MAPTM, miles: 990, load: 150, slotValue: 0}
      - {from: MAPTM, to: GRPIR, miles: 1490, load: 500, slotValue: 0}
  - id: south
    calls: [GRPIR, EGALY, quarry]
    multiplier: 2
    interval: 2
    vesselClass: feeder
    vessels: 1
    speed: 10
    waitsAfterCall: 1
    departures: ['Fri 21:00 week 2', 'Mon 18:00 week 4', 'Thu 16:30 week 4']
    intervalDays: 14
    sailingsPerYear: 26.071428571428573
    roundTrip: 0.8333333333333333
    idleTime: 1.1666666666666667
    peakLoad: 500
    bindingLimits: []
    capacity: 1000
    utilisation: 0.16778846153846155
    co2: 76.22407031249999
    cost: 125893.44743396576
    costs: {portCalls: 6200, voyages: 0, handling: 24750, portHolding: 1000, hubHolding: 0, inTransit: 1051.3392857142858,
      waiting: 274.55357142857144, charter: 77000, fuelAtSea: 8294.270833333332, fuelIdle: 5413.333333333334, canalFees: 0,
      carbon: 1909.9504101562497, penalties: 0}
    legs:
      - {from: GRPIR, to: EGALY, miles: 515, load: 0, slotValue: 0}
      - {from: EGALY, to: quarry, miles: 440, load: 300, slotValue: 0}
      - {from: quarry, to: GRPIR, miles: 85, load: 500, slotValue: 0}
cargo:
  - id: tiles
    from: GRPIR
    to: ITNAP
    volume: 400
    carried: 400
    left: 0
    ways:
      - volume: 400
        transitTime: 0.3092261904761905
        rides:
          - {route: west, from: GRPIR, to: ITNAP, call: 1, legs: 1}
  - from: MAPTM
    to: GRPIR
    volume: 500
    carried: 500
    left: 0
    ways:
      - volume: 500
        transitTime: 0.8798611111111112
        rides:
          - {route: west, from: MAPTM, to: GRPIR, call: 3, legs: 1}
  - from: EGALY
    to: MAPTM
    volume: 150
    carried: 150
    left: 0
    ways:
      - volume: 150
        transitTime: 2.0725198412698416
        rides:
          - {route: south, from: EGALY, to: GRPIR, call: 2, legs: 2}
          - {route: west, from: GRPIR, to: MAPTM, call: 1, legs: 2}
  - from: quarry
    to: GRPIR
    volume: 100
    carried: 100
    left: 0
    ways:
      - volume: 100
        transitTime: 0.050595238095238096
        rides:
          - {route: south, from: quarry, to: GRPIR, call: 3, legs: 1}
brokenLimits: []
