# yaml-language-server: $schema=../docs/network.schema.json
format: 1
name: east-med
description: >-
  Container feeders in the eastern Mediterranean, the Adriatic and the Black Sea, in TEU and euros a week.
  The ports are real. Every figure is illustrative, and the distances are estimated.
timeUnit: week
fuelPrice: 560
carbonPrice: 75
# The boxes are the line's own unless a row of cargo says otherwise, so they must come back.
rules: {transferTime: 12h, buffer: 8h, returnsEmpty: true, emptyWeight: 2.1}

# An owned ship is paid for whether it sails or not.
vesselClasses:
  - {id: F900, capacity: 750, deadweight: 9000, plugs: 120, available: 3, owned: 3, charterPerDay: 9500, subletPerDay: 6000,
     draft: 7.8, minSpeed: 11, maxSpeed: 17.5, designSpeed: 16, seaFuelPerDay: 24, portFuelPerDay: 2,
     canalFees: {turkish-straits: 5500}}
  - {id: F1300, capacity: 1050, deadweight: 13000, plugs: 160, available: 6, owned: 2, charterPerDay: 12500, subletPerDay: 9000,
     draft: 9, minSpeed: 11, maxSpeed: 18.5, designSpeed: 17, seaFuelPerDay: 33, portFuelPerDay: 2.5,
     canalFees: {turkish-straits: 7000}}
  - {id: F1800, capacity: 1450, deadweight: 18500, plugs: 300, available: 2, charterPerDay: 16500,
     draft: 10.4, minSpeed: 11, maxSpeed: 19.5, designSpeed: 18, seaFuelPerDay: 44, portFuelPerDay: 3,
     canalFees: {turkish-straits: 9000}}

# A call lasts its portTime and its lifts. Where there is an emptyCost, boxes can be leased or handed back.
ports:
  - {id: GRPIR, name: Piraeus, draft: 16, ets: true, portTime: 8h, handlingRate: 85,
     callCost: 6500, handlingCost: 55, transferCost: 70, emptyHandlingCost: 30, emptyCost: 60}
  - {id: MTMAR, name: Marsaxlokk, draft: 16, ets: true, portTime: 7h, handlingRate: 80,
     callCost: 6000, handlingCost: 55, transferCost: 70, emptyHandlingCost: 30, emptyCost: 60}
  - {id: GRSKG, name: Thessaloniki, draft: 11, ets: true, portTime: 6h, handlingRate: 55,
     callCost: 5000, handlingCost: 60, emptyHandlingCost: 35}
  - {id: TRIZM, name: Izmir, draft: 10, portTime: 7h, handlingRate: 45,
     callCost: 5500, handlingCost: 55, emptyHandlingCost: 30}
  - {id: TRAMB, name: Ambarli, lat: 40.965, lon: 28.68, draft: 14, portTime: 7h, handlingRate: 75,
     callCost: 7000, handlingCost: 65, transferCost: 90, emptyHandlingCost: 35, emptyCost: 120}
  - {id: TRGEM, name: Gemlik, draft: 13, portTime: 5h, handlingRate: 55,
     callCost: 5000, handlingCost: 55, emptyHandlingCost: 30}
  - {id: ROCND, name: Constanta, draft: 13, ets: true, portTime: 8h, handlingRate: 60,
     callCost: 8000, handlingCost: 65, emptyHandlingCost: 35}
  - {id: BGVAR, name: Varna, draft: 10.5, ets: true, portTime: 7h, handlingRate: 40,
     callCost: 6500, handlingCost: 60, emptyHandlingCost: 35}
  - {id: GEPTI, name: Poti, draft: 8.4, portTime: 12h, handlingRate: 35,
     callCost: 11000, handlingCost: 80, emptyHandlingCost: 45}
  - {id: SIKOP, name: Koper, draft: 14, ets: true, portTime: 6h, handlingRate: 65,
     callCost: 6000, handlingCost: 65, emptyHandlingCost: 35}
  - {id: ITVCE, name: Venice, draft: 10.5, ets: true, portTime: 7h, handlingRate: 50,
     callCost: 9000, handlingCost: 80, emptyHandlingCost: 45}
  - {id: ITRAN, name: Ravenna, draft: 9.5, ets: true, portTime: 6h, handlingRate: 45,
     callCost: 7500, handlingCost: 75, emptyHandlingCost: 40}
  - {id: ITAOI, name: Ancona, draft: 10.5, ets: true, portTime: 5h, handlingRate: 35,
     callCost: 5500, handlingCost: 70, emptyHandlingCost: 40}
  - {id: ALDRZ, name: Durres, draft: 8.2, portTime: 8h, handlingRate: 25,
     callCost: 5000, handlingCost: 60, emptyHandlingCost: 35}
  - {id: CYLMS, name: Limassol, draft: 14, ets: true, portTime: 5h, handlingRate: 50,
     callCost: 5000, handlingCost: 65, emptyHandlingCost: 35}
  - {id: TRMER, name: Mersin, draft: 14, portTime: 8h, handlingRate: 60,
     callCost: 6000, handlingCost: 65, emptyHandlingCost: 35}
  - {id: EGALY, name: Alexandria, draft: 12, portTime: 14h, handlingRate: 45,
     callCost: 9000, handlingCost: 60, emptyHandlingCost: 35}
  - {id: ITNAP, name: Naples, draft: 13, ets: true, portTime: 6h, handlingRate: 45,
     callCost: 7000, handlingCost: 75, emptyHandlingCost: 40}
  - {id: ITGOA, name: Genoa, draft: 14, ets: true, portTime: 7h, handlingRate: 55,
     callCost: 9000, handlingCost: 85, emptyHandlingCost: 45, emptyCost: 150}
  - {id: TNRDS, name: Rades, draft: 8.8, portTime: 16h, handlingRate: 22,
     callCost: 7000, handlingCost: 55, emptyHandlingCost: 30}
  - {id: ILHFA, name: Haifa, draft: 14, portTime: 6h, handlingRate: 60,
     callCost: 7000, handlingCost: 70, emptyHandlingCost: 40}

canals:
  - {id: turkish-straits, delay: 10h}

routes:
  # Its berths are booked, so its stays are fixed and limit its lifts.
  - {id: aegean, calls: Piraeus - Thessaloniki - Izmir, stays: [30h, 24h, 28h]}
  - {id: black-sea, calls: Piraeus - Ambarli - Constanta - Varna - Gemlik}
  - {id: georgia, calls: Ambarli - Poti}
  - {id: adriatic, calls: Piraeus - Koper - Venice - Ravenna - Ancona - Marsaxlokk}
  - {id: levant, calls: Piraeus - Limassol - Mersin - Alexandria}
  - {id: tyrrhenian, calls: Marsaxlokk - Naples - Genoa - Rades - Marsaxlokk - Durres}

# Rides on other lines' ships. No route of our own calls at Haifa.
slots:
  - {from: Piraeus, to: Haifa, price: 190, capacity: 120, transitTime: 3d}
  - {from: Haifa, to: Piraeus, price: 140, capacity: 120, transitTime: 3d}
  - {from: Alexandria, to: Koper, price: 480, capacity: 60, transitTime: 4d}

cargo:
  - {from: Piraeus, to: Thessaloniki, volume: 480, revenue: 290, weight: 10, returnsEmpty: false}
  - {from: Thessaloniki, to: Piraeus, volume: 330, revenue: 240, weight: 19, returnsEmpty: false}
  - {from: Piraeus, to: Izmir, volume: 260, revenue: 270, weight: 10}
  - {from: Izmir, to: Piraeus, volume: 470, revenue: 290, weight: 19}
  - {from: Piraeus, to: Ambarli, volume: 330, revenue: 280, weight: 10}
  - {from: Ambarli, to: Piraeus, volume: 210, revenue: 230, weight: 13}
  - {from: Piraeus, to: Constanta, volume: 480, revenue: 430, weight: 10, returnsEmpty: false}
  - {from: Constanta, to: Piraeus, volume: 300, revenue: 330, weight: 19, returnsEmpty: false}
  - {from: Piraeus, to: Varna, volume: 170, revenue: 440, weight: 10}
  - {from: Varna, to: Piraeus, volume: 210, revenue: 360, weight: 19}
  - {from: Piraeus, to: Gemlik, volume: 110, revenue: 320, weight: 10}
  - {from: Gemlik, to: Piraeus, volume: 220, revenue: 310, weight: 19}
  - {from: Piraeus, to: Poti, volume: 190, revenue: 820, weight: 10}
  - {from: Poti, to: Piraeus, volume: 45, revenue: 420, weight: 13}
  - {from: Ambarli, to: Poti, volume: 330, revenue: 620, weight: 13}
  - {from: Poti, to: Ambarli, volume: 80, revenue: 300, weight: 13}
  - {from: Piraeus, to: Koper, volume: 270, revenue: 420, weight: 10}
  - {from: Koper, to: Piraeus, volume: 160, revenue: 340, weight: 13}
  - {from: Piraeus, to: Venice, volume: 170, revenue: 450, weight: 10}
  - {from: Venice, to: Piraeus, volume: 200, revenue: 420, weight: 13}
  - {from: Piraeus, to: Ravenna, volume: 90, revenue: 450, weight: 10}
  - {from: Ravenna, to: Piraeus, volume: 170, revenue: 420, weight: 19}
  - {from: Piraeus, to: Ancona, volume: 70, revenue: 430, weight: 10}
  - {from: Ancona, to: Piraeus, volume: 90, revenue: 400, weight: 13}
  - {from: Piraeus, to: Limassol, volume: 270, revenue: 400, weight: 10, mustCarry: true}
  - {from: Limassol, to: Piraeus, volume: 70, revenue: 260, weight: 13}
  - {from: Piraeus, to: Mersin, volume: 170, revenue: 390, weight: 10}
  - {from: Mersin, to: Piraeus, volume: 260, revenue: 400, weight: 19}
  - {from: Piraeus, to: Alexandria, volume: 280, revenue: 420, weight: 10}
  - {from: Alexandria, to: Piraeus, volume: 200, revenue: 340, weight: 19}
  - {from: Marsaxlokk, to: Naples, volume: 140, revenue: 340, weight: 10}
  - {from: Naples, to: Marsaxlokk, volume: 160, revenue: 330, weight: 13}
  - {from: Marsaxlokk, to: Genoa, volume: 80, revenue: 380, weight: 10}
  - {from: Genoa, to: Marsaxlokk, volume: 130, revenue: 370, weight: 13}
  - {from: Marsaxlokk, to: Rades, volume: 290, revenue: 520, weight: 10}
  - {from: Rades, to: Marsaxlokk, volume: 110, revenue: 320, weight: 13}
  - {from: Marsaxlokk, to: Durres, volume: 210, revenue: 470, weight: 10, mustCarry: true}
  - {from: Durres, to: Marsaxlokk, volume: 60, revenue: 280, weight: 13}
  - {from: Marsaxlokk, to: Venice, volume: 40, revenue: 450, weight: 10}
  - {from: Venice, to: Marsaxlokk, volume: 70, revenue: 420, weight: 13}
  - {from: Marsaxlokk, to: Koper, volume: 60, revenue: 440, weight: 10}
  - {from: Koper, to: Marsaxlokk, volume: 45, revenue: 380, weight: 13}
  - {from: Ravenna, to: Alexandria, volume: 90, revenue: 760, weight: 19}
  - {from: Venice, to: Alexandria, volume: 70, revenue: 760, weight: 13}
  - {from: Alexandria, to: Koper, volume: 110, revenue: 1150, weight: 14, reefer: true, maxTransitTime: 12d}
  - {from: Alexandria, to: Venice, volume: 45, revenue: 1100, weight: 14, reefer: true, maxTransitTime: 13d}
  - {from: Koper, to: Alexandria, volume: 85, revenue: 720, weight: 13}
  - {from: Ravenna, to: Limassol, volume: 45, revenue: 790, weight: 19}
  - {from: Ravenna, to: Mersin, volume: 40, revenue: 700, weight: 19}
  - {from: Mersin, to: Ravenna, volume: 55, revenue: 720, weight: 19}
  - {from: Izmir, to: Venice, volume: 65, revenue: 690, weight: 19}
  - {from: Izmir, to: Koper, volume: 50, revenue: 660, weight: 19}
  - {from: Izmir, to: Genoa, volume: 45, revenue: 720, weight: 19}
  - {from: Gemlik, to: Koper, volume: 60, revenue: 700, weight: 19}
  - {from: Gemlik, to: Constanta, volume: 35, revenue: 420, weight: 19}
  - {from: Ambarli, to: Constanta, volume: 90, revenue: 380, weight: 13}
  - {from: Constanta, to: Ambarli, volume: 60, revenue: 310, weight: 19}
  - {from: Constanta, to: Alexandria, volume: 75, revenue: 680, weight: 19}
  - {from: Varna, to: Alexandria, volume: 40, revenue: 690, weight: 19}
  - {from: Alexandria, to: Constanta, volume: 60, revenue: 1100, weight: 14, reefer: true, maxTransitTime: 2w}
  - {from: Constanta, to: Poti, volume: 40, revenue: 780, weight: 19}
  - {from: Genoa, to: Rades, volume: 170, revenue: 640, weight: 13}
  - {from: Rades, to: Genoa, volume: 90, revenue: 480, weight: 13}
  - {from: Naples, to: Rades, volume: 45, revenue: 580, weight: 13}
  - {from: Genoa, to: Alexandria, volume: 60, revenue: 740, weight: 13}
  - {from: Naples, to: Piraeus, volume: 35, revenue: 520, weight: 13}
  - {from: Thessaloniki, to: Limassol, volume: 55, revenue: 640, weight: 19}
  - {from: Mersin, to: Alexandria, volume: 70, revenue: 430, weight: 19}
  - {from: Izmir, to: Alexandria, volume: 50, revenue: 560, weight: 19}
  - {from: Ambarli, to: Durres, volume: 35, revenue: 700, weight: 13}
  - {from: Piraeus, to: Haifa, volume: 110, revenue: 520, weight: 10}
  - {from: Haifa, to: Piraeus, volume: 60, revenue: 430, weight: 13}
