# One stock of ../mse.yaml.
data: .
units: {numbers: thousands, weights: kg}
fbar: 3-5
recruitment: constant
catchability: constant
observationVariance: {sd: constant}
referencePoints: {given: {Blim: 60000}}
mse:
  years: 3
  replicates: 4
  assessment: {parameters: fixed}
  rules:
    steady: {type: constant-f, f: 0.25}
