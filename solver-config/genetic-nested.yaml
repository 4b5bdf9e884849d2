# A genetic algorithm inside another (thesis 6.4): the outer breeds orderings, the inner breeds the multipliers of each.
# It is slow, which is the thesis's finding too.
solver: genetic
timeLimit: 60s
settings:
  inner: genetic
  innerPopulation: 5R
  innerStallGenerations: 4R
