format: 1
name: no-zones
description: Listed ports in three zones, of which none is stated. The figures are invented.
timeUnit: week
fuelPrice: 600
vesselClasses:
  - {id: feeder, capacity: 1000, charterPerDay: 10000, minSpeed: 10, maxSpeed: 18, designSpeed: 16, seaFuelPerDay: 26, portFuelPerDay: 2,
    waitingFuelPerDay: 2}
ports:
  - id: NLRTM
    name: Rotterdam
    portTime: 20h
    callCost: 7500
    handlingCost: 85
    holdingCost: 12
    berths: 1
    windows: ['Mon 06:00-Fri 22:00']
  - {id: IEDUB, name: Dublin, portTime: 14h, callCost: 5500, handlingCost: 80}
  - {id: FIHEL, name: Helsinki, portTime: 14h, callCost: 6200, handlingCost: 75}
routes:
  - id: ireland
    calls: [NLRTM, IEDUB]
    leaves: ['NLRTM Tue 18:00']
  - id: finland
    calls: [NLRTM, FIHEL]
cargo:
  - {from: NLRTM, to: IEDUB, volume: 420, revenue: 650}
  - {from: FIHEL, to: NLRTM, volume: 500, revenue: 700}
  - {from: FIHEL, to: IEDUB, volume: 120, revenue: 1100}
distances:
  - {from: NLRTM, to: IEDUB, miles: 650}
  - {from: NLRTM, to: FIHEL, miles: 1200}
