# yaml-language-server: $schema=../docs/network.schema.json
format: 1
name: tyres
description: >-
  The tyre supply chain of section 1.2 in Che-Feng Shen's 2006 thesis (Tunghai University). Ports and routes are the
  thesis's; sailing times are estimates at about 14 knots, port stay included. All demands and costs are illustrative:
  containers (TEU) and US dollars.
timeUnit: year

materials:
  - {id: rubber, transitCost: 1300}
  - {id: tyre-cord, transitCost: 2100}
  - {id: petrochemicals, transitCost: 900}

hub:
  port: Kaohsiung
  lat: 22.57
  lon: 120.31
  holdingCost: {rubber: 800, tyre-cord: 1200, petrochemicals: 600}
  handlingCost: 45

routes:
  - id: indonesia
    hubCallCost: 10000
    voyageCost: 380000
    stops:
      - port: Manila
        lat: 14.59
        lon: 120.96
        sailingTime: 2.5d
        callCost: 9000
        demand: {rubber: 1500, tyre-cord: 500, petrochemicals: 900}
        holdingCost: 1700
        handlingCost: 70
      - port: Singapore
        lat: 1.26
        lon: 103.84
        sailingTime: 5d
        callCost: 12000
        demand: {rubber: 900, tyre-cord: 350, petrochemicals: 700}
        holdingCost: 2200
        handlingCost: 70
      - port: Jakarta
        lat: -6.1
        lon: 106.88
        sailingTime: 2.5d
        callCost: 8000
        demand: {rubber: 1800, tyre-cord: 600, petrochemicals: 1100}
        holdingCost: 1700
        handlingCost: 70
      - port: Surabaya
        lat: -7.2
        lon: 112.73
        sailingTime: 2d
        callCost: 8000
        supplies: [rubber]
        demand: {tyre-cord: 300, petrochemicals: 600}
        holdingCost: 1700
        handlingCost: 70

  - id: japan-russia
    hubCallCost: 10000
    voyageCost: 440000
    capacity: 1800
    stops:
      - port: Keelung
        lat: 25.15
        lon: 121.75
        sailingTime: 1.5d
        callCost: 6000
        demand: {rubber: 700, tyre-cord: 250, petrochemicals: 500}
        holdingCost: 1700
        handlingCost: 70
      - port: Kobe
        lat: 34.68
        lon: 135.21
        sailingTime: 3.5d
        callCost: 16000
        demand: {rubber: 2200, tyre-cord: 800, petrochemicals: 1500}
        holdingCost: 2200
        handlingCost: 110
      - port: Nagoya
        lat: 35.05
        lon: 136.85
        sailingTime: 1.5d
        callCost: 16000
        demand: {rubber: 2600, tyre-cord: 900, petrochemicals: 1700}
        holdingCost: 2200
        handlingCost: 110
      - port: Tokyo
        lat: 35.62
        lon: 139.79
        sailingTime: 1.5d
        callCost: 18000
        demand: {rubber: 1700, tyre-cord: 600, petrochemicals: 1200}
        holdingCost: 2200
        handlingCost: 110
      - port: Vostochny
        lat: 42.74
        lon: 133.06
        sailingTime: 3.5d
        callCost: 11000
        supplies: [petrochemicals]
        demand: {rubber: 300, tyre-cord: 100}
        holdingCost: 1700
        handlingCost: 70

  - id: china-korea
    hubCallCost: 10000
    voyageCost: 320000
    stops:
      - port: Shanghai
        lat: 31.36
        lon: 121.59
        sailingTime: 2.5d
        callCost: 11000
        demand: {rubber: 3400, tyre-cord: 1200, petrochemicals: 2300}
        holdingCost: 1700
        handlingCost: 70
      - port: Qingdao
        lat: 36.06
        lon: 120.3
        sailingTime: 2d
        callCost: 9000
        demand: {rubber: 4200, tyre-cord: 1500, petrochemicals: 2800}
        holdingCost: 1700
        handlingCost: 70
      - port: Tianjin Xingang
        lat: 38.98
        lon: 117.76
        sailingTime: 2d
        callCost: 9000
        demand: {rubber: 1900, tyre-cord: 700, petrochemicals: 1300}
        holdingCost: 1700
        handlingCost: 70
      - port: Dalian
        lat: 38.94
        lon: 121.66
        sailingTime: 1.5d
        callCost: 8000
        demand: {rubber: 1100, tyre-cord: 400, petrochemicals: 800}
        holdingCost: 1700
        handlingCost: 70
      - port: Gwangyang
        lat: 34.9
        lon: 127.7
        sailingTime: 2.5d
        callCost: 8000
        demand: {rubber: 1300, tyre-cord: 450, petrochemicals: 900}
        holdingCost: 1700
        handlingCost: 70
      - port: Busan
        lat: 35.1
        lon: 129.05
        sailingTime: 1d
        callCost: 10000
        supplies: [tyre-cord]
        demand: {rubber: 1600, petrochemicals: 1100}
        holdingCost: 1700
        handlingCost: 70

  - id: indochina
    hubCallCost: 10000
    voyageCost: 360000
    stops:
      - port: Xiamen
        lat: 24.45
        lon: 118.07
        sailingTime: 1d
        callCost: 7000
        demand: {rubber: 420, tyre-cord: 150, petrochemicals: 280}
        holdingCost: 1700
        handlingCost: 70
      - port: Hong Kong
        lat: 22.33
        lon: 114.12
        sailingTime: 1.5d
        callCost: 13000
        demand: {rubber: 160, tyre-cord: 60, petrochemicals: 110}
        holdingCost: 2200
        handlingCost: 110
      - port: Ho Chi Minh City
        lat: 10.76
        lon: 106.79
        sailingTime: 3.5d
        callCost: 7000
        demand: {rubber: 380, tyre-cord: 130, petrochemicals: 250}
        holdingCost: 1700
        handlingCost: 70
      - port: Bangkok
        lat: 13.7
        lon: 100.57
        sailingTime: 3d
        callCost: 8000
        demand: {rubber: 540, tyre-cord: 190, petrochemicals: 360}
        holdingCost: 1700
        handlingCost: 70
