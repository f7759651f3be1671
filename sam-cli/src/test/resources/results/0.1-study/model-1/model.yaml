formatVersion: 1
name: Free
data: data
years: 2012-2024
fbar: 3-6
recruitment: random-walk
recruitmentSd: constant
survival: {sd: constant}
fishing: {type: random-walk, sd: constant, correlation: ar1}
catchability: free
observationVariance: {type: by-age, sd: constant}
fleets:
  Eggs:
    measures: ssb
