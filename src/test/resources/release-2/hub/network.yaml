format: 1
name: hub
description: Every timing field of a hub network, with invented figures. Jakarta, Chittagong and Mill Jetty state no zone.
timeUnit: day
fuelPrice: 600
vesselClasses:
  - {id: feeder, capacity: 1700, charterPerDay: 12000, minSpeed: 10, maxSpeed: 18, designSpeed: 16, seaFuelPerDay: 36, portFuelPerDay: 3,
    waitingFuelPerDay: 3}
materials:
  - {id: imports, transitCost: 6}
  - {id: jute, transitCost: 2}
hub:
  port: Singapore
  portTime: 1d
  supplies: [imports]
  holdingCost: 7
  handlingCost: 90
  berths: 1
  windows: ['Mon 06:00-Sat 22:00']
  timeZone: Asia/Singapore
  transferTime: 8h
routes:
  - id: java
    hubCallCost: 4000
    buffer: 6h
    leaves: ['Singapore Tue 18:00']
    stops:
      - port: Jakarta
        distance: 530
        callCost: 7000
        portTime: 18h
        demand: {imports: 80, jute: 20}
        holdingCost: 8
        handlingCost: 75
      - port: Mill Jetty
        distance: 130
        callCost: 900
        portTime: 6h
        lat: -6.7
        lon: 108.6
        demand: {imports: 10}
        holdingCost: 8
        handlingCost: 40
  - id: bengal
    hubCallCost: 4000
    returnDistance: 1590
    arrives: ['Colombo Wed 09:00']
    stops:
      - port: Chittagong
        distance: 1520
        callCost: 9000
        portTime: 30h
        supplies: [jute]
        demand: {imports: 100}
        holdingCost: 9
        handlingCost: 70
      - port: Colombo
        distance: 1290
        callCost: 6000
        portTime: 0.5
        demand: {imports: 40}
        holdingCost: 9
        handlingCost: 70
        berths: 2
        windows: ['Mon 06:00-Mon 23:00', 'Tue 06:00-Tue 23:00', 'Wed 06:00-Wed 23:00', 'Thu 06:00-Thu 23:00', 'Fri 06:00-Fri
            23:00']
        timeZone: Asia/Colombo
