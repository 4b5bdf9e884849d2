# Every ordering with the junction-point search, as the thesis runs it (5.2.8 to 5.2.10).
solver: exhaustive
settings:
  inner: junction
