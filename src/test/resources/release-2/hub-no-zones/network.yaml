format: 1
name: hub-no-zones
description: Listed ports in three zones, of which none is stated. The figures are invented.
timeUnit: week
materials:
  - {id: rubber, transitCost: 8}
hub:
  port: Kaohsiung
  portTime: 0.5d
  holdingCost: 7
  handlingCost: 23
  berths: 1
  windows: ['Mon 06:00-Fri 22:00']
routes:
  - id: south
    hubCallCost: 7970
    stops:
      - port: Surabaya
        sailingTime: 6d
        callCost: 6920
        supplies: [rubber]
        holdingCost: 15
        handlingCost: 30
  - id: north
    hubCallCost: 9100
    leaves: ['Kaohsiung Thu 12:00']
    stops:
      - port: Kobe
        sailingTime: 3d
        callCost: 3800
        demand: {rubber: 442}
        holdingCost: 16
        handlingCost: 26
