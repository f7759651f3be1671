ensemble:
  splines: advice.yaml
  groups: groups.yaml
weights: equal
