name: typed
timeUnit: week
fuelPrice: 600
rules: {returnsEmpty: true, emptyWeight: 2.2}
vesselClasses:
  - {id: small, capacity: 600, charterPerDay: 7200, available: 3, designSpeed: 15, seaFuelPerDay: 20, portFuelPerDay: 2,
     draft: 8, canalFees: {narrows: 3000}, deadweight: 7000, plugs: 60, owned: 2, subletPerDay: 2500}
ports:
  - {id: H, name: Home, portTime: 8h, callCost: 4700, handlingCost: 64, handlingRate: 48, emptyHandlingCost: 28, emptyCost: 86}
  - {id: A, portTime: 5h, callCost: 5000, handlingCost: 51}
  - {id: Isle, portTime: 6h, callCost: 1000, handlingCost: 40, draft: 5}
routes:
  - {id: east, calls: [H, A], stays: [20.5h, 12h]}
cargo:
  - {from: H, to: A, volume: 280, revenue: 420, weight: 14, returnsEmpty: false}
  - {from: A, to: H, volume: 40, revenue: 900, weight: 12.5, reefer: true}
  - {from: A, to: Isle, volume: 10, revenue: 300, weight: 9, mustCarry: true}
slots:
  - {from: Home, to: Isle, price: 160, capacity: 150, transitTime: 2d, interval: 3.5d}
canals:
  - {id: narrows, delay: 7h}
distances:
  - {from: H, to: A, miles: 570, canal: narrows}
