format: 1
name: three-seas
description: Every field of a trade, with invented figures.
timeUnit: week
basePeriod: 3.5d
fuelPrice: 600
carbonPrice: 80
co2PerTonOfFuel: 3.2
rules: {maxInterval: 2w, maxRepeatedCalls: 2, maxCalls: 8, maxVessels: 6, transferTime: 24h}
vesselClasses:
  - {id: small, capacity: 800, available: 4, charterPerDay: 9000, draft: 7.5, minSpeed: 10, maxSpeed: 17,
     designSpeed: 15, seaFuelPerDay: 22, portFuelPerDay: 2, waitingFuelPerDay: 1, canalFees: {kiel: 4500, lock: 0}}
  - {id: large, capacity: 1700, available: 0, charterPerDay: 15000, draft: 10.5, designSpeed: 17,
     seaFuelPerDay: 40, portFuelPerDay: 3}
ports:
  - {id: NLRTM, name: Rotterdam, lat: 51.95, lon: 4.05, portTime: 24h, callCost: 6000, handlingCost: 95,
     transferCost: 120, holdingCost: 12, ets: true}
  - {id: IEDUB, name: Dublin, lat: 53.35, lon: -6.2, draft: 9.5, portTime: 14h, callCost: 5500, handlingCost: 80}
  - {id: FRSNR, name: Saint-Nazaire, portTime: 12h, callCost: -300, callCostPerCapacity: 6, handlingCost: 70}
  - {id: PLGDN, name: Gdańsk, portTime: 16h, callCost: 5000, handlingCost: 55}
cargo:
  - {from: NLRTM, to: IEDUB, volume: 420, revenue: 650}
  - {id: reefers, from: Rotterdam, to: Dublin, volume: 30, revenue: 1400, penalty: 200, transitCost: 60,
     maxTransitTime: 4d}
  - {from: PLGDN, to: FRSNR, volume: 75.5}
distances:
  - {from: NLRTM, to: IEDUB, miles: 650}
  - {from: NLRTM, to: FRSNR, miles: 600}
  - {from: NLRTM, to: PLGDN, miles: 920}
  - {from: NLRTM, to: PLGDN, miles: 660, canal: kiel, draft: 9.5}
  - {from: FRSNR, to: PLGDN, miles: 1230, canal: [kiel, lock]}
routes:
  - {id: ireland, calls: [NLRTM, IEDUB], vesselClass: small, vessels: 1, minInterval: 1w, maxInterval: 1w, locked: true}
  - {id: long, calls: Rotterdam - Saint-Nazaire - Gdańsk - Rotterdam, voyageCost: 900}
