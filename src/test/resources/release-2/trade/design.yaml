format: 1
network: straits
timeUnit: week
solver: timefold
status: feasible
profit: 384385.1283689607
profitBound: null
revenue: 812000
co2: 496.16931717515706
totalCost: 427614.8716310393
awaitsTimes: true
lowerBound: null
gap: null
basePeriod: 1
policy: power-of-two
hubFormula: none
solveSeconds: 0.428241054
seed: 7
evaluations: 648
stopReason: 300 moves tried
estimates: The miles of 3 of 7 legs (Naples to Quarry Pier, Tanger Med to Quarry Pier, Alexandria to Tanger Med) are estimated
  from the coastline. To check them, write them out with 'convert --fill'.
costs: {portCalls: 22600, voyages: 0, handling: 135000, portHolding: 9500, hubHolding: 0, inTransit: 4244.20125832086, waiting: 0,
  charter: 154000, fuelAtSea: 85587.62287029157, fuelIdle: 3639.999999999999, canalFees: 3000, carbon: 10043.04750242689,
  penalties: 0}
routes:
  - id: west
    calls: [quarry, GRPIR, ITNAP]
    multiplier: 1
    interval: 1
    vesselClass: feeder
    vessels: 1
    speed: 11.25
    waitsAfterCall: 3
    intervalDays: 7
    sailingsPerYear: 52.142857142857146
    roundTrip: 0.9285714285714286
    idleTime: 0.0714285714285714
    peakLoad: 400
    estimatedLegs: 1
    bindingLimits: []
    capacity: 1000
    utilisation: 0.18122605363984676
    co2: 159.98839430236814
    cost: 197574.13447986785
    costs: {portCalls: 14400, voyages: 0, handling: 59500, portHolding: 4500, hubHolding: 0, inTransit: 2309.5238095238096,
      waiting: 0, charter: 77000, fuelAtSea: 26344.528198242188, fuelIdle: 2426.666666666666, canalFees: 3000, carbon: 8093.415805435179,
      penalties: 0}
    legs:
      - {from: quarry, to: GRPIR, miles: 85, load: 100, slotValue: 0}
      - from: GRPIR
        to: ITNAP
        miles: 570
        canals: [corinth]
        load: 400
        slotValue: 0
      - {from: ITNAP, to: quarry, miles: 650, estimated: true, load: 0, slotValue: 0}
  - id: south
    calls: [MAPTM, quarry, GRPIR, EGALY]
    multiplier: 2
    interval: 2
    vesselClass: feeder
    vessels: 1
    speed: 13.778169014084506
    waitsAfterCall: 1
    intervalDays: 14
    sailingsPerYear: 26.071428571428573
    roundTrip: 1.9761904761904763
    idleTime: 0.023809523809523725
    peakLoad: 1000
    estimatedLegs: 2
    bindingLimits: []
    capacity: 1000
    utilisation: 0.5419115767952977
    co2: 336.1809228727889
    cost: 230040.7371511715
    costs: {portCalls: 8200, voyages: 0, handling: 75500, portHolding: 5000, hubHolding: 0, inTransit: 1934.6774487970504,
      waiting: 0, charter: 77000, fuelAtSea: 59243.09467204938, fuelIdle: 1213.333333333333, canalFees: 0, carbon: 1949.6316969917111,
      penalties: 0}
    legs:
      - {from: MAPTM, to: quarry, miles: 1488, estimated: true, load: 1000, slotValue: 0}
      - {from: quarry, to: GRPIR, miles: 85, load: 1000, slotValue: 0}
      - {from: GRPIR, to: EGALY, miles: 515, load: 0, slotValue: 0}
      - {from: EGALY, to: MAPTM, miles: 1825, estimated: true, load: 300, slotValue: 0}
cargo:
  - id: tiles
    from: GRPIR
    to: ITNAP
    volume: 400
    carried: 400
    left: 0
    ways:
      - volume: 400
        transitTime: 0.3015873015873015
        rides:
          - {route: west, from: GRPIR, to: ITNAP, call: 2, legs: 1}
  - from: MAPTM
    to: GRPIR
    volume: 500
    carried: 500
    left: 0
    ways:
      - volume: 500
        transitTime: 0.7390840056953014
        rides:
          - {route: south, from: MAPTM, to: GRPIR, call: 1, legs: 2}
  - from: EGALY
    to: MAPTM
    volume: 150
    carried: 150
    left: 0
    ways:
      - volume: 150
        transitTime: 0.7884280724812287
        rides:
          - {route: south, from: EGALY, to: MAPTM, call: 4, legs: 1}
  - from: quarry
    to: GRPIR
    volume: 100
    carried: 100
    left: 0
    ways:
      - volume: 100
        transitTime: 0.04497354497354496
        rides:
          - {route: west, from: quarry, to: GRPIR, call: 1, legs: 1}
comparison:
  startStatus: feasible
  startProfit: 297608.6071503462
  gains: {profit: 86776.52121861448, revenue: 0, portCalls: 1100, voyages: 0, handling: 16500, portHolding: -2000, hubHolding: 803.5714285714286,
    inTransit: 1415.1883786814824, waiting: 0, charter: 77000, fuelAtSea: -18735.54626100794, fuelIdle: 4480.000000000003,
    canalFees: 0, carbon: 6213.307672369507, penalties: 0}
  changes:
    - id: west
      change: altered
      altered: [calls, vessels]
      before:
        id: west
        calls: [GRPIR, ITNAP, MAPTM]
        interval: 1
        vesselClass: feeder
        vessels: 2
        speed: 10.971223021582734
        waitsAfterCall: 3
      after:
        id: west
        calls: [quarry, GRPIR, ITNAP]
        interval: 1
        vesselClass: feeder
        vessels: 1
        speed: 11.25
        waitsAfterCall: 3
    - id: south
      change: altered
      altered: [calls]
      before:
        id: south
        calls: [GRPIR, EGALY, quarry]
        interval: 2
        vesselClass: feeder
        vessels: 1
        speed: 10
        waitsAfterCall: 1
      after:
        id: south
        calls: [MAPTM, quarry, GRPIR, EGALY]
        interval: 2
        vesselClass: feeder
        vessels: 1
        speed: 13.778169014084506
        waitsAfterCall: 1
brokenLimits: []
