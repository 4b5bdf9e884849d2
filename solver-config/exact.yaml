# The proven optimum. It has no settings.
#   ./hubcycle solve data/mixed-50.json --config solver-config/exact.yaml
solver: exact
