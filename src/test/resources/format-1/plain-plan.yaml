routes:
  - {id: "001", interval: 2w}
  - {id: "NO", interval: 4}
