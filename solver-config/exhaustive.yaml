# Every ordering of the routes (thesis 5.2.10).
solver: exhaustive
settings:
  inner: pooled   # proves the optimum; the thesis uses junction, which proves nothing
  maxRoutes: 10   # larger networks are refused: an eleventh route takes eleven times as long
  threads: 0      # 0 is one for each core
