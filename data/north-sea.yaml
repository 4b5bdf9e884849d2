# yaml-language-server: $schema=../docs/network.schema.json
format: 1
name: north-sea
description: >-
  Container feeders from Rotterdam, Antwerp and Hamburg to Britain, Scandinavia and the Baltic, in TEU and euros a week.
  The ports are real. Every figure is illustrative, and the distances are rough estimates along waypoints.
timeUnit: week
basePeriod: 1w
fuelPrice: 590
carbonPrice: 75
rules: {maxRepeatedCalls: 1, maxCalls: 8, transferTime: 24h}

vesselClasses:
  - {id: feeder-700, capacity: 700, available: 4, charterPerDay: 7500, draft: 7.3, minSpeed: 10, maxSpeed: 17,
     designSpeed: 15, seaFuelPerDay: 19, portFuelPerDay: 1.8, canalFees: {kiel: 5200}}
  - {id: feeder-1000, capacity: 1000, available: 4, charterPerDay: 10000, draft: 8.9, minSpeed: 10, maxSpeed: 18,
     designSpeed: 16, seaFuelPerDay: 26, portFuelPerDay: 2.2, canalFees: {kiel: 6800}}
  # Too deep for the Kiel Canal, so it sails round Skagen.
  - {id: feeder-1700, capacity: 1700, available: 2, charterPerDay: 14500, draft: 10.4, minSpeed: 11, maxSpeed: 19,
     designSpeed: 17, seaFuelPerDay: 39, portFuelPerDay: 3}

# The British ports lie outside the EU's emissions trading.
ports:
  - {id: NLRTM, name: Rotterdam, lat: 51.95, lon: 4.05, draft: 16, ets: true,
     portTime: 20h, callCost: 7500, callCostPerCapacity: 1.5, handlingCost: 85, transferCost: 110, holdingCost: 12}
  - {id: BEANR, name: Antwerp, lat: 51.29, lon: 4.27, draft: 15, ets: true,
     portTime: 16h, callCost: 7800, callCostPerCapacity: 1.5, handlingCost: 75, transferCost: 100, holdingCost: 12}
  - {id: DEHAM, name: Hamburg, lat: 53.53, lon: 9.92, draft: 14, ets: true,
     portTime: 18h, callCost: 8500, callCostPerCapacity: 1.5, handlingCost: 85, transferCost: 110, holdingCost: 12}
  - {id: GBIMM, name: Immingham, lat: 53.63, lon: -0.19, draft: 10,
     portTime: 12h, callCost: 4800, callCostPerCapacity: 1.5, handlingCost: 70, holdingCost: 12}
  - {id: GBTEE, name: Teesport, lat: 54.6, lon: -1.16, draft: 11,
     portTime: 10h, callCost: 4500, callCostPerCapacity: 1.5, handlingCost: 68, holdingCost: 12}
  - {id: GBGRG, name: Grangemouth, lat: 56.03, lon: -3.69, draft: 7.7,
     portTime: 12h, callCost: 4200, callCostPerCapacity: 1.5, handlingCost: 72, holdingCost: 12}
  - {id: NOOSL, name: Oslo, lat: 59.88, lon: 10.75, draft: 11, ets: true,
     portTime: 12h, callCost: 4400, callCostPerCapacity: 1.5, handlingCost: 80, holdingCost: 12}
  - {id: NOBGO, name: Bergen, lat: 60.39, lon: 5.31, draft: 10, ets: true,
     portTime: 10h, callCost: 4000, callCostPerCapacity: 1.5, handlingCost: 85, holdingCost: 12}
  - {id: SEGOT, name: Gothenburg, lat: 57.69, lon: 11.85, draft: 13.5, ets: true,
     portTime: 14h, callCost: 5200, callCostPerCapacity: 1.5, handlingCost: 72, transferCost: 95, holdingCost: 12}
  - {id: DKAAR, name: Aarhus, lat: 56.15, lon: 10.24, draft: 14, ets: true,
     portTime: 12h, callCost: 4600, callCostPerCapacity: 1.5, handlingCost: 65, transferCost: 85, holdingCost: 12}
  - {id: PLGDN, name: Gdansk, lat: 54.38, lon: 18.71, draft: 15, ets: true,
     portTime: 16h, callCost: 5000, callCostPerCapacity: 1.5, handlingCost: 55, transferCost: 70, holdingCost: 12}
  - {id: LTKLJ, name: Klaipeda, lat: 55.67, lon: 21.14, draft: 13, ets: true,
     portTime: 12h, callCost: 4200, callCostPerCapacity: 1.5, handlingCost: 55, holdingCost: 12}
  - {id: LVRIX, name: Riga, lat: 57.03, lon: 24.09, draft: 12, ets: true,
     portTime: 12h, callCost: 4000, callCostPerCapacity: 1.5, handlingCost: 55, holdingCost: 12}
  - {id: FIHEL, name: Helsinki, lat: 60.21, lon: 25.19, draft: 11, ets: true,
     portTime: 14h, callCost: 6200, callCostPerCapacity: 1.5, handlingCost: 75, holdingCost: 12}

# Cargo between Britain and the north changes ship in Rotterdam, and Gothenburg is on two routes.
routes:
  - {id: britain, calls: Rotterdam - Immingham - Teesport - Grangemouth}
  - {id: norway, calls: Rotterdam - Bergen - Oslo - Gothenburg}
  - {id: kattegat, calls: Hamburg - Aarhus - Gothenburg}
  - {id: poland, calls: Antwerp - Rotterdam - Gdansk - Klaipeda}
  - {id: finland, calls: Hamburg - Helsinki - Riga}

cargo:
  - {from: Rotterdam, to: Immingham, volume: 230, revenue: 305, transitCost: 20}
  - {from: Immingham, to: Rotterdam, volume: 140, revenue: 235, transitCost: 20}
  - {from: Rotterdam, to: Teesport, volume: 170, revenue: 310, transitCost: 20}
  - {from: Teesport, to: Rotterdam, volume: 110, revenue: 240, transitCost: 20}
  - {from: Rotterdam, to: Grangemouth, volume: 150, revenue: 365, transitCost: 20, maxTransitTime: 6d}
  - {from: Grangemouth, to: Rotterdam, volume: 190, revenue: 335, transitCost: 20}
  - {from: Rotterdam, to: Oslo, volume: 280, revenue: 405, transitCost: 20}
  - {from: Oslo, to: Rotterdam, volume: 130, revenue: 295, transitCost: 20}
  - {from: Rotterdam, to: Bergen, volume: 130, revenue: 435, transitCost: 20}
  - {from: Bergen, to: Rotterdam, volume: 90, revenue: 345, transitCost: 20}
  - {from: Rotterdam, to: Gothenburg, volume: 240, revenue: 365, transitCost: 20}
  - {from: Gothenburg, to: Rotterdam, volume: 260, revenue: 330, transitCost: 20}
  - {from: Rotterdam, to: Gdansk, volume: 420, revenue: 405, transitCost: 20}
  - {from: Gdansk, to: Rotterdam, volume: 330, revenue: 330, transitCost: 20}
  - {from: Rotterdam, to: Klaipeda, volume: 190, revenue: 445, transitCost: 20}
  - {from: Klaipeda, to: Rotterdam, volume: 150, revenue: 350, transitCost: 20}
  - {from: Antwerp, to: Gdansk, volume: 210, revenue: 415, transitCost: 20}
  - {from: Gdansk, to: Antwerp, volume: 160, revenue: 330, transitCost: 20}
  - {from: Antwerp, to: Klaipeda, volume: 90, revenue: 450, transitCost: 20}
  - {from: Klaipeda, to: Antwerp, volume: 70, revenue: 360, transitCost: 20}
  - {from: Antwerp, to: Oslo, volume: 70, revenue: 485, transitCost: 20}
  - {from: Antwerp, to: Teesport, volume: 60, revenue: 390, transitCost: 20}
  - {from: Hamburg, to: Aarhus, volume: 330, revenue: 280, transitCost: 20}
  - {from: Aarhus, to: Hamburg, volume: 280, revenue: 250, transitCost: 20}
  - {from: Hamburg, to: Gothenburg, volume: 270, revenue: 310, transitCost: 20}
  - {from: Gothenburg, to: Hamburg, volume: 240, revenue: 280, transitCost: 20}
  - {from: Hamburg, to: Oslo, volume: 90, revenue: 435, transitCost: 20}
  - {from: Oslo, to: Hamburg, volume: 50, revenue: 365, transitCost: 20}
  - {from: Hamburg, to: Helsinki, volume: 480, revenue: 460, transitCost: 20}
  - {from: Helsinki, to: Hamburg, volume: 520, revenue: 420, transitCost: 20}
  - {from: Hamburg, to: Riga, volume: 260, revenue: 435, transitCost: 20}
  - {from: Riga, to: Hamburg, volume: 210, revenue: 365, transitCost: 20}
  - {from: Hamburg, to: Gdansk, volume: 150, revenue: 345, transitCost: 20}
  - {from: Gdansk, to: Hamburg, volume: 110, revenue: 295, transitCost: 20}
  - {from: Rotterdam, to: Helsinki, volume: 110, revenue: 560, transitCost: 20}
  - {from: Helsinki, to: Rotterdam, volume: 90, revenue: 515, transitCost: 20}
  - {from: Gothenburg, to: Immingham, volume: 70, revenue: 540, transitCost: 20}
  - {from: Immingham, to: Gothenburg, volume: 30, revenue: 435, transitCost: 20}
  - {from: Gdansk, to: Teesport, volume: 90, revenue: 595, transitCost: 20}
  - {from: Teesport, to: Gdansk, volume: 25, revenue: 450, transitCost: 20}
  - {from: Aarhus, to: Oslo, volume: 40, revenue: 405, transitCost: 20}

# Every pair, so that a design may join any two ports. The canal has a row where it saves 50 miles or more.
distances:
  - {from: NLRTM, to: BEANR, miles: 90}
  - {from: NLRTM, to: DEHAM, miles: 305}
  - {from: NLRTM, to: GBIMM, miles: 190}
  - {from: NLRTM, to: GBTEE, miles: 260}
  - {from: NLRTM, to: GBGRG, miles: 395}
  - {from: NLRTM, to: NOOSL, miles: 550}
  - {from: NLRTM, to: NOBGO, miles: 530}
  - {from: NLRTM, to: SEGOT, miles: 490}
  - {from: NLRTM, to: DKAAR, miles: 590}
  - {from: NLRTM, to: DKAAR, miles: 455, canal: kiel, draft: 9.5}
  - {from: NLRTM, to: PLGDN, miles: 980}
  - {from: NLRTM, to: PLGDN, miles: 670, canal: kiel, draft: 9.5}
  - {from: NLRTM, to: LTKLJ, miles: 1040}
  - {from: NLRTM, to: LTKLJ, miles: 730, canal: kiel, draft: 9.5}
  - {from: NLRTM, to: LVRIX, miles: 1190}
  - {from: NLRTM, to: LVRIX, miles: 885, canal: kiel, draft: 9.5}
  - {from: NLRTM, to: FIHEL, miles: 1280}
  - {from: NLRTM, to: FIHEL, miles: 970, canal: kiel, draft: 9.5}
  - {from: BEANR, to: DEHAM, miles: 370}
  - {from: BEANR, to: GBIMM, miles: 230}
  - {from: BEANR, to: GBTEE, miles: 305}
  - {from: BEANR, to: GBGRG, miles: 435}
  - {from: BEANR, to: NOOSL, miles: 620}
  - {from: BEANR, to: NOBGO, miles: 600}
  - {from: BEANR, to: SEGOT, miles: 560}
  - {from: BEANR, to: DKAAR, miles: 655}
  - {from: BEANR, to: DKAAR, miles: 520, canal: kiel, draft: 9.5}
  - {from: BEANR, to: PLGDN, miles: 1045}
  - {from: BEANR, to: PLGDN, miles: 740, canal: kiel, draft: 9.5}
  - {from: BEANR, to: LTKLJ, miles: 1105}
  - {from: BEANR, to: LTKLJ, miles: 800, canal: kiel, draft: 9.5}
  - {from: BEANR, to: LVRIX, miles: 1260}
  - {from: BEANR, to: LVRIX, miles: 955, canal: kiel, draft: 9.5}
  - {from: BEANR, to: FIHEL, miles: 1345}
  - {from: BEANR, to: FIHEL, miles: 1040, canal: kiel, draft: 9.5}
  - {from: DEHAM, to: GBIMM, miles: 380}
  - {from: DEHAM, to: GBTEE, miles: 415}
  - {from: DEHAM, to: GBGRG, miles: 515}
  - {from: DEHAM, to: NOOSL, miles: 465}
  - {from: DEHAM, to: NOBGO, miles: 485}
  - {from: DEHAM, to: SEGOT, miles: 405}
  - {from: DEHAM, to: SEGOT, miles: 310, canal: kiel, draft: 9.5}
  - {from: DEHAM, to: DKAAR, miles: 505}
  - {from: DEHAM, to: DKAAR, miles: 225, canal: kiel, draft: 9.5}
  - {from: DEHAM, to: PLGDN, miles: 895}
  - {from: DEHAM, to: PLGDN, miles: 440, canal: kiel, draft: 9.5}
  - {from: DEHAM, to: LTKLJ, miles: 955}
  - {from: DEHAM, to: LTKLJ, miles: 500, canal: kiel, draft: 9.5}
  - {from: DEHAM, to: LVRIX, miles: 1110}
  - {from: DEHAM, to: LVRIX, miles: 655, canal: kiel, draft: 9.5}
  - {from: DEHAM, to: FIHEL, miles: 1195}
  - {from: DEHAM, to: FIHEL, miles: 740, canal: kiel, draft: 9.5}
  - {from: GBIMM, to: GBTEE, miles: 115}
  - {from: GBIMM, to: GBGRG, miles: 250}
  - {from: GBIMM, to: NOOSL, miles: 560}
  - {from: GBIMM, to: NOBGO, miles: 475}
  - {from: GBIMM, to: SEGOT, miles: 500}
  - {from: GBIMM, to: DKAAR, miles: 600}
  - {from: GBIMM, to: DKAAR, miles: 530, canal: kiel, draft: 9.5}
  - {from: GBIMM, to: PLGDN, miles: 990}
  - {from: GBIMM, to: PLGDN, miles: 745, canal: kiel, draft: 9.5}
  - {from: GBIMM, to: LTKLJ, miles: 1050}
  - {from: GBIMM, to: LTKLJ, miles: 805, canal: kiel, draft: 9.5}
  - {from: GBIMM, to: LVRIX, miles: 1205}
  - {from: GBIMM, to: LVRIX, miles: 960, canal: kiel, draft: 9.5}
  - {from: GBIMM, to: FIHEL, miles: 1290}
  - {from: GBIMM, to: FIHEL, miles: 1045, canal: kiel, draft: 9.5}
  - {from: GBTEE, to: GBGRG, miles: 155}
  - {from: GBTEE, to: NOOSL, miles: 530}
  - {from: GBTEE, to: NOBGO, miles: 425}
  - {from: GBTEE, to: SEGOT, miles: 490}
  - {from: GBTEE, to: DKAAR, miles: 590}
  - {from: GBTEE, to: PLGDN, miles: 980}
  - {from: GBTEE, to: PLGDN, miles: 785, canal: kiel, draft: 9.5}
  - {from: GBTEE, to: LTKLJ, miles: 1040}
  - {from: GBTEE, to: LTKLJ, miles: 840, canal: kiel, draft: 9.5}
  - {from: GBTEE, to: LVRIX, miles: 1195}
  - {from: GBTEE, to: LVRIX, miles: 995, canal: kiel, draft: 9.5}
  - {from: GBTEE, to: FIHEL, miles: 1280}
  - {from: GBTEE, to: FIHEL, miles: 1080, canal: kiel, draft: 9.5}
  - {from: GBGRG, to: NOOSL, miles: 565}
  - {from: GBGRG, to: NOBGO, miles: 425}
  - {from: GBGRG, to: SEGOT, miles: 535}
  - {from: GBGRG, to: DKAAR, miles: 635}
  - {from: GBGRG, to: PLGDN, miles: 1025}
  - {from: GBGRG, to: PLGDN, miles: 885, canal: kiel, draft: 9.5}
  - {from: GBGRG, to: LTKLJ, miles: 1085}
  - {from: GBGRG, to: LTKLJ, miles: 940, canal: kiel, draft: 9.5}
  - {from: GBGRG, to: LVRIX, miles: 1240}
  - {from: GBGRG, to: LVRIX, miles: 1095, canal: kiel, draft: 9.5}
  - {from: GBGRG, to: FIHEL, miles: 1325}
  - {from: GBGRG, to: FIHEL, miles: 1185, canal: kiel, draft: 9.5}
  - {from: NOOSL, to: NOBGO, miles: 370}
  - {from: NOOSL, to: SEGOT, miles: 145}
  - {from: NOOSL, to: DKAAR, miles: 260}
  - {from: NOOSL, to: PLGDN, miles: 650}
  - {from: NOOSL, to: LTKLJ, miles: 705}
  - {from: NOOSL, to: LVRIX, miles: 860}
  - {from: NOOSL, to: FIHEL, miles: 950}
  - {from: NOBGO, to: SEGOT, miles: 345}
  - {from: NOBGO, to: DKAAR, miles: 440}
  - {from: NOBGO, to: PLGDN, miles: 830}
  - {from: NOBGO, to: LTKLJ, miles: 890}
  - {from: NOBGO, to: LVRIX, miles: 1045}
  - {from: NOBGO, to: FIHEL, miles: 1130}
  - {from: SEGOT, to: DKAAR, miles: 125}
  - {from: SEGOT, to: PLGDN, miles: 515}
  - {from: SEGOT, to: LTKLJ, miles: 575}
  - {from: SEGOT, to: LVRIX, miles: 725}
  - {from: SEGOT, to: FIHEL, miles: 815}
  - {from: DKAAR, to: PLGDN, miles: 425}
  - {from: DKAAR, to: LTKLJ, miles: 485}
  - {from: DKAAR, to: LVRIX, miles: 640}
  - {from: DKAAR, to: FIHEL, miles: 725}
  - {from: PLGDN, to: LTKLJ, miles: 120}
  - {from: PLGDN, to: LVRIX, miles: 335}
  - {from: PLGDN, to: FIHEL, miles: 440}
  - {from: LTKLJ, to: LVRIX, miles: 240}
  - {from: LTKLJ, to: FIHEL, miles: 345}
  - {from: LVRIX, to: FIHEL, miles: 300}
