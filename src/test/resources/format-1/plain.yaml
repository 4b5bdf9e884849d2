format: 1
name: plain
description: Every field of a network without a fleet.
timeUnit: week
basePeriod: 3.5d
materials:
  - {id: rubber, transitCost: 8.4}
  - {id: "oil, crude", transitCost: 2}
hub:
  port: 高雄
  lat: 22.57
  lon: 120.31
  supplies: ["oil, crude"]
  demand: {rubber: 30}
  holdingCost: {rubber: 0.7, "oil, crude": 0.2}
  handlingCost: 0.23
routes:
  - id: "001"
    hubCallCost: 797
    voyageCost: 1250
    vessels: 2
    capacity: 900
    minInterval: 5d
    maxInterval: 0.25y
    returnTime: 36h
    stops:
      - {port: São Tomé, lat: 0.34, lon: 6.73, sailingTime: 0.5, callCost: 296, demand: {"oil, crude": 19.5},
         holdingCost: 1.61, handlingCost: {"oil, crude": 0.39}}
      - {port: Surabaya, sailingTime: 6d, callCost: 692, supplies: [rubber], holdingCost: 1.59, handlingCost: 0.3}
      - {port: São Tomé, sailingTime: 2d, callCost: 100, demand: {rubber: 12}, holdingCost: 1.7, handlingCost: 0.4}
  - id: "NO"
    hubCallCost: 910
    stops:
      - {port: Kobe, sailingTime: 4d, callCost: 380, demand: {rubber: 44}, holdingCost: 1.6, handlingCost: 0.26}
