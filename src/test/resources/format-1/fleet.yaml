format: 1
name: fleet
description: Every field of a fleet.
timeUnit: day
fuelPrice: 600
vesselClasses:
  - {id: small, capacity: 700, charterPerDay: 7000, available: 3, draft: 7.5, minSpeed: 9, maxSpeed: 15,
     designSpeed: 13, seaFuelPerDay: 16, portFuelPerDay: 2, waitingFuelPerDay: 0.5}
  - {id: large, capacity: 1700, charterPerDay: 12000, designSpeed: 16, seaFuelPerDay: 36, portFuelPerDay: 3}
materials:
  - {id: imports, transitCost: 6}
hub: {port: Singapore, portTime: 24h, draft: 16, supplies: [imports], holdingCost: 7, handlingCost: 90}
routes:
  - id: java
    hubCallCost: 4000
    hubCallCostPerCapacity: 4
    vesselClass: small
    vessels: 1
    returnDistance: 540
    stops:
      - {port: Jakarta, distance: 530, portTime: 18h, draft: 8.2, callCost: 7000, callCostPerCapacity: 5,
         demand: {imports: 80}, holdingCost: 8, handlingCost: 75}
  - id: bengal
    hubCallCost: 4000
    stops:
      - {port: Chattogram, distance: 1520, callCost: 9000, demand: {imports: 100}, holdingCost: 9, handlingCost: 70}
