formatVersion: 1
name: Steady
data: data
years: 2012-2024
fbar: 3-6
recruitment: constant
recruitmentSd: constant
survival: {sd: constant}
fishing: {type: random-walk, sd: constant, correlation: ar1}
catchability: free
observationVariance: {type: by-age, sd: constant}
fleets:
  Eggs:
    measures: ssb
