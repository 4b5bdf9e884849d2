routes:
  - {id: ireland, interval: 1w}
  - {id: baltic, calls: Rotterdam - Saint-Nazaire - Gdańsk, interval: 14d, vesselClass: small, vessels: 1, speed: 12.5,
     waitsAfterCall: 2}
