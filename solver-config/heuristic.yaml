# The thesis's heuristic (5.3): order the routes as if they had no couplings, then search that ordering.
solver: heuristic
settings:
  inner: junction   # as in the thesis; pooled finds the best multipliers for the ordering
