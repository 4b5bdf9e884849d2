# One interval for all routes (thesis 5.1): the baseline for every saving. It has no settings.
solver: common-cycle
