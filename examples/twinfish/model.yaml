# Two simulated stocks that are caught together. Genotypes of fish from the catch tell them apart.
name: Twinfish
stocks:
  offshore: offshore
  coastal: coastal
sums:
  Catch:
  Autumn: {availability: constant}
scaledFishing:
  coastal: {leader: offshore, walk: true}
composition:
  baseline: baseline.csv
  hauls: hauls.csv
forecast:
  scenarios:
    Status quo: [{fScale: 1}, {fScale: 1}, {fScale: 1}]
    Half the F: [{fScale: 1}, {fScale: 0.5}, {fScale: 1}]
