# yaml-language-server: $schema=../docs/network.schema.json
format: 1
name: feeders
description: >-
  Four feeder routes from Singapore with a fleet to share out. Ports are real and distances approximate; ships, demands
  and costs are illustrative: containers (TEU) and US dollars.
timeUnit: week
basePeriod: 1w
fuelPrice: 600

vesselClasses:
  - {id: small, capacity: 700, available: 3, charterPerDay: 7000, draft: 7.5,
     minSpeed: 9, maxSpeed: 15, designSpeed: 13, seaFuelPerDay: 16, portFuelPerDay: 2}
  - {id: large, capacity: 1700, available: 3, charterPerDay: 12000, draft: 10,
     minSpeed: 10, maxSpeed: 19, designSpeed: 16, seaFuelPerDay: 36, portFuelPerDay: 3}

materials:
  - {id: imports, transitCost: 45}
  - {id: garments, transitCost: 90}
  - {id: rice, transitCost: 20}

hub:
  port: Singapore
  lat: 1.26
  lon: 103.84
  portTime: 24h
  supplies: [imports]
  demand: {garments: 600, rice: 150}
  holdingCost: 50
  handlingCost: 90

routes:
  - id: bengal
    hubCallCost: 4000
    hubCallCostPerCapacity: 4
    stops:
      - {port: Chattogram, lat: 22.31, lon: 91.80, distance: 1520, portTime: 48h, callCost: 9000,
         callCostPerCapacity: 6, supplies: [garments], demand: {imports: 700, rice: 60}, holdingCost: 60, handlingCost: 70}
  - id: thailand
    hubCallCost: 4000
    hubCallCostPerCapacity: 4
    returnDistance: 600
    stops:
      - {port: Bangkok, lat: 13.70, lon: 100.57, distance: 830, portTime: 24h, draft: 8.2, callCost: 6000,
         callCostPerCapacity: 5, supplies: [rice], demand: {imports: 260, garments: 40}, holdingCost: 55, handlingCost: 60}
      - {port: Sihanoukville, lat: 10.64, lon: 103.50, distance: 270, portTime: 18h, callCost: 5000,
         callCostPerCapacity: 5, demand: {imports: 120}, holdingCost: 55, handlingCost: 60}
  - id: java
    hubCallCost: 4000
    hubCallCostPerCapacity: 4
    returnDistance: 760
    stops:
      - {port: Jakarta, lat: -6.10, lon: 106.88, distance: 530, portTime: 24h, callCost: 7000,
         callCostPerCapacity: 5, demand: {imports: 620, garments: 50, rice: 110}, holdingCost: 55, handlingCost: 75}
      - {port: Surabaya, lat: -7.20, lon: 112.73, distance: 390, portTime: 24h, callCost: 6000,
         callCostPerCapacity: 5, demand: {imports: 330, rice: 70}, holdingCost: 55, handlingCost: 75}
  - id: borneo
    hubCallCost: 4000
    hubCallCostPerCapacity: 4
    stops:
      - {port: Kuching, lat: 1.56, lon: 110.40, distance: 430, portTime: 18h, draft: 7.5, callCost: 4000,
         callCostPerCapacity: 4, demand: {imports: 70, rice: 25}, holdingCost: 50, handlingCost: 55}
      - {port: Kota Kinabalu, lat: 6.08, lon: 116.08, distance: 450, portTime: 18h, callCost: 4000,
         callCostPerCapacity: 4, demand: {imports: 60, rice: 20}, holdingCost: 50, handlingCost: 55}
