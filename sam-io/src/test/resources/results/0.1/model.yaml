formatVersion: 1
name: Glimmerfish
data: data
units: {numbers: thousands, weights: kg}
fbar: 3-6
recruitment: random-walk
recruitmentSd: constant
survival: {sd: constant}
fishing: {type: random-walk, sd: constant, correlation: ar1}
catchability: {type: cubic-regression, transform: log, downweight: 3, logLambdaCap: 7, lambdaPerFleet: false}
observationVariance:
  type: by-age
  sd: {type: cubic-regression, transform: log, downweight: 3, logLambdaCap: 7, lambdaPerFleet: false}
forecast:
  simulations: 20
  seed: 0
  recruitment: resample
  fNoise: true
  scenarios: {status quo: [{fScale: 1}, {fScale: 1}]}
referencePoints: {given: {Fmsy: 0.3, Blim: 20000}}
