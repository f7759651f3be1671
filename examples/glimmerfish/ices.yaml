# The ICES reference points, and a catch table that rests on them. Blim and the quota are made up.
name: Glimmerfish
data: data
units: {numbers: thousands, weights: kg}
fbar: 3-6

referencePoints:
  averageYears: 2015-2024
  selectivityYears: 2020-2024
  given: {Blim: 20000}
  ices:
    curves: [segmented-at-blim]

forecast:
  catchTable:
    interim: [{fScale: 1}, {catch: 9000}]
    tac: 9000
