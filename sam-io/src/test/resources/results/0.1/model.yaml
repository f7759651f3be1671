formatVersion: 1
name: Glimmerfish
data: data
fbar: 3-6
recruitment: random-walk
recruitmentSd: constant
survival: {sd: constant}
fishing: {type: random-walk, sd: constant, correlation: ar1}
catchability: {type: cubic-regression, transform: log, downweight: 3, logLambdaCap: 7, lambdaPerFleet: false}
observationVariance:
  type: by-age
  sd: {type: cubic-regression, transform: log, downweight: 3, logLambdaCap: 7, lambdaPerFleet: false}
