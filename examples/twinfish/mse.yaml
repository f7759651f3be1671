# The stocks of model.yaml, with a harvest rule. Raise each stock's years and replicates for a real evaluation.
name: Twinfish
stocks:
  offshore: offshore/mse.yaml
  coastal: coastal/mse.yaml
sums:
  Catch:
  Autumn: {availability: constant}
scaledFishing:
  coastal: {leader: offshore, walk: true}
composition:
  baseline: baseline.csv
  hauls: hauls.csv
