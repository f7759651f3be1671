formatVersion: 1
name: coastal
data: data
units: {numbers: thousands, weights: kg}
fbar: 3-5
recruitment: constant
recruitmentSd: constant
survival: {sd: constant}
fishing: {type: random-walk, sd: constant, correlation: ar1}
catchability: constant
observationVariance: {type: by-age, sd: constant}
