format: 1
name: straits
description: Every timing field of a trade, with invented figures. Naples and Quarry Pier state no zone.
timeUnit: week
fuelPrice: 560
carbonPrice: 70
rules: {maxRepeatedCalls: 1, maxCalls: 6, transferTime: 6h, connectionWait: 0.5d, buffer: 4h}
vesselClasses:
  - id: feeder
    capacity: 1000
    charterPerDay: 11000
    available: 5
    minSpeed: 10
    maxSpeed: 18
    designSpeed: 16
    seaFuelPerDay: 28
    portFuelPerDay: 2
    waitingFuelPerDay: 2
    canalFees: {corinth: 3000}
ports:
  - id: GRPIR
    name: Piraeus
    lat: 37.94
    lon: 23.62
    portTime: 20h
    callCost: 6500
    handlingCost: 55
    holdingCost: 10
    ets: true
    berths: 1
    windows: ['Mon 06:00-Fri 22:00', 'Sat 06:00-Sat 14:00']
    timeZone: Europe/Athens
  - {id: ITNAP, name: Naples, portTime: 14h, callCost: 7000, handlingCost: 75, holdingCost: 10, ets: true, berths: 2}
  - {id: MAPTM, name: Tanger Med, lat: 35.89, lon: -5.5, portTime: 0.5d, callCost: 4000, handlingCost: 60, timeZone: Africa/Casablanca}
  - id: EGALY
    name: Alexandria
    lat: 31.18
    lon: 29.87
    portTime: 10h
    callCost: 5000
    handlingCost: 60
    windows: ['Mon 06:00-Mon 22:00', 'Tue 06:00-Tue 22:00', 'Wed 06:00-Wed 22:00', 'Thu 06:00-Thu 22:00']
    timeZone: UTC+02:00
  - {id: quarry, name: Quarry Pier, lat: 36.72, lon: 24.45, portTime: 6h, callCost: 900, handlingCost: 20}
routes:
  - id: west
    calls: [GRPIR, ITNAP, MAPTM]
    buffer: 0.5d
    leaves: ['GRPIR Tue 18:00']
  - id: south
    calls: [GRPIR, EGALY, quarry]
    minInterval: 2w
    maxInterval: 2w
    arrives: ['EGALY Mon 08:00']
cargo:
  - {id: tiles, from: GRPIR, to: ITNAP, volume: 400, revenue: 630, transitCost: 15, maxTransitTime: 5d}
  - {from: MAPTM, to: GRPIR, volume: 500, revenue: 730}
  - {from: EGALY, to: MAPTM, volume: 150, revenue: 1100, transitCost: 15}
  - {from: quarry, to: GRPIR, volume: 100, revenue: 300}
distances:
  - {from: GRPIR, to: ITNAP, miles: 660}
  - {from: GRPIR, to: ITNAP, miles: 570, canal: corinth}
  - {from: ITNAP, to: MAPTM, miles: 990}
  - {from: MAPTM, to: GRPIR, miles: 1490}
  - {from: GRPIR, to: EGALY, miles: 515}
  - {from: EGALY, to: quarry, miles: 440}
  - {from: quarry, to: GRPIR, miles: 85}
