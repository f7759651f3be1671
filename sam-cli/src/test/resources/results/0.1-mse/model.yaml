formatVersion: 1
name: Glimmerfish
data: data
years: 2012-2024
fbar: 3-6
recruitment: constant
recruitmentSd: constant
survival: {sd: constant}
fishing: {type: random-walk, sd: constant, correlation: ar1}
catchability: free
observationVariance: {type: by-age, sd: constant}
referencePoints: {given: {Fmsy: 0.3, Blim: 20000, MSYBtrigger: 28000}}
mse:
  years: 2
  replicates: 2
  trajectories: 5
  firstQuota: 9000
  minF: 0.001
  maxF: 2
  errors: {start: true, process: true, observation: true}
  implementation: {correlation: 0.3, factor: 1, sd: 0.1}
  assessment: {parameters: refitted, recruitmentWindow: 10}
  operatingModel:
    naturalMortalityFactor: 1.2
    recruitmentFactor: 1
    selectivity: fixed
    unreportedCatch: 0.1
  rules:
    steady: constant-f
    "advice (f 0.45)": {type: ices, f: 0.45, maxIncrease: 0.25, maxDecrease: 0.2}
    survey:
      type: index
      survey: Spring
      recent: 2
      earlier: 3
      multiplier: 1
      maxIncrease: 0.2
      maxDecrease: 0.2
fleets:
  Autumn:
    use: false
  Eggs:
    measures: ssb
