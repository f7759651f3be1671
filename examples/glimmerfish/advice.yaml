# A forecast and a catch scenario table. The reference points and the quota are made up.
name: Glimmerfish
data: data
units: {numbers: thousands, weights: kg}
fbar: 3-6

forecast:
  scenarios:
    status quo: [{fScale: 1}, {catch: 9000}, {fScale: 1}, {fScale: 1}]
    rebuild: [{fScale: 1}, {catch: 9000}, {nextSsb: 28000}, {f: 0.3}]
  catchTable:
    interim: [{fScale: 1}, {catch: 9000}]
    tac: 9000
    previousAdvice: 7000
  standardGraphs:
    stockCode: gli.27.4
    assessmentYear: 2025
    contactPerson: assessor@example.org
    stockCategory: 1

referencePoints:
  given: {Fmsy: 0.3, Fpa: 0.45, Flim: 0.6, Blim: 20000, Bpa: 28000, MSYBtrigger: 28000}
