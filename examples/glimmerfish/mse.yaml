# Harvest rules in a closed loop. The reference points and the quota are made up, and a real study needs about 1000 replicates.
name: Glimmerfish
data: data
units: {numbers: thousands, weights: kg}
fbar: 3-6
recruitment: beverton-holt
parameters:
  recruitment.b: {upper: 2e-6}    # the upper limit of its profile, which keeps the true stocks to curves that the data allow
catchability: free
observationVariance: {sd: constant}

referencePoints:
  given: {Fmsy: 0.3, Blim: 20000, MSYBtrigger: 28000}

mse:
  years: 10
  replicates: 20
  firstQuota: 5000
  implementation: {sd: 0.1}
  rules:
    steady: {type: constant-f, f: 0.3}
    advice: {type: ices, grid: {f: [0.2, 0.3, 0.45]}}
    survey: {type: index, survey: Spring}
