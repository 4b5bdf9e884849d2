format: 1
name: west-med
description: Three feeders from Malta. Every figure is illustrative.
timeUnit: week
fuelPrice: 560
rules: {transferTime: 12h, maxInterval: 2w}
vesselClasses:
  - {id: small, capacity: 600, available: 4, charterPerDay: 8000, draft: 8, minSpeed: 11, maxSpeed: 17,
     designSpeed: 16, seaFuelPerDay: 22, portFuelPerDay: 2}
  - {id: large, capacity: 1100, available: 2, charterPerDay: 12500, draft: 10, minSpeed: 11, maxSpeed: 18,
     designSpeed: 17, seaFuelPerDay: 33, portFuelPerDay: 2.5}
ports:
  - {id: MTMAR, name: Marsaxlokk, portTime: 7h, handlingRate: 80, callCost: 6000, handlingCost: 55, holdingCost: 8}
  - {id: ITNAP, name: Naples, portTime: 6h, handlingRate: 45, callCost: 7000, handlingCost: 75}
  - {id: ITGOA, name: Genoa, portTime: 7h, handlingRate: 55, callCost: 9000, handlingCost: 85}
  - {id: TNRDS, name: Rades, draft: 8.8, portTime: 16h, callCost: 7000, handlingCost: 55}
  - {id: ESBCN, name: Barcelona, portTime: 12h, callCost: 8000, handlingCost: 70}
  - {id: ESVLC, name: Valencia, portTime: 12h, callCost: 8000, handlingCost: 70}
routes:
  - {id: tyrrhenian, calls: Marsaxlokk - Naples - Genoa}
  - {id: tunisia, calls: Marsaxlokk - Rades}
  - {id: spain, calls: Marsaxlokk - Barcelona - Valencia, stays: [20h, 12h, 12h]}
cargo:
  - {from: Marsaxlokk, to: Naples, volume: 180, revenue: 440}
  - {from: Naples, to: Marsaxlokk, volume: 160, revenue: 430}
  - {from: Marsaxlokk, to: Genoa, volume: 150, revenue: 520}
  - {from: Genoa, to: Marsaxlokk, volume: 130, revenue: 490}
  - {from: Marsaxlokk, to: Rades, volume: 290, revenue: 520, mustCarry: true}
  - {from: Genoa, to: Rades, volume: 170, revenue: 740, maxTransitTime: 12d}
  - {from: Marsaxlokk, to: Barcelona, volume: 260, revenue: 560}
  - {from: Valencia, to: Marsaxlokk, volume: 310, revenue: 540}
  - {from: Valencia, to: Naples, volume: 90, revenue: 780}
